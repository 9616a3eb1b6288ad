/** A user's code and files on the command line. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertFails, output, parseRows, read, run, write } from "./support/cli.mjs";
import { assertClose, instanceOf, solver } from "./support/solver.mjs";

write("Mine.js", readFileSync(new URL("../../web/starters/two-stage-apx.js", import.meta.url)));
write(
  "dice.js",
  `export default (instance, tools) => {
    console.log("thrown");
    return tools.random() < 0.5 ? [0, 1] : [Math.floor(tools.random() * instance.edges.length)];
  };`,
);
write(
  "throws.js",
  "export default (instance) => {\n  const [first] = instance.edges;\n  return first.x.y;\n};",
);
write("one.json", solver.serialize(solver.generate({ family: "assignment", size: 4 })));

const SMALL = "experiment --sizes 5 --scenarios 3 --repetitions 6 --algorithms apx";
const of = (rows, name) => rows.filter(({ algorithm }) => algorithm === name);
const drawnBy = ({ family, size, scenarios, correlated, seed }) =>
  solver.generate({ family, size, scenarios, correlated: !!correlated, seed });

test("the starter has the rows of apx, and --relax gives the gaps", () => {
  const rows = parseRows(output("experiment --repetitions 5 --code Mine.js --relax --format csv"));
  const measures = (name) =>
    of(rows, name).map((it) => [it.value, it.ratio, it.first_share, it.gap]);
  assert.equal(measures("Mine").length, 50);
  assert.deepEqual(measures("Mine"), measures("apx"));
  for (const row of of(rows, "exact")) {
    const { bound } = solver.relax(drawnBy(row));
    assert.equal(row.relaxation, bound);
    assert.ok(Math.abs(row.gap - (bound / row.value - 1)) < 2e-9);
  }
  assert.ok(of(rows, "exact").some(({ gap }) => gap > 0));
});

test("no plan scores 0 with the reason, and shards, merging and resuming give the same bytes", () => {
  const study = `${SMALL} --code dice.js --relax`;
  const { stdout, stderr } = run(`${study} --out whole.csv`);
  assert.match(stdout, /Gap, %[^]*\| dice [^]*dice gave no plan on \d+ instances/);
  assert.match(stderr, /^thrown$/m);
  assert.doesNotMatch(stdout, /thrown/);
  const rows = of(parseRows(read("whole.csv")), "dice");
  const planless = rows.filter(({ note }) => note);
  assert.ok(planless.length > 0 && planless.length < rows.length);
  for (const { value, ratio, note } of planless) {
    assert.deepEqual([value, ratio], [null, 0]);
    assert.match(note, /share vertex/);
  }

  for (const part of [1, 2]) output(`${study} --shard ${part}/2 --out part${part}.csv -j 1`);
  output("experiment --merge part2.csv part1.csv --out merged.csv");
  assert.equal(read("merged.csv"), read("whole.csv"));

  write("cut.csv", read("whole.csv").slice(0, 1500));
  assertFails("experiment --resume cut.csv", /races dice\. Give its file again, with --code/);
  assertFails("experiment --resume cut.csv --code Mine.js", /--code is Mine, not dice/);
  output("experiment --resume cut.csv --code dice.js");
  assert.equal(read("cut.csv"), read("whole.csv"));
  write("dice.js", `${read("dice.js")}// changed`);
  assertFails(`${study} --out whole.csv`, /--code has changed/);
});

test("an error in the code gives its line, and the instance", () => {
  assertFails("solve one.json --code throws.js", /throws\.js, line 3: TypeError/);
  assertFails(
    `${SMALL} --code throws.js -j 1`,
    /Instance 1 \(correlated, size 5, r = 3\): throws, line 3: TypeError.*twostage generate --family/,
  );
  assertFails("worst-case --code throws.js --out thrown.json", /line 3/);
  assert.equal(JSON.parse(read("thrown.json")).edges.length, 16);
  write("typo.js", "export default () => {\n  return [0;\n};");
  assertFails(`${SMALL} --code typo.js`, /typo\.js, line 2: SyntaxError/);
  write("empty.js", "const rule = () => [];");
  assertFails("solve one.json --code empty.js", /exports no algorithm/);
  write("apx.js", "export default () => [];");
  assertFails(`${SMALL} --code apx.js`, /another name than "apx"/);
});

test("solve and worst-case take a module, which may import its neighbours", () => {
  write("helper.mjs", "export const nothing = [];");
  write("waits.mjs", 'import { nothing } from "./helper.mjs";\nexport default () => nothing;');
  const waiting = solver.evaluate(JSON.parse(read("one.json")), []);
  assert.deepEqual(JSON.parse(output("solve one.json --code waits.mjs --json")), waiting);
  assert.match(output("worst-case --code waits.mjs"), /Ratio +0\n[^]*A–1 +1 +0\n$/);

  const found = JSON.parse(
    output("worst-case -a apx --problem spanning-tree --json --out worst.csv"),
  );
  assert.deepEqual(found, solver.worstCase({ algorithm: "apx", problem: "spanning-tree" }));
  assertClose(found.ratio, 2 / 3);
  assert.deepEqual(solver.parse(read("worst.csv")).instance.edges, found.instance.edges);
});

test("a study of files names the bad ones, and goes on", () => {
  const roads = solver.generate({ family: "streets", size: 3 });
  write("=roads.csv", solver.serialize(roads, "csv"));
  write("broken.json", "{");
  const cut = instanceOf([["a", "b", null, 1, null]], { problem: "spanning-tree" });
  write("cut.json", JSON.stringify(cut));
  const study =
    "experiment --files one.json broken.json missing.csv cut.json =roads.csv --code Mine.js";
  const { status, stdout, stderr } = run(`${study} --out files.csv`);
  assert.equal(status, 0);
  assert.match(stderr, /broken\.json[^]*missing\.csv[^]*cut\.json.*"s2"[^]*2 of the 5 files/);
  assert.match(stdout, /\| 2 files +\| exact/);
  const optima = of(parseRows(read("files.csv")), "exact");
  assert.deepEqual(
    optima.map(({ file }) => file),
    ["one.json", "'=roads.csv"],
  );
  assertClose(optima[1].value, solver.solve(roads).value);

  for (const part of [1, 2]) output(`${study} --shard ${part}/2 --out files${part}.csv`);
  output("experiment --merge files1.csv files2.csv --out both.csv");
  assert.equal(read("both.csv"), read("files.csv"));
  output(`${study} --resume files.csv`);
  assertFails("experiment --files one.json --code Mine.js --resume files.csv", /other files/);
  assertFails("experiment --files broken.json", /None of the files/);
});
