import { race } from "../support/race.mjs";

export const title = "Spanning tree on grids";

const grid = (rows, columns, scenarios, weights = "integer", sense = "max") => [
  `${rows}×${columns}, ${scenarios} scenarios, ${weights}, ${sense}`,
  { family: "grid", rows, columns, scenarios, weights, sense },
];

const families = [10, 20].flatMap((scenarios) => [
  grid(5, 4, scenarios),
  grid(5, 5, scenarios),
  grid(5, 5, scenarios, "real", "min"),
  grid(6, 6, scenarios),
]);

export const run = (settings) => race(families, { ...settings, timeLimit: 30 });
