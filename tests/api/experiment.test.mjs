import assert from "node:assert/strict";
import { test } from "node:test";
import { assertFails, output, parseRows, run } from "./support/cli.mjs";
import { APPROXIMATIONS, assertClose, solver } from "./support/solver.mjs";

/**
 * Mean ratios of myopic, apx, refined and the heuristic for r = 2, 3, 5, 10 and 20, from an
 * independent implementation: SciPy's assignment and HiGHS's optimum on 300 instances a row.
 */
const RECOMPUTED = [
  [0.899, 0.998, 0.999, 0.999],
  [0.898, 0.998, 0.999, 0.999],
  [0.9, 0.997, 0.999, 0.999],
  [0.902, 0.997, 0.999, 0.999],
  [0.899, 0.997, 0.999, 1.0],
  [0.918, 0.958, 0.967, 0.976],
  [0.935, 0.958, 0.965, 0.974],
  [0.946, 0.959, 0.965, 0.975],
  [0.952, 0.962, 0.966, 0.977],
  [0.958, 0.966, 0.969, 0.98],
];

const json = (options) => JSON.parse(output(`experiment --json ${options}`));
const csv = (options) => output(`experiment --format csv ${options}`);
const mean = (numbers) => numbers.reduce((sum, number) => sum + number) / numbers.length;

test("300 instances a row give the recomputed Tables 3 and 4 within 0.008", (t) => {
  const { summary } = json("--repetitions 300");
  assert.deepEqual(
    summary.map(({ kind, scenarios, instances, unproven }) => [
      kind,
      scenarios,
      instances,
      unproven,
    ]),
    ["correlated", "uncorrelated"].flatMap((kind) =>
      [2, 3, 5, 10, 20].map((r) => [kind, r, 300, 0]),
    ),
  );
  const distances = summary.flatMap(({ methods }, row) =>
    APPROXIMATIONS.map((name, column) => {
      const { measured } = methods.find(({ algorithm }) => algorithm === name);
      return Math.abs(measured.ratio.mean - RECOMPUTED[row][column]);
    }),
  );
  t.diagnostic(`the greatest distance is ${Math.max(...distances).toFixed(4)}`);
  assert.ok(Math.max(...distances) <= 0.008, distances.join(" "));

  // The two differences from the paper that docs/experiments.md reports.
  for (const { kind, methods } of summary) {
    const [apx, heuristic] = [methods[2], methods[4]];
    const lower = apx.published.deviation[1] - 100 * apx.measured.deviation.mean;
    assert.ok(lower >= 1.5 && lower < 7.5, `apx deviates ${lower} points less`);
    if (kind === "correlated") continue;
    const better = heuristic.measured.ratio.mean - heuristic.published.ratio[1];
    assert.ok(better >= 0.0045 && better < 0.0105, `the heuristic does ${better} better`);
  }
});

test("every row can be made again from its own columns", () => {
  for (const options of [
    "--sizes 4,5 --scenarios 2,3 --alphas 0.5,1",
    "--family general --problem spanning-tree --sense min --density 0.7 --sizes 6 --scenarios 3",
    "--family chain --weights real --algorithms apx,chain-dp,tree-dp --scenarios 2",
    "--family theorem-3 --sizes 4,6",
  ]) {
    const rows = parseRows(csv(`${options} --repetitions 2`));
    assert.ok(rows.length >= 16);
    for (const row of rows) {
      const { family, problem, sense, size, scenarios, density, weights, seed } = row;
      const drawn = { family, problem, sense, size, scenarios, density, weights, seed };
      const instance = solver.generate({ ...drawn, correlated: row.correlated === 1 });
      const best = solver.solve(instance);
      const { value, first, guarantee } = solver.solve(instance, row);
      assert.deepEqual([row.value, row.reference, row.guarantee], [value, best.value, guarantee]);
      assert.equal(row.scenarios, instance.scenarios.length);
      assertClose(row.ratio, sense === "min" ? best.value / value : value / best.value);
      if (family !== "assignment") continue;
      assert.equal(row.first_share, first.length / size);
      assert.equal(row.deviation, Math.abs(first.length - best.first.length) / size);
    }
  }
});

test("the summary is that of the rows, beside the paper's figures", () => {
  const { summary, rows } = json("--kinds uncorrelated --scenarios 5,7 --repetitions 10");
  const { measured, published } = summary[0].methods[2];
  const own = rows.filter((row) => row.scenarios === 5 && row.algorithm === "apx");
  const ratios = own.map(({ ratio }) => ratio);
  const variance = (mean(ratios.map((it) => (it - mean(ratios)) ** 2)) * 10) / 9;
  assertClose(measured.ratio.mean, mean(ratios));
  assertClose(measured.ratio.margin, 2.262157162798 * Math.sqrt(variance / 10));
  assertClose(measured.deviation.mean, mean(own.map(({ deviation }) => deviation)));
  assert.equal(measured.ratio.min, Math.min(...ratios));
  assert.equal(measured.optimal.count, own.filter(({ optimal }) => optimal).length);
  assert.equal(measured.guarantee, 5 / 9);
  assert.deepEqual(published, { deviation: [0, 36, 80], ratio: [0.885, 0.957, 1], optimal: 6 });
  assert.equal(summary[1].methods[2].published, undefined, "the paper has no r = 7");
});

