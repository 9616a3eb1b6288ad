import { race } from "../support/race.mjs";

export const title = "Pools and ratings";

const ROWS = [
  ["Pool, 50 vertices, 20 scenarios", { family: "pool", size: 50, scenarios: 20 }],
  ["Pool, 100 vertices, 20 scenarios", { family: "pool", size: 100, scenarios: 20 }],
  ["Ratings, 100 a side, 10 scenarios", { family: "ratings", size: 100, scenarios: 10 }],
  ["Ratings, 200 a side, 10 scenarios", { family: "ratings", size: 200, scenarios: 10 }],
];

export const run = (settings) => race(ROWS, { ...settings, timeLimit: 10 });
