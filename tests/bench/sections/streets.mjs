import { readFileSync } from "node:fs";
import { load } from "../../../dist/index.js";
import { reach } from "../support/reach.mjs";
import { duration, ratio, timed, warmUp } from "../support/measure.mjs";

export const title = "Streets and bargains";

const streets = (size, change = {}) => ({ family: "streets", size, scenarios: 10, ...change });

/** Streets whose later costs are spread from `low` to `high` times today's, and not 0.7 to 1.5. */
const respread = (size, low, high) => (solver, seed) => {
  const instance = solver.generate({ ...streets(size), weights: "real", seed });
  const edges = instance.edges.map(({ u, v, first, second }) => {
    const cost = Math.round(first);
    const factors = second.map((later) => low + ((high - low) * (later / first - 0.7)) / 0.8);
    return { u, v, first: cost, second: factors.map((factor) => Math.round(cost * factor)) };
  });
  return { ...instance, edges };
};

const bargains = (size, scenarios) => [
  `Bargains, ${size} vertices, ${scenarios} scenarios`,
  { family: "bargains", size, scenarios },
];

export async function run(settings) {
  const solver = await load();
  warmUp(solver);
  const largest = solver.generate(streets(40));
  const heuristic = timed(() => solver.solve(largest, { algorithm: "heuristic" })).seconds;
  const file = readFileSync(new URL("../../fixtures/faults/grid-ties-9x9.csv", import.meta.url));
  const ties = await solver.parse(file, { problem: "spanning-tree", sense: "min" });

  const families = [
    ...[10, 20, 30, 40].map((size) => [`Streets, ${size}×${size}`, streets(size)]),
    ["40×40, 20 scenarios", streets(40, { scenarios: 20 })],
    ["40×40, costs of 1 to 5", streets(40, { maxWeight: 5 })],
    ["40×40, real costs up to 10⁶", streets(40, { maxWeight: 1e6, weights: "real" })],
    ["40×40, a tenth unavailable", streets(40, { unavailable: 0.1 })],
    ["40×40, 1.1 to 1.3 times as dear later", respread(40, 1.1, 1.3)],
    ["40×40, 0.8 to 1.8 times", respread(40, 0.8, 1.8)],
    ["40×40, all costs equal now", streets(40, { maxWeight: 1, weights: "real" })],
    ["`grid-ties-9x9.csv`", () => ties.instance],
    bargains(100, 10),
    bargains(200, 20),
  ];
  const { columns, rows, notes } = await reach(families, { ...settings, timeLimit: 5 }, [
    "Longest ÷ heuristic",
    (longest) => ratio(longest / heuristic),
  ]);
  const yardstick = `\`heuristic\` takes ${duration(heuristic)} on the 40×40 streets.`;
  return { columns, rows, notes: [...notes, yardstick] };
}
