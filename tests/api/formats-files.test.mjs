/** Committed files: as people save them, as other programs write them, and from past releases. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { fixture } from "./support/files.mjs";
import { assertClose, solver, assertRefuses } from "./support/solver.mjs";

const filesIn = (folder) => readdirSync(new URL(`../fixtures/${folder}`, import.meta.url));

for (const [name, answer] of Object.entries(JSON.parse(fixture("inputs/answers.json")))) {
  const { optimum, warns, refused, problem } = answer;
  const open = () => solver.parse(fixture(`inputs/${name}`), { name, problem });
  test(`${name}: ${refused ?? warns ?? optimum}`, () => {
    if (problem) return assertRefuses(open, "disconnected", /no path joins .*Nîmes.* .*Lyon/);
    if (refused) return assertRefuses(open, "invalid-file", new RegExp(refused));
    const { instance, warnings } = open();
    assertClose(solver.solve(instance).value, optimum);
    const expected = warns ?? (name === "excel-french.csv" ? "Windows-1252" : undefined);
    assert.deepEqual(
      warnings.map((warning) => warning.includes(expected)),
      expected ? [true] : [],
    );
  });
}

// The optima are from enumeration or NetworkX.
for (const { file, options, optimum, warns, refused } of JSON.parse(
  fixture("faults/answers.json"),
)) {
  test(`${file} ${JSON.stringify(options ?? {})}: ${refused ?? optimum ?? warns}`, () => {
    const open = () => solver.parse(fixture(`faults/${file}`), { name: file, ...options });
    if (refused) return assert.throws(() => solver.solve(open().instance), new RegExp(refused));
    const { instance, warnings } = open();
    if (warns !== undefined)
      assert.ok(
        warnings.some((warning) => warning.includes(warns)),
        `${warnings}`,
      );
    if (optimum === undefined) return;
    const { value, status } = solver.solve(instance);
    assertClose(value, optimum);
    assert.equal(status, "optimal");
  });
}

// Each holds clean.csv, as written by the program that it is named after.
for (const name of filesIn("inputs/tools")) {
  test(`${name} has the clean file's optima`, () => {
    for (const [problem, optimum] of [
      ["matching", 9.4],
      ["spanning-tree", 17],
    ]) {
      const { instance } = solver.parse(fixture(`inputs/tools/${name}`), { problem });
      assert.deepEqual([instance.edges.length, instance.scenarios.length], [6, 2]);
      assertClose(solver.solve(instance).value, optimum);
    }
  });
}

// Never change these files: users hold others like them.
for (const name of filesIn("released")) {
  test(`the released ${name} opens as it always has`, () => {
    const { instance } = solver.parse(fixture(`released/${name}`));
    assert.deepEqual(instance, JSON.parse(fixture(`released/${name.replace(/\w+$/, "json")}`)));
    assertClose(solver.solve(instance).value, 2.5);
  });
}

test("the manual's examples open without a warning", () => {
  const manual = readFileSync(new URL("../../docs/formats.md", import.meta.url), "utf8");
  const examples = [...manual.matchAll(/```(?:csv|json)\n([^`]*)```/g)];
  assert.equal(examples.length, 4);
  for (const [, text] of examples) {
    const { instance, warnings } = solver.parse(text);
    assert.deepEqual(instance.edges[0], { u: "Nîmes", v: "Sète", first: 1, second: [5, 0] });
    assert.deepEqual(
      warnings.filter((it) => !it.includes("unavailable")),
      [],
    );
  }
});
