import { race } from "../support/race.mjs";

export const title = "Full matchings, costs from 1 to 100";

const matrix = (rows, columns, scenarios, unavailable = 0) => [
  `${rows}×${columns}, ${scenarios} scenarios${unavailable > 0 ? ", a tenth unavailable" : ""}`,
  { family: "costs", rows, columns, scenarios, unavailable },
];

const families = [
  matrix(15, 15, 10),
  matrix(15, 15, 20, 0.1),
  matrix(25, 25, 10, 0.1),
  matrix(25, 25, 20),
  matrix(35, 35, 10),
  matrix(50, 50, 20, 0.1),
  matrix(15, 25, 10, 0.1),
  matrix(15, 25, 20),
  matrix(25, 35, 10),
  matrix(25, 35, 20, 0.1),
  matrix(35, 50, 10, 0.1),
  matrix(35, 50, 20),
];

export const run = (settings) => race(families, { ...settings, timeLimit: 15 });
