import { race } from "../support/race.mjs";

export const title = "The reductions, from random cubic graphs";

const families = [3, 4, 1].flatMap((theorem) =>
  (theorem === 1 ? [20, 40, 60] : [20, 40, 60, 80]).map((size) => [
    `Theorem ${theorem}, ${size} vertices`,
    { family: `theorem-${theorem}`, size },
  ]),
);

export const run = (settings) => race(families, { ...settings, timeLimit: 10 });
