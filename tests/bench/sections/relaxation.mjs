/** `relax` against HiGHS on the same linear program. The values must agree to 1e-6. */
import { load } from "../../../dist/index.js";
import { loadHighs } from "../support/highs.mjs";
import { duration, geometricMean, megabytes, ratio, timed } from "../support/measure.mjs";

export const title = "The linear relaxation";

const assignments = [10, 30, 50].flatMap((size) =>
  [2, 20].map((scenarios) => [
    `Assignment, ${size} a side, r = ${scenarios}`,
    { family: "assignment", size, scenarios },
  ]),
);
const ROWS = [
  ...assignments,
  ["Correlated, 50 a side, r = 5", { family: "assignment", size: 50, correlated: true }],
  ["Costs, 30 × 30, r = 10", { family: "costs", size: 30, scenarios: 10 }],
  ["Grid, 4 × 4, r = 5", { family: "grid", size: 4 }],
  ["Grid, 6 × 6, r = 5", { family: "grid", size: 6 }],
];

export async function run({ quick, only, seeds, cache }) {
  const highs = await loadHighs({ cache });
  const solver = await load();
  for (let turn = 0; turn < 10; turn++) {
    for (const options of [
      { family: "assignment", size: 15 },
      { family: "grid", size: 3 },
    ]) {
      solver.relax(solver.generate(options));
      highs.solve(solver.generate(options), { relaxed: true });
    }
  }
  const rows = ROWS.filter(([name]) => only.test(name)).map(([name, options]) => {
    const runs = seeds.slice(0, quick ? 1 : undefined).map((seed) => {
      const instance = solver.generate({ ...options, seed });
      const ours = timed(() => solver.relax(instance), 0.1);
      const { value, seconds } = highs.solve(instance, { relaxed: true });
      if (!(Math.abs(ours.result.bound - value) <= 1e-6)) {
        throw new Error(`${name}, seed ${seed}: we get ${ours.result.bound}, HiGHS ${value}.`);
      }
      return { ours: ours.seconds, theirs: seconds, lead: seconds / ours.seconds };
    });
    const mean = (field) => geometricMean(runs.map((it) => it[field]));
    const least = Math.min(...runs.map(({ lead }) => lead));
    return [
      name,
      duration(mean("ours")),
      duration(mean("theirs")),
      ratio(mean("lead")),
      ratio(least),
    ];
  });
  return {
    columns: ["Instance", "twostage", "HiGHS", "Ratio", "Least ratio"],
    rows,
    notes: [`Our memory peaked at ${megabytes(solver.internal.memory().reserved)}.`],
  };
}
