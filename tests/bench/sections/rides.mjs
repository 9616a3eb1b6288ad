import { race } from "../support/race.mjs";

export const title = "Rides";

const ROWS = [
  [100, 20],
  [300, 30],
  [600, 20],
].map(([size, scenarios]) => [
  `${size} drivers, ${scenarios} scenarios`,
  { family: "rides", size, scenarios },
]);

export const run = (settings) => race(ROWS, { ...settings, timeLimit: 30, early: true });
