import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { solver } from "./support/solver.mjs";

const page = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");

test("the API's examples run, and give what their comments say", async () => {
  const blocks = [...page("api").matchAll(/^```js\n([^]*?)^```/gm)].map(([, code]) => code);
  const script = blocks
    .join("")
    .replace('"twostage"', JSON.stringify(new URL("../../dist/index.js", import.meta.url)))
    .replace(/^(.*); \/\/ → (.*)$/gm, "claims.push([$1, $2]);");
  const source = `export const claims = [];\n${script}`;
  const { claims } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  assert.equal(claims.length, page("api").match(/\/\/ →/g).length);
  for (const [actual, expected] of claims) assert.deepEqual(actual, expected);
});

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
