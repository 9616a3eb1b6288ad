import { race } from "../support/race.mjs";

export const title = "The paper's assignments under risk, 20 scenarios";

const assignment = (size, correlated, tail) => [
  `${correlated ? "Correlated" : "Uncorrelated"}, ${size} a side, tail ${tail}`,
  { family: "assignment", size, scenarios: 20, correlated },
  { risk: { tail } },
];

const families = [0, 0.2, 0.5].flatMap((tail) => [
  assignment(10, false, tail),
  assignment(20, true, tail),
  assignment(20, false, tail),
  assignment(30, false, tail),
]);

export const run = (settings) => race(families, { ...settings, timeLimit: 10 });
