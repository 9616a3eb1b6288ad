import { reach } from "../support/reach.mjs";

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

export const run = (settings) => reach(families, { ...settings, timeLimit: 10 });
