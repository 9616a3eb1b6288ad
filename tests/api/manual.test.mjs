import assert from "node:assert/strict";
import { test } from "node:test";
import { blocksOf, manualPage as page } from "./support/manual.mjs";
import { solver } from "./support/solver.mjs";

for (const name of ["api", "modelling"]) {
  test(`the examples of ${name}.md run, and give what their comments say`, async () => {
    const script = blocksOf(name, "js")
      .join("")
      .replace('"twostage"', JSON.stringify(new URL("../../dist/index.js", import.meta.url)))
      .replace(/^(.*); \/\/ → (.*)$/gm, "claims.push([$1, $2]);");
    const source = `export const claims = [];\n${script}`;
    const { claims } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
    assert.equal(claims.length, page(name).match(/\/\/ →/g).length);
    for (const [actual, expected] of claims) assert.deepEqual(actual, expected);
  });
}

test("tree-dp takes as many scenarios as the manual says", () => {
  const row = (title) =>
    page("algorithms")
      .match(new RegExp(`^\\| ${title} \\|.*`, "m"))[0]
      .match(/\d[\d,]*/g)
      .map((cell) => Number(cell.replaceAll(",", "")));
  const limits = row("Most scenarios");
  row("Vertices").forEach((size, i) => {
    const tree = solver.generate({ family: "tree", size, scenarios: limits[i] + 1 });
    assert.match(solver.internal.refusals(tree)["tree-dp"], new RegExp(`at most ${limits[i]} `));
  });
});
