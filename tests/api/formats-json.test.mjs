import assert from "node:assert/strict";
import { test } from "node:test";
import { assertInvalid, assertReads, ROADS } from "./support/files.mjs";
import { assertRefuses, solver } from "./support/solver.mjs";

const FILE = `{
"format": "twostage/1", "problem": "spanning-tree",
"scenarios": [{ "name": "dry", "probability": 0.4 }, { "name": "wet", "probability": 0.6 }],
"edges": [
{ "u": "Nîmes", "v": "Sète", "first": 1.5, "second": [5, 0] },
{ "u": "Sète", "v": "Agde", "first": 3, "second": [-2, 1200] }
]}`;

test("what has only one reading is read", () => {
  for (const file of [
    Buffer.from(`\ufeff${FILE}`, "utf16le"),
    `// roads\n${FILE.replace("1200] }", "1200,] }, /* [[ */")}`,
    FILE.replace(/"(\w)(\w*)":/g, (_, a, b) => `"${a.toUpperCase()}${b} ":`),
    FILE.replace("spanning-tree", "Spanning Tree"),
    FILE.replace("1200", '"1200"').replace("0.4", '"40%"'),
    FILE.replace(/: ("[^"]*"|[\d.]+)/g, ": [$1]"),
  ]) {
    assert.equal(assertReads(file, ROADS).problem, "spanning-tree");
  }
  assert.equal(assertReads(FILE.replace(/"format.*/, ""), ROADS).problem, "matching");
});

test("assumptions are warnings", () => {
  const halves = [[0.5, 0.5], ...ROADS.slice(1)];
  assertReads(FILE.replace(/, "probability": [\d.]+/g, ""), halves, /equal probabilities/);
  assertReads(FILE.replace(/0\.[46]/g, "0.499"), halves, /rescaled/);
  assertReads(FILE.replace('"first"', '"colour": 1, $&'), ROADS, /ignored: "colour"/);
});

test("a mistake is refused with its line and column", () => {
  for (const [from, to, message, code] of [
    ["0] },", "0] }", /^line 6, column 1: not valid JSON: comma expected/],
    ["\n]}", "", /^line 6, .*at the end of the file/],
    ["1200", "NaN", /^line 6, column 56: not a number/],
    ["1200", "-Infinity", /^line 6, column 56: not finite/],
    ['"first": 3', '$&, "first": 4', /^line 6, column 41: the key "first" is repeated/],
    ["0.6", "0.4", /probabilities sum to 0.8/],
    [
      "1200",
      "1e999",
      /^line 6, column 56, edges\[1\].second\[1\]: .*not finite/,
      "invalid-instance",
    ],
    ["1200", '"1,200"', /^line 6, column 56, .*expected a number/, "invalid-instance"],
    ["1200", "true", /^line 6, column 56, .*expected a number/, "invalid-instance"],
    [", 1200", "", /^line 6, column 51, .*each scenario \(2\), found 1/, "invalid-instance"],
    ['"first": 3,', "", /^line 6, column 1, edges\[1\].first: missing/, "invalid-instance"],
    ['"Agde"', "9007199254740993", /^line 6, .*in quotes/, "invalid-instance"],
    ["twostage/1", "twostage/2", /^line 2, column 11, format/, "invalid-instance"],
    ['"problem"', '"sence": "min", $&', /did you mean "sense"/, "invalid-instance"],
    [/"probability"/g, '"prob"', /scenarios\[0\].probability: missing/, "invalid-instance"],
  ]) {
    assertInvalid(FILE.replace(from, to), message, code);
  }
  assertInvalid('{"name": "a package"}', /no instance/);
});

test("serialize checks the instance and the format", () => {
  const { instance } = solver.parse(FILE);
  assertRefuses(() => solver.serialize(instance, "toString"), "invalid-option", /json, csv/);
  instance.edges[1].first = NaN;
  assertRefuses(() => solver.serialize(instance, "csv"), "invalid-instance", /edges\[1\].first/);
});
