import { race } from "../support/race.mjs";

export const title = "The paper's assignments, 20 scenarios";

const families = [true, false].flatMap((correlated) =>
  [10, 20, 30, 40, 50].map((size) => [
    `${correlated ? "Correlated" : "Uncorrelated"}, ${size} a side`,
    { family: "assignment", size, scenarios: 20, correlated },
  ]),
);

export const run = (settings) => race(families, { ...settings, timeLimit: 60 });
