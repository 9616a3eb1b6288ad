import { race } from "../support/race.mjs";

export const title = "Sparse markets";

const market = (size, scenarios, more = {}) => ({ family: "market", size, scenarios, ...more });

const ROWS = [
  ["Market, 500 a side, 10 scenarios", market(500, 10)],
  ["Market, 1,000 a side, 10 scenarios", market(1000, 10)],
  ["Market, 2,000 a side, 5 scenarios", market(2000, 5)],
  ["Market, 5,000 a side, 2 scenarios", market(5000, 2)],
  ["Market, 500, 5, degree 6", market(500, 5, { degree: 6 })],
  [
    "Market, 1,000, 5, weights 1 to 10, uneven",
    market(1000, 5, { weights: "integer", maxWeight: 10, probabilities: "uneven" }),
  ],
  [
    "Market, 1,000, 5, full, a tenth unavailable",
    market(1000, 5, { problem: "full-matching", sense: "min", unavailable: 0.1 }),
  ],
];

export const run = (settings) => race(ROWS, { ...settings, timeLimit: 60, early: true });
