/** Seeded properties. FORMAT_SEEDS=100 runs a hundred times as many cases. */
import assert from "node:assert/strict";
import { test } from "node:test";
import Papa from "papaparse";
import { TwoStageError } from "../../dist/index.js";
import { contents, fixture, ROADS } from "./support/files.mjs";
import { sheetData, workbook } from "./support/workbook.mjs";
import { solver } from "./support/solver.mjs";

const TIMES = Number(process.env.FORMAT_SEEDS ?? 1);
const FORMATS = ["json", "csv", "lgf", "graphml"];

function* seeded(cases) {
  for (let seed = 1; seed <= cases * TIMES; seed++) {
    let state = Math.imul(seed, 0x9e3779b1);
    const below = (bound) => {
      state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
      return Math.floor((state / 2 ** 32) * bound);
    };
    const pick = (items) => items[below(items.length)];
    const some = (count, make) => Array.from({ length: count }, (_, at) => make(at));
    yield { seed, below, pick, some };
  }
}

const PIECES = [
  ..."abAB 01uvp,;|\t\n\r\"'\\=+-@#%<>&(){}[]:./_é\0\x1b\x85\u00a0\u2028\ufeff\ufffd\ud800😀＝",
  ...[
    "abc",
    "ABC",
    "e\u0301",
    "1.0",
    "0.5",
    "first",
    "scenario",
    "probability",
    "total",
    "NA",
    "x",
    "now",
  ],
  ...[
    "\\u0041",
    "]]>",
    "&amp;",
    "=1+1",
    ";＝",
    ";-",
    "@nodes",
    "# @vertex",
    "__proto__",
    "---",
    "(0.5)",
    "w1",
  ],
];
const WEIGHTS = [0, 1, -1, 1.234, 0.1 + 0.2, 1e-9, 5e-324, 2 ** 40, 1e21, -1e100, 1000, 0.4];

const textOf = ({ below, pick, some }) => some(below(4), () => pick(PIECES)).join("");

function awkwardInstance({ below, pick, some }) {
  const text = () => textOf({ below, pick, some });
  const maybe = (key, make) => (below(2) ? { [key]: make() } : {});
  const weight = () => pick(WEIGHTS);
  const ids = [...new Set(some(1 + below(6), text))];
  const shares = some(1 + below(3), (at) => below(4) + Number(at === 0));
  const total = shares.reduce((sum, share) => sum + share);
  const problem = pick(["matching", "spanning-tree", "full-matching"]);
  const tree = problem === "spanning-tree";
  const price = () => pick([0, 1.234, 1200, 1e21, null]);
  const closed = below(3);
  const stage = () => (below(4) < closed ? null : weight());
  const edge = (u, v) => ({ u, v, first: stage(), second: shares.map(stage) });
  return {
    format: "twostage/1",
    ...maybe("name", text),
    ...maybe("description", text),
    problem,
    ...maybe("sense", () => (problem === "matching" ? "max" : pick(["min", "max"]))),
    scenarios: shares.map((share) => ({ name: text(), probability: share / total })),
    ...maybe("vertices", () =>
      ids
        .filter(() => below(3))
        .map((id) => ({
          id,
          ...maybe("label", text),
          ...maybe("x", weight),
          ...maybe("y", weight),
          ...maybe("required", () => below(2) === 1),
          ...maybe("capacity", () => below(2)),
          ...maybe("penalty", () => (below(2) ? price() : shares.map(price))),
        })),
    ),
    edges: [
      ...(tree ? ids.slice(1).map((id, at) => edge(id, ids[at])) : []),
      ...some(below(5), () => edge(pick(ids), pick(ids))),
    ],
  };
}

const awkwardFor = (format) => (format === "matrix" ? awkwardAssignment : awkwardInstance);

for (const format of [...FORMATS, "matrix"]) {
  test(`${format} reads back as the same instance`, () => {
    for (const random of seeded(400)) {
      const instance = awkwardFor(format)(random);
      const text = solver.serialize(instance, format);
      try {
        assert.deepEqual(solver.parse(new TextEncoder().encode(text)).instance, instance);
      } catch (error) {
        assert.fail(`seed ${random.seed}: ${error.message}\n${text}`);
      }
    }
  });
}

/** The same with two sides, and its edges in the order of a matrix's cells. */
function awkwardAssignment(random) {
  const { edges, vertices, ...rest } = awkwardInstance(random);
  const names = [...new Set(random.some(2 + random.below(7), () => textOf(random)))];
  const ids = names.length > 1 ? names : ["a", "b"];
  const cut = 1 + random.below(ids.length - 1);
  const weight = () => (random.below(5) ? random.pick([...WEIGHTS, 2, 3]) : null);
  const cells = ids.slice(0, cut).flatMap((u) => ids.slice(cut).map((v) => ({ u, v })));
  return {
    ...rest,
    problem: rest.problem === "matching" ? "matching" : "full-matching",
    vertices: ids.map((id, at) => ({ ...vertices?.[at], id })),
    edges: cells
      .filter((_, at) => at === 0 || random.below(4))
      .map((ends) => ({ ...ends, first: weight(), second: rest.scenarios.map(weight) })),
  };
}

