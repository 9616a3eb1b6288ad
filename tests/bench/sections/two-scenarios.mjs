/** Spanning trees with two scenarios, which need no branching. */
import { load } from "../../../dist/index.js";
import { duration, ratio, timed, timedSolve, warmUp } from "../support/measure.mjs";
import { twoScenarioGrid } from "../support/networks.mjs";

export const title = "Trees with two scenarios";

const generated = (options) => (solver, seed) =>
  solver.generate({ ...options, scenarios: 2, seed });

const FAMILIES = [
  ...[30, 40, 100].flatMap((size) => [
    [`${size}×${size}, tied`, twoScenarioGrid(size)],
    [`${size}×${size}, not tied`, twoScenarioGrid(size, { noise: 0.5 })],
  ]),
  ["100×100, nearly tied", twoScenarioGrid(100, { noise: 0.001, free: 0.5 })],
  ["Streets, 100×100", generated({ family: "streets", size: 100, maxWeight: 1, weights: "real" })],
  ["Bargains, 10,000 vertices", generated({ family: "bargains", size: 10_000 })],
];

export async function run({ quick, only, seeds }) {
  const solver = await load();
  warmUp(solver);
  const families = FAMILIES.filter(([name]) => only.test(name));
  const rows = (quick ? families.slice(0, 2) : families).map(([name, source]) => {
    const runs = seeds.map((seed) => {
      const instance = source(solver, seed);
      const heuristic = timed(() => solver.solve(instance, { algorithm: "heuristic" }), 0.1);
      const { result, seconds } = timedSolve(solver, instance, { timeLimit: 20 });
      return { ...result, seconds, lag: seconds / heuristic.seconds };
    });
    const most = (field) => Math.max(...runs.map((it) => it[field]));
    const proven = runs.filter(({ status }) => status === "optimal").length;
    return [
      name,
      `${proven} of ${runs.length}`,
      most("nodes"),
      duration(most("seconds")),
      ratio(most("lag")),
    ];
  });
  return { columns: ["Instances", "Proven", "Most nodes", "Longest", "Most ÷ heuristic"], rows };
}
