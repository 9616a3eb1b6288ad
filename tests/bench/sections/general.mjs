import { race } from "../support/race.mjs";

export const title = "Matching in general graphs, density 0.5, 10 scenarios";

const families = [16, 24, 32, 40].map((size) => [
  `${size} vertices`,
  { family: "general", size, density: 0.5, scenarios: 10 },
]);

export const run = (settings) => race(families, { ...settings, timeLimit: 60 });
