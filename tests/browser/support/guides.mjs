/**
 * Small enough to check by hand. Waiting is worth 12, booking both guides 13, and booking Ana
 * alone 15, which is the optimum.
 */
export const GUIDES = {
  format: "twostage/1",
  name: "Two guides",
  problem: "matching",
  scenarios: [
    { name: "Sun", probability: 0.5 },
    { name: "Rain", probability: 0.5 },
  ],
  edges: [
    { u: "Ana", v: "Town", first: 8, second: [9, 1] },
    { u: "Ben", v: "Beach", first: 5, second: [8, 0] },
    { u: "Ben", v: "Museum", first: 4, second: [1, 6] },
  ],
};