test("rows depend on the seed, and not on the threads or on the study's other rows", () => {
  const options = "--sizes 6 --scenarios 2,5 --repetitions 20";
  const single = csv(`${options} --jobs 1`);
  assert.equal(csv(`${options} --jobs 3`), single);

  const seeds = (text) => new Set(parseRows(text).map(({ seed, value }) => `${seed} ${value}`));
  const all = seeds(single);
  const part = seeds(csv("--sizes 6 --scenarios 5 --kinds uncorrelated --repetitions 3"));
  assert.ok([...part].every((row) => all.has(row)));
  assert.ok([...seeds(csv(`${options} --seed 2`))].every((row) => !all.has(row)));
});

test("an unproven optimum is marked, its ratios are against the bound, and it repeats", () => {
  const options =
    "--sizes 40 --scenarios 10 --kinds uncorrelated --repetitions 2 --work-limit .002";
  const text = csv(`${options} --jobs 1`);
  assert.equal(csv(`${options} --jobs 2`), text);
  for (const { proven, optimal, ratio, value, reference } of parseRows(text)) {
    assert.deepEqual([proven, optimal, ratio], [0, 0, value / reference]);
  }
  assert.match(output(`experiment ${options}`), /\| r = 10 † [^]*† The optimum of 2 instances/);
});

test("on the tight star the ratio meets the guarantee", () => {
  const { rows } = json("--family tight-star --sizes 2-4 --algorithms apx --repetitions 1");
  const ratios = rows.filter(({ algorithm }) => algorithm === "apx").map(({ ratio }) => ratio);
  [2, 3, 4].forEach((r, at) => assertClose(ratios[at], (r + 0.01) / (2 * r - 1)));
});

test("every preset runs, and times come only when asked for", () => {
  for (const preset of ["paper", "trees", "general", "alpha", "growth"]) {
    const { summary, rows } = json(`--preset ${preset} --repetitions 1`);
    assert.ok(summary.every(({ instances, unproven }) => instances === 1 && unproven === 0));
    assert.equal(rows[0].seconds > 0, preset === "growth");
    assert.equal(rows[0].problem, preset === "trees" ? "spanning-tree" : "matching");
  }
});

test("Markdown and LaTeX hold the figures, and a title stays text", () => {
  const options = "--kinds correlated --scenarios 2 --repetitions 5";
  const figure = json(options).summary[0].methods[1].measured.ratio.mean.toFixed(4);
  const titled = (format) =>
    output(["experiment", ...options.split(" "), "--format", format, "--title", "a_b 5% <i>&\n#"]);

  const markdown = titled("markdown");
  assert.ok(markdown.startsWith("# a\\_b 5% \\<i\\>\\& \\#\n"));
  assert.match(markdown, new RegExp(`myopic .* ${figure} ± .*\n.*in the paper .* 0.807 \\| 0.905`));

  const latex = titled("latex");
  assert.ok(latex.includes(String.raw`\caption{a\_b 5\% \textless{}i\textgreater{}\& \#: `));
  assert.ok(latex.includes(String.raw`${figure} $\pm$`));
  const lines = latex.split("\n").filter((line) => line.endsWith("\\\\"));
  assert.deepEqual(new Set(lines.map((line) => line.split(" & ").length)), new Set([8]));
});

test("an option that the study has no use for gets a warning", () => {
  const study = "experiment --family tight-star --sizes 2 --algorithms apx --repetitions 1";
  assert.equal(
    run(`${study} --scenarios 9 --alphas 1`).stderr,
    "warning: --scenarios has no effect on the tight-star family.\n" +
      "warning: --alphas has no effect without the heuristic.\n",
  );
});

test("a bad study is refused with the option at fault", () => {
  for (const [options, message] of [
    ["--preset papr", /Did you mean paper\?/],
    ["--sizes 10,x", /Each of --sizes must be a number, not "x"/],
    ["--sizes 2.5", /--sizes must be a whole number/],
    ["--sizes 50-10", /a rising range/],
    ["--alphas 0,5", /--alphas must be from 0 to 1, not 5/],
    ["--repetitions 0", /--repetitions must be a whole number from 1/],
    ["--repetitions 100000", /5,000,000 rows.*limit/],
    ["--shard 0/4", /I from 1 to N/],
    ["--jobs 0", /--jobs must be/],
    ["--json --format latex", /cannot be both/],
    ["--out table.tex", /--out takes the rows/],
    ["--algorithms chain-dp --jobs 1", /Instance 1 \(correlated, size 10, r = 2\): .*chain/],
    ["--sizes 10,5000", /size 5000.*limit/],
  ]) {
    assertFails(`experiment ${options}`, message);
  }
});
