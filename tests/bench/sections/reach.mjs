import { load } from "../../../dist/index.js";
import { duration, gapOf, megabytes, percent, timedSolve, warmUp } from "../support/measure.mjs";

export const title = "Reach";

const assignment = (size, scenarios, correlated) => [
  `${correlated ? "Correlated" : "Uncorrelated"}, ${size} a side, ${scenarios} scenarios`,
  { family: "assignment", size, scenarios, correlated },
];
const grid = (weights) => [
  `60×60 grid, 20 scenarios, ${weights}`,
  { family: "grid", size: 60, scenarios: 20, weights },
];

const families = [
  ...[true, false].flatMap((correlated) => [
    assignment(100, 20, correlated),
    assignment(200, 20, correlated),
    assignment(10, 1000, correlated),
  ]),
  grid("integer"),
  grid("real"),
];

export async function run({ quick, seeds, only }) {
  const timeLimit = quick ? 0.5 : 10;
  const rows = [];
  for (const [name, options] of families.filter(([name]) => only.test(name))) {
    const solver = await load();
    warmUp(solver);
    const runs = (quick ? [1] : seeds).map((seed) => {
      const instance = solver.generate({ ...options, seed });
      const { result, seconds } = timedSolve(solver, instance, { timeLimit });
      return { seconds, gap: gapOf(result), proven: result.status === "optimal" };
    });
    const times = runs.map(({ seconds }) => seconds).sort((a, b) => a - b);
    rows.push([
      name,
      `${runs.filter(({ proven }) => proven).length} of ${runs.length}`,
      duration(times[times.length >> 1]),
      duration(times.at(-1)),
      percent(Math.max(...runs.map(({ gap }) => gap))),
      megabytes(solver.internal.memory().reserved),
    ]);
  }
  return {
    columns: ["Instances", "Proven", "Median time", "Longest", "Largest gap", "Memory"],
    rows,
    notes: [`The time limit is ${timeLimit} s.`],
  };
}
