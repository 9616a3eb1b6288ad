import { race } from "../support/race.mjs";

export const title = "Spanning tree under a risk";

// HiGHS proves most 4×4 grids and no 6×6 one. `tree-risk` has larger trees.
const families = [4, 6].flatMap((size) =>
  [0, 0.2, 0.5].map((tail) => [
    `${size}×${size} grid, 20 scenarios, tail ${tail}`,
    { family: "grid", size, scenarios: 20 },
    { risk: { tail } },
  ]),
);

export const run = (settings) => race(families, { ...settings, timeLimit: 10 });
