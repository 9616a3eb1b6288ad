/** The page's logic that needs no page: numbers, settings, the model, and the way to a worker. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { importFromPage } from "./support/page.mjs";
import { assertClose, solver } from "./support/solver.mjs";

const page = await importFromPage(
  "format.ts",
  "gallery/examples.ts",
  "solver/transfer.ts",
  "state/risk.ts",
  "state/searches.ts",
  "state/settings.ts",
  "state/solver-options.ts",
  "state/state.ts",
  "views/lab/choice.ts",
  "views/solve/program.ts",
);

test("numbers have six digits, grouped, and their whole parts", () => {
  for (const [value, text, full = text] of [
    [205.706667, "205.707", "205.706667"],
    [0.1 + 0.2, "0.3"],
    [-1234.5, "-1,234.5"],
    [999999.7, "1,000,000", "999,999.7"],
    [123456789.25, "123,456,789", "123,456,789.25"],
    [0.00123456, "0.00123456"],
    [2.5e-7, "2.5e-7"],
    [3e20, "3e20"],
    [-0, "0"],
    [null, "–"],
  ]) {
    assert.deepEqual([page.formatNumber(value), page.formatFull(value)], [text, full]);
  }
});

test("a worse plan never reads as more than the optimum", () => {
  assert.deepEqual(
    [page.sharesSuit(7, "max"), page.sharesSuit(7, "min"), page.sharesSuit(-7, "max")],
    [true, false, false],
  );
  assert.equal(page.formatExcess(32, 28.5), "+12.3%");
  assert.equal(page.formatExcess(-12, -10), "-20%");
  assert.equal(page.formatExcess(0.1 + 0.2, 0.3), "0%");
});

const read = (attributes) =>
  page.readSettings(page.SETTING_ATTRIBUTES, (name) => attributes[name] ?? null);

test("settings are written as they are read, and a bad one is named with its range", () => {
  const attributes = {
    tail: "0",
    "risk-weight": "0.5",
    picks: "3 1",
    picture: "matrix",
    order: "diagonal",
    scenario: "now",
  };
  const { settings, faults } = read(attributes);
  assert.deepEqual([page.writeSettings(settings), faults], [attributes, []]);
  assert.deepEqual(settings.picks, [2, 0]);

  const bad = read({ tail: "20", picks: "0" });
  assert.deepEqual(page.writeSettings(bad.settings), {});
  assert.match(bad.faults.join(" "), /tail is “20”, but must be a number from 0 to 1.*picks/);
});

test("every setting has an attribute of its own, and every public one is in the manual", () => {
  const names = page.SETTING_ATTRIBUTES;
  assert.equal(new Set(names).size, names.length);
  const manual = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
  const missing = names.filter((it) => !it.startsWith("ui-") && !manual.includes(`| \`${it}\` |`));
  assert.deepEqual(missing, []);
});

test("an algorithm is carried with whether it was chosen, and internal text keeps its case", () => {
  for (const attributes of [
    { algorithm: "exact" },
    { algorithm: "myopic", "ui-chosen": "off" },
    {
      "ui-filter": "Crew A",
      "ui-pages": "panels:2 list:3",
      "ui-search": "limit -3 Infinity 7 1.5",
    },
  ]) {
    assert.deepEqual(page.writeSettings(read(attributes).settings), attributes);
  }
  const stale = read({ "ui-pages": "panels", "ui-search": "stopped 1" });
  assert.deepEqual([page.writeSettings(stale.settings), stale.faults], [{}, []]);
});

test("a search that goes on keeps the better plan and the tighter bound", () => {
  const before = { value: 10, bound: 12, nodes: 5, seconds: 2, first: [1] };
  const now = { value: 9, bound: 15, nodes: 1, seconds: 1, first: [2] };
  const max = (change) => page.joined({ sense: "max" }, before, { ...now, ...change });
  assert.deepEqual(max({}), { ...before, nodes: 6, seconds: 3 });
  assert.deepEqual([max({ value: 11 }).first, max({ bound: 11 }).bound], [[2], 11]);
  assert.equal(max({ value: 13 }).bound, 15);
  const min = page.joined({ sense: "min" }, { ...before, bound: 8 }, { ...now, bound: 7 });
  assert.deepEqual([min.value, min.bound], [9, 8]);
});

test("a study is a preset, options, or both, and what it lacks is named", () => {
  const { settings, reading } = page.readChoice("trees --repetitions=20 --sizes 5, 6 --times");
  const { problem, repetitions, sizes, times } = reading.study;
  assert.deepEqual([problem, repetitions, sizes, times], ["spanning-tree", 20, [5, 6], true]);
  assert.deepEqual(page.readChoice(page.writeChoice(settings)).settings, settings);
  for (const [text, fault] of [
    ["forest", /no preset “forest”/],
    ["--size 3", /no option “size”/],
    ["--family round", /--family.*round/],
    ["--sizes", /“Sizes” needs a value/],
  ]) {
    assert.match(page.readChoice(text).reading.fault, fault);
  }
});

test("the solver is asked for a risk only where it differs from the average", () => {
  const riskFor = (attributes) => page.solverOptions(read(attributes).settings).risk;
  assert.deepEqual(riskFor({ tail: "0.2" }), { tail: 0.2, weight: 1 });
  assert.equal(riskFor({ "risk-weight": "0.5" }), undefined);
  assert.equal(riskFor({ tail: "0.2", "risk-weight": "0" }), undefined);
});

test("a large instance reaches a worker whole, with its unavailable weights", () => {
  const instance = solver.generate({ family: "assignment", size: 40, scenarios: 20 });
  instance.edges[3].second[5] = null;
  const packed = page.argumentPacker()(instance);
  assert.equal(page.buffersIn([packed]).length, 1);
  assert.deepEqual(page.argumentUnpacker()(structuredClone(packed)), instance);
});

test("the program that the page writes out admits the best plan, at its value", async () => {
  for (const id of ["festival", "repairs", "bridges", "kidneys"]) {
    const instance = await page.buildExample(() => assert.fail("written out"), id);
    const { terms, barred, rows } = page.programOf(instance);
    const { first, second, value } = solver.solve(instance);
    const taken = ({ edge, scenario }) => (second[scenario] ?? first).includes(edge);
    const worth = ({ weight, scenario }) =>
      weight * (instance.scenarios[scenario]?.probability ?? 1);
    assertClose(
      terms
        .flat()
        .filter(taken)
        .reduce((sum, term) => sum + worth(term), 0),
      value,
    );
    assert.ok(!barred.some(taken), id);
    assert.equal(terms.flat().length + barred.length, instance.edges.length * terms.length);
    for (const later of second) {
      for (const { edges, relation, bound } of rows) {
        const count = edges.filter((edge) => [...first, ...later].includes(edge)).length;
        assert.ok(relation === "=" ? count === bound : count <= bound, id);
      }
    }
    const required = solver.internal.required(instance).filter(Boolean).length;
    const equations = rows.filter(({ relation }) => relation === "=").length;
    assert.equal(equations, id === "bridges" ? 1 : required);
  }
});