test("no cell of a CSV file starts a formula, whichever delimiter a spreadsheet takes", () => {
  for (const random of seeded(400)) {
    const format = random.pick(["csv", "matrix"]);
    const text = solver.serialize(awkwardFor(format)(random), format);
    for (const delimiter of ",;\t") {
      for (const cell of Papa.parse(text, { delimiter }).data.flat()) {
        const safe = !/^\s*[=+\-@＝]/.test(cell) || cell === "-" || Number.isFinite(Number(cell));
        assert.ok(safe, `${cell}\n${text}`);
      }
    }
  }
});

function mutate(original, { below, pick, some }) {
  const bytes = [...original];
  for (let changes = 1 + below(3); changes > 0; changes--) {
    const [at, from] = [below(bytes.length), below(bytes.length)];
    const [removed, added] = pick([
      [1, [below(256)]],
      [1 + below(20), []],
      [bytes.length * below(2), []],
      [below(2), [...Buffer.from(pick([...PIECES, "1e999", "9".repeat(12), "null", "[]"]))]],
      [0, bytes.slice(from, from + below(60))],
      [0, some(below(80), () => bytes[at])],
    ]);
    bytes.splice(at, removed, ...added);
  }
  return Buffer.from(bytes);
}

const SHEET = `${sheetData([["u", "v", "first", "a:0.4", "b:0.6"], ...ROADS.slice(1)])}<mergeCell ref="A2:A3"/>`;
const SAMPLES = [
  ...FORMATS.map((format) => `released/1.0.0.${format}`),
  ...["long-form.csv", "probability-row.csv", "typed.txt", "excel-french.csv", "excel-unicode.txt"]
    .concat(["networkx.json", "networkx.edgelist", "networkx.graphml"].map((it) => `tools/${it}`))
    .concat(["pandas.json", "pandas.xlsx", "r-table.txt", "lemon.lgf"].map((it) => `tools/${it}`))
    .map((name) => `inputs/${name}`),
  ...["stacked.csv", "side-by-side.csv", "three-bare.txt", "wrapped.txt", "labelled.csv"]
    .map((name) => `matrix-${name}`)
    .concat("distances-triangle.csv", "stochastic.stp", "road-closed.csv")
    .map((name) => `faults/${name}`),
]
  .map((path) => [fixture(path)])
  .concat([[Buffer.from("c a\np edge 4 3\nn 1 2\nv 1 0 0\ne 1 2 5\ne 2 3 1.5\ne 3 4 0\n")]])
  .concat([[Buffer.from(SHEET), (sheet) => workbook(sheet.toString())]]);

test("a mutated file gives an instance that solves, or a TwoStageError", () => {
  const outcomes = { read: 0, refused: 0 };
  for (const random of seeded(3000)) {
    const [sample, wrap = (bytes) => bytes] = SAMPLES[random.seed % SAMPLES.length];
    const file = mutate(sample, random);
    let instance;
    try {
      ({ instance } = solver.parse(wrap(file)));
    } catch (error) {
      assert.ok(error instanceof TwoStageError, `seed ${random.seed}: ${error.stack}\n${file}`);
      assert.ok(error.message.length < 500, error.message);
    }
    outcomes[instance ? "read" : "refused"]++;
    const plain = instance && { ...instance, problem: "matching", sense: "max" };
    if (plain) assert.ok(Number.isFinite(solver.solve(plain, { algorithm: "apx" }).value));
  }
  assert.ok(outcomes.read > 300 && outcomes.refused > 300, JSON.stringify(outcomes));
});

test("damage to one row of a table never silently changes or drops another", () => {
  const { instance } = solver.parse(fixture("inputs/clean.csv"));
  const [probabilities, ...edges] = contents(instance);
  for (const random of seeded(1500)) {
    const delimiter = random.pick(",;\t ");
    const rows = [["u", "v", "first", "dry:0.4", "wet:0.6"], ...edges];
    const lines = rows.map((row) => row.join(delimiter));
    const hit = random.below(edges.length);
    lines[hit + 1] = mutate(Buffer.from(lines[hit + 1]), random).toString();
    let parsed;
    try {
      parsed = solver.parse(lines.join("\n"));
    } catch (error) {
      assert.ok(error instanceof TwoStageError, error.stack);
    }
    if (!parsed || parsed.warnings.length > 0) continue;
    const read = contents(parsed.instance).map(String);
    for (const row of [probabilities, ...edges.toSpliced(hit, 1)]) {
      assert.ok(read.includes(String(row)), `seed ${random.seed}: ${row}\n${lines.join("\n")}`);
    }
  }
});

test("damage to one row of a matrix never silently changes or drops another", () => {
  const rows = ["now,North,Coast,Hills", "Ada,4,9,8", "Bo,7,6,3", "Cy,1,2,5", ""];
  rows.push("dry (100%),North,Coast,Hills", "Ada,6,7,9", "Bo,8,9,2", "Cy,3,3,4");
  const [, ...edges] = contents(solver.parse(rows.join("\n")).instance);
  for (const random of seeded(1000)) {
    const delimiter = random.pick(",;\t");
    const lines = rows.map((row) => row.replaceAll(",", delimiter));
    const hit = random.pick([1, 2, 3, 6, 7, 8]);
    lines[hit] = mutate(Buffer.from(lines[hit]), random).toString();
    const { parsed } = solver.internal.inspect(lines.join("\n"));
    if (!parsed || parsed.warnings.length > 0) continue;
    const read = contents(parsed.instance).map(String);
    for (const edge of edges.filter(([u]) => !rows[hit].startsWith(u))) {
      assert.ok(read.includes(String(edge)), `seed ${random.seed}: ${edge}\n${lines.join("\n")}`);
    }
  }
});
