/** The generators as the Generate dialog offers them, with sizes that draw well. */
import type { GenerateOptions, Sense } from "#wasm/model";
import { selectField } from "./choices.ts";

export type Family = GenerateOptions["family"];
export type Numbers = Partial<
  Record<
    "size" | "rows" | "columns" | "density" | "degree" | "unavailable" | "scenarios" | "seed",
    number
  >
>;

interface Offer {
  about: string;
  /** The fields to ask for, with their first values. */
  numbers: Numbers;
  sizeName?: string;
  /** The sense to start with, where the other one draws better than the family's own. */
  sense?: Sense;
}

const drawn = { scenarios: 3, seed: 1, unavailable: 0 };

/** For the reductions that put two more vertices on each edge. */
const smallest = { size: 4, seed: 1 };

const reduction = (kind: string): Offer => ({
  about: `Independent set in a random cubic graph, written as ${kind}.`,
  numbers: { size: 6, seed: 1 },
  sizeName: "Vertices of the cubic graph",
});

export const FAMILIES: Record<Family, Offer> = {
  assignment: {
    about: "A complete bipartite graph, as in the paper's experiments.",
    numbers: { size: 5, ...drawn },
    sizeName: "Vertices a side",
  },
  costs: {
    about:
      "Rows and columns to pair off, with costs from 1 to 100. The shorter side is all matched.",
    numbers: { rows: 4, columns: 5, ...drawn },
    sizeName: "Vertices a side",
  },
  general: {
    about: "Each pair of vertices is joined with the probability given as density.",
    numbers: { size: 12, density: 0.25, ...drawn },
  },
  geometric: {
    about: "Points in a square, joined when they are close.",
    numbers: { size: 20, ...drawn },
    sense: "min",
  },
  grid: {
    about: "Each vertex is joined to those beside, above and below it.",
    numbers: { rows: 4, columns: 5, ...drawn },
    sizeName: "Vertices a side",
  },
  chain: {
    about: "A path. Chain DP solves its matching in polynomial time.",
    numbers: { size: 8, ...drawn },
  },
  tree: {
    about: "A random tree. Tree DP solves its matching when scenarios are few.",
    numbers: { size: 12, ...drawn },
  },
  market: {
    about: "Buyers and sellers on a map, each with a few possible partners nearby.",
    numbers: { size: 12, degree: 3, ...drawn },
    sizeName: "Vertices a side",
  },
  rides: {
    about: "Drivers take nearby riders who are waiting now, or wait for those who may come.",
    numbers: { size: 5, degree: 2, ...drawn },
    sizeName: "Drivers",
  },
  pool: {
    about: "Every pair is worth 4 now and 5 later, but a fifth of the people leave.",
    numbers: { size: 12, degree: 3, ...drawn },
  },
  ratings: {
    about: "Two sides with a few partners each, rated from 1 to 5, so that many plans tie.",
    numbers: { size: 7, degree: 3, ...drawn },
    sizeName: "Vertices a side",
  },
  streets: {
    about: "A grid with many equal costs. Later, a street costs 0.7 to 1.5 times as much.",
    numbers: { rows: 4, columns: 5, ...drawn },
    sizeName: "Vertices a side",
  },
  bargains: {
    about: "Every link costs 1 now. Later it is free, or costs 10.",
    numbers: { size: 12, degree: 4, ...drawn },
  },
  "tight-star": {
    about: "A star on which Apx gets little more than r / (2r − 1) of the optimum.",
    numbers: { size: 4 },
    sizeName: "Scenarios, r",
  },
  "tight-clique": {
    about: "A graph on which Apx gets little more than (Δ + 1) / (2Δ + 1) of the optimum.",
    numbers: { size: 4 },
    sizeName: "Degree, Δ (even)",
  },
  "theorem-1": reduction("a spanning tree problem"),
  "theorem-3": reduction("a bipartite matching problem"),
  "theorem-4": reduction("a matching problem of degree 3"),
  "remark-2": reduction("a spanning tree problem of degree 4"),
  "two-scenarios": { ...reduction("a matching problem with two scenarios"), numbers: smallest },
  "three-scenarios": {
    ...reduction("a spanning tree problem with three scenarios"),
    numbers: smallest,
  },
};

const SIDES = "Pairs across two sides";
const PAIRS = "Pairs within one group";
const NETWORKS = "Networks to connect";
const PAPER = "The paper's hard cases";
const FIXED = "Hard with few scenarios";

/** Each family's line in the list and its group, in the list's order. */
const LISTED: Record<Family, [text: string, group: string]> = {
  assignment: ["Assignment: any worker can take any job", SIDES],
  costs: ["Cost matrix: the cheapest assignment", SIDES],
  market: ["Market: buyers and a few sellers nearby", SIDES],
  rides: ["Rides: drivers, and riders who may come", SIDES],
  ratings: ["Ratings: scores from 1 to 5, with many ties", SIDES],
  general: ["General graph: edges at random", PAIRS],
  pool: ["Pool: people who may leave if kept waiting", PAIRS],
  chain: ["Chain: vertices in one line", PAIRS],
  tree: ["Tree: branches without a cycle", PAIRS],
  grid: ["Grid: rows and columns of neighbours", NETWORKS],
  geometric: ["Geometric graph: places on a map", NETWORKS],
  streets: ["Streets: a grid with many equal costs", NETWORKS],
  bargains: ["Bargains: links that turn out free or dear", NETWORKS],
  "tight-star": ["Star: Apx's worst case for r scenarios", PAPER],
  "tight-clique": ["Clique: Apx's worst case for degree Δ", PAPER],
  "theorem-1": ["Theorem 1: spanning trees are hard", PAPER],
  "remark-2": ["Remark 2: trees are hard at degree 4", PAPER],
  "theorem-3": ["Theorem 3: bipartite matching is hard", PAPER],
  "theorem-4": ["Theorem 4: matching is hard at degree 3", PAPER],
  "two-scenarios": ["Two scenarios: matching is hard already", FIXED],
  "three-scenarios": ["Three scenarios: spanning trees are hard", FIXED],
};

export function familySelect(current: Family, choose: (family: Family) => void) {
  const options = Object.entries(LISTED).map(([id, line]) => [id as Family, ...line] as const);
  return selectField("Family", options, current, choose);
}
