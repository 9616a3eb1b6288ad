/** The generators as the Generate dialog offers them, with sizes that draw well. */
import type { GenerateOptions, Sense } from "#wasm/model";

export type Family = GenerateOptions["family"];
export type Numbers = Partial<
  Record<
    "size" | "rows" | "columns" | "density" | "degree" | "unavailable" | "scenarios" | "seed",
    number
  >
>;

interface Offer {
  name: string;
  about: string;
  /** The fields to ask for, with their first values. */
  numbers: Numbers;
  sizeName?: string;
  /** The sense to start with, where the other one draws better than the family's own. */
  sense?: Sense;
}

const drawn = { scenarios: 3, seed: 1, unavailable: 0 };

const reduction = (name: string, kind: string): Offer => ({
  name: `Reduction of ${name}`,
  about: `Independent set in a random cubic graph, written as ${kind}.`,
  numbers: { size: 6, seed: 1 },
  sizeName: "Vertices of the cubic graph",
});

export const FAMILIES: Record<Family, Offer> = {
  assignment: {
    name: "Assignment",
    about: "A complete bipartite graph, as in the paper's experiments.",
    numbers: { size: 5, ...drawn },
    sizeName: "Vertices a side",
  },
  costs: {
    name: "Cost matrix",
    about:
      "Rows and columns to pair off, with costs from 1 to 100. The shorter side is all matched.",
    numbers: { rows: 4, columns: 5, ...drawn },
    sizeName: "Vertices a side",
  },
  general: {
    name: "General graph",
    about: "Each pair of vertices is joined with the probability given as density.",
    numbers: { size: 12, density: 0.25, ...drawn },
  },
  geometric: {
    name: "Geometric graph",
    about: "Points in a square, joined when they are close.",
    numbers: { size: 20, ...drawn },
    sense: "min",
  },
  grid: {
    name: "Grid",
    about: "Each vertex is joined to those beside, above and below it.",
    numbers: { rows: 4, columns: 5, ...drawn },
    sizeName: "Vertices a side",
  },
  chain: {
    name: "Chain",
    about: "A path. Chain DP solves its matching in polynomial time.",
    numbers: { size: 8, ...drawn },
  },
  tree: {
    name: "Tree",
    about: "A random tree. Tree DP solves its matching when scenarios are few.",
    numbers: { size: 12, ...drawn },
  },
  market: {
    name: "Sparse market",
    about: "Buyers and sellers on a map, each with a few possible partners nearby.",
    numbers: { size: 12, degree: 3, ...drawn },
    sizeName: "Vertices a side",
  },
  rides: {
    name: "Rides",
    about: "Drivers take nearby riders who are waiting now, or wait for those who may come.",
    numbers: { size: 5, degree: 2, ...drawn },
    sizeName: "Drivers",
  },
  pool: {
    name: "Pool",
    about: "Every pair is worth 4 now and 5 later, but a fifth of the people leave.",
    numbers: { size: 12, degree: 3, ...drawn },
  },
  ratings: {
    name: "Ratings",
    about: "Two sides with a few partners each, rated from 1 to 5, so that many plans tie.",
    numbers: { size: 7, degree: 3, ...drawn },
    sizeName: "Vertices a side",
  },
  streets: {
    name: "Streets",
    about: "A grid with many equal costs. Later, a street costs 0.7 to 1.5 times as much.",
    numbers: { rows: 4, columns: 5, ...drawn },
    sizeName: "Vertices a side",
  },
  bargains: {
    name: "Bargains",
    about: "Every link costs 1 now. Later it is free, or costs 10.",
    numbers: { size: 12, degree: 4, ...drawn },
  },
  "tight-star": {
    name: "Worst case for r scenarios",
    about: "A star on which Apx gets little more than r / (2r − 1) of the optimum.",
    numbers: { size: 4 },
    sizeName: "Scenarios, r",
  },
  "tight-clique": {
    name: "Worst case for degree Δ",
    about: "A graph on which Apx gets little more than (Δ + 1) / (2Δ + 1) of the optimum.",
    numbers: { size: 4 },
    sizeName: "Degree, Δ (even)",
  },
  "theorem-1": reduction("Theorem 1", "a spanning tree problem"),
  "theorem-3": reduction("Theorem 3", "a bipartite matching problem"),
  "theorem-4": reduction("Theorem 4", "a matching problem of degree 3"),
  "remark-2": reduction("Remark 2", "a spanning tree problem of degree 4"),
};
