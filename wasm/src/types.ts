/** The public data of the API. Everything here is plain data that survives JSON and postMessage. */

import type { Trace } from "./trace.ts";

export type Problem = "matching" | "spanning-tree" | "full-matching";
export type Sense = "max" | "min";

export interface Scenario {
  name: string;
  probability: number;
}

export interface Vertex {
  id: string;
  label?: string;
  x?: number;
  y?: number;
  /** Of a full matching. If any vertex has it or a penalty, just those with `true` are required. */
  required?: boolean;
  /** Of a matching: the vertex's places, that is, how many chosen edges it may have. 1 by default. */
  capacity?: number;
  /**
   * Of a matching: the price of each place that stays empty, in every scenario or in each.
   * null: none may stay empty.
   */
  penalty?: number | null | (number | null)[];
}

/** null: the edge cannot be chosen at that stage. */
export type Weight = number | null;

export interface Edge {
  u: string;
  v: string;
  /** The weight now. */
  first: Weight;
  /** The weight in each scenario. */
  second: Weight[];
}

export interface Instance {
  format: "twostage/1";
  name?: string;
  description?: string;
  problem: Problem;
  sense?: Sense;
  scenarios: Scenario[];
  /** Positions, labels and isolated vertices. An edge may name a vertex that is not listed. */
  vertices?: Vertex[];
  /** An edge is known by its index here. */
  edges: Edge[];
}

export interface ParseOptions {
  /** The file's name: a hint to its format, and what messages call it. */
  name?: string;
  /** Defaults to the file's own, else "matching". */
  problem?: Problem;
  /** Defaults to the file's own, else "max". */
  sense?: Sense;
  /** Read only these cells, such as "B3:F8" or "Costs!B3:F8". Several ranges are several matrices, the first stage first. */
  range?: string | readonly string[];
  /** Whether the first row holds headings. */
  header?: boolean;
  /** The decimal mark. */
  decimal?: "." | ",";
  /** How a table is arranged: a row for each edge, or a matrix for each stage. */
  layout?: "edges" | "matrix";
  /** The two columns that name the ends, by heading or by position from 1. */
  ends?: readonly [string, string];
  /** The column, attribute or matrix of the first stage. */
  first?: string;
  /** Those of the scenarios; `[]` for none. All others are ignored. */
  second?: readonly string[];
  /** Rows, columns or matrices to leave out: by label, or as "row 7", "column E" or "matrix 2". */
  ignore?: readonly string[];
  /** The column that names a row's stage. A pair with no row at a stage is unavailable there. */
  scenario?: string;
  /** The column that gives that stage's probability. */
  probability?: string;
  /** The column, margin or vertex attribute that holds the vertices' capacities. */
  capacity?: string;
  /** The one that holds their penalties. */
  penalty?: string;
  /** One for each scenario, in place of the file's own. */
  probabilities?: readonly number[];
}

export interface Parsed {
  instance: Instance;
  /** Every assumption that was made in reading, as a sentence. */
  warnings: string[];
}

export type Algorithm =
  "myopic" | "apx" | "refined" | "heuristic" | "chain-dp" | "tree-dp" | "exact";

export interface Progress {
  /** The objective of the best plan so far. It is infinite while there is none. */
  value: number;
  /** The optimum is no better than this. */
  bound: number;
  nodes: number;
  seconds: number;
  /** The best plan's first stage; `evaluate` completes it. */
  first: number[];
}

/** Plans for (1 − weight) × the expected outcome + weight × the mean of the worst outcomes. */
export interface Risk {
  /** The share of outcomes that count as the worst: from 0, the worst scenario alone, to 1. */
  tail: number;
  /** From 0 to 1; 1 by default. */
  weight?: number;
}

export interface EvaluateOptions {
  risk?: Risk;
}

/** Edges by their index. The rest of the plan is optimised. */
export interface Pins {
  /** These must be chosen now. */
  take?: readonly number[];
  /** These must not be chosen now. They may be chosen later. */
  avoid?: readonly number[];
}

export interface SolveOptions extends EvaluateOptions, Pins {
  algorithm?: Algorithm | OwnAlgorithm;
  alpha?: number;
  /** Seconds. */
  timeLimit?: number;
  /** Stop once |bound − objective| ≤ gap · |objective|. */
  gap?: number;
  /** Record the algorithm's steps in the result's `trace`. */
  trace?: boolean;
  /** Return the tables of `chain-dp` or `tree-dp` in the result's `tables`. */
  tables?: boolean;
  /** Called as the exact search advances. Return `false` to stop it. */
  onProgress?: (progress: Progress) => unknown;
}

export interface Result {
  /** The expected value. */
  value: number;
  /** Equals `value` unless a risk is set. `status` and `bound` refer to it. */
  objective: number;
  /** Indices of the first-stage edges, ascending. */
  first: number[];
  /** For each scenario, the indices of the edges that it adds. */
  second: number[][];
  /** `optimal` is proven to a relative 1e-9. */
  status: "optimal" | "feasible";
  bound: number | null;
  guarantee: number | null;
  /** The weight of the first-stage edges. */
  firstValue: number;
  /** For each scenario, the weight of its edges and penalties, before its probability. */
  secondValues: number[];
  /** The penalties' part of each of those, if the instance has any. It is negative in a maximum. */
  penalties?: number[];
  /** Nodes that the exact search visited; 0 for the other algorithms. */
  nodes: number;
  trace?: Trace;
  tables?: Tables;
}

/** The linear relaxation's optimum. */
export interface Relaxation {
  /** No plan's expected value is better. */
  bound: number;
  /** For each edge, the share of it that is taken now: from 0 to 1. */
  first: number[];
}

/**
 * Returns the indices of the edges to take now, and each scenario is then completed optimally. Or it
 * returns a whole plan, such as a `Result`, which is scored as it is. `instance` is its own copy.
 */
export type OwnAlgorithm = (
  instance: Instance,
  tools: Tools,
) => readonly number[] | { first: readonly number[]; second?: readonly (readonly number[])[] };

export interface Tools {
  solve(instance: Instance, options?: SolveOptions): Result;
  evaluate(instance: Instance, first: readonly number[], options?: EvaluateOptions): Result;
  relax(instance: Instance): Relaxation;
  /** The edges, ascending, of a best solution under one weight an edge that holds the `fixed` ones. */
  best(instance: Instance, weights: ArrayLike<Weight>, fixed?: readonly number[]): number[];
  /** In [0, 1). The instance's weights are the seed, so one instance always gives one plan. */
  random(): number;
}

export interface WorstCase {
  instance: Instance;
  /** The algorithm's value on it over the proven optimum; 0 if it gives no plan. */
  ratio: number;
}

/** The worst instance so far, which may be yet to be simplified. */
export interface WorstCaseProgress extends WorstCase {
  tries: number;
  seconds: number;
}

export interface WorstCaseOptions {
  algorithm: Algorithm | OwnAlgorithm;
  alpha?: number;
  /** "matching" by default. It is maximised. */
  problem?: Problem;
  /** From 1 to 10; 2 by default. */
  scenarios?: number;
  /** From 2 to 12 vertices: a side for matchings, and in all for trees. */
  size?: number;
  /** A whole number; 1 by default. */
  seed?: number;
  /** How many instances to try; 60,000 by default. */
  tries?: number;
  /** Seconds. */
  timeLimit?: number;
  /** Return `false` to stop, and get the worst instance so far. */
  onProgress?: (progress: WorstCaseProgress) => unknown;
}

export type AnalyzeOptions = Pick<SolveOptions, "timeLimit" | "gap" | "onProgress" | keyof Pins>;

export type Interval = [low: number, high: number];

/**
 * What information is worth. In either sense, `evpi` and `vss` are at least 0. Where unavailable
 * edges leave no mean-value plan, all that is about it is null.
 */
export interface Analysis {
  /** The best plan's value; if the status is "feasible", the best found. */
  optimum: number;
  /** The expected optimum if the scenario were known from the start. */
  waitAndSee: number;
  /** The value of the first stage that is best under the mean weights. */
  meanValuePlan: number | null;
  /** The expected value of perfect information: from `optimum` to `waitAndSee`. */
  evpi: number;
  /** The value of the stochastic solution: from `meanValuePlan` to `optimum`. */
  vss: number | null;
  status: Result["status"];
  /** Where the true values lie if the status is "feasible", else null. */
  intervals: {
    optimum: Interval;
    evpi: Interval;
    vss: Interval | null;
    /** Each only if the call was stopped even before that value was known. */
    waitAndSee?: Interval;
    meanValuePlan?: Interval;
  } | null;
  /** The first stages behind `optimum` and `meanValuePlan`. */
  first: number[];
  meanValueFirst: number[] | null;
  /** For each scenario, the whole weight of what is chosen now and in it. */
  outcomes: { optimum: number[]; waitAndSee: number[]; meanValuePlan: number[] | null };
}

/** A later weight is the weight now, times 1 + `markup`, times a random factor of mean 1. */
export interface ScenarioModel {
  /** "normal" by default. */
  noise?: "normal" | "lognormal" | "uniform";
  /** The factor's standard deviation or, if uniform, its half-width; 0.3 by default. */
  spread?: number;
  /** The share of the noise's variance that all edges have in common. */
  shared?: number;
  markup?: number;
  /** The chance that a scenario lacks an edge. */
  edgeUnavailable?: number;
  /** The chance that it lacks every edge at a vertex. */
  vertexUnavailable?: number;
}

export interface SampleOptions {
  scenarios: number;
  /** A whole number; 1 by default. */
  seed?: number;
  /** Without it, draws are from the instance's own scenarios, by their probabilities. */
  model?: ScenarioModel;
}

export interface AssessProgress {
  done: number;
  batches: number;
}

export interface AssessOptions extends Partial<SampleOptions> {
  /** How many fresh samples; 30 by default, of 20 `scenarios` each. */
  batches?: number;
  /** 0.95 by default. */
  confidence?: number;
  /** Seconds, for all the batches. */
  timeLimit?: number;
  /** Return `false` to stop, and get the result of the batches done. */
  onProgress?: (progress: AssessProgress) => unknown;
}

/** A mean, and its confidence interval. */
export interface Estimate {
  mean: number;
  low: number;
  high: number;
}

export interface Assessment {
  /** The first stage's true expected value. */
  value: Estimate;
  /** Its distance from the true optimum, which lies between 0 and `high`. */
  gap: { mean: number; high: number };
  /** How many were done. */
  batches: number;
  /** In how many a bound stood in for the optimum, which widens the gap. */
  unproven: number;
}

/**
 * The paper's Table 1 for one chain, whose vertices are numbered 1 to n. Each column has an entry
 * for k = 2 to n, about the plans on vertices 1 to k that take the edge [k − 1, k] now.
 */
export interface ChainTable {
  /** In order along the chain. */
  vertices: string[];
  /** The best that takes no other edge now. */
  w1: number[];
  /** The best that takes another, or null (−∞) if there is no room for one. */
  w2: (number | null)[];
  /** The better of the two. */
  w: number[];
  /** The best plan on the whole chain with no first stage. */
  opt1: number;
  /** The best with one. */
  opt2: number;
}

/** The paper's Table 2 for one vertex: the best plans on its subtree. null is −∞. */
export interface TreeTable {
  vertex: string;
  /** With the vertex matched in the first stage. */
  now: number | null;
  /** At b: with the vertex matched in just those scenarios s for which bit s of b is set. */
  later: (number | null)[];
}

export interface Tables {
  /** From `chain-dp`: one for each component with an edge. */
  chains: ChainTable[];
  /** From `tree-dp`: one for each vertex with an edge, children first. */
  trees: TreeTable[];
}

export type Family =
  | "assignment"
  | "general"
  | "geometric"
  | "grid"
  | "chain"
  | "tree"
  | "tight-star"
  | "tight-clique"
  | "theorem-1"
  | "theorem-3"
  | "theorem-4"
  | "remark-2"
  | "market"
  | "rides"
  | "pool"
  | "ratings"
  | "streets"
  | "bargains"
  | "costs"
  | "two-scenarios"
  | "three-scenarios";

/** A family ignores the options that are not about it. */
export interface GenerateOptions {
  family: Family;
  /** A whole number; 1 by default. */
  seed?: number;
  /** Vertices (a side, for assignments and grids); r for `tight-star`; Δ for `tight-clique`. */
  size?: number;
  scenarios?: number;
  /** Whether an edge's weights in the scenarios lie close together. */
  correlated?: boolean;
  /** Of `general` and `geometric`: the share of the pairs that are joined. */
  density?: number;
  rows?: number;
  columns?: number;
  /** Of `geometric` and the sparse families: about how many neighbours a vertex has. */
  degree?: number;
  weights?: "real" | "integer";
  /** Where weights are drawn evenly from 1 up, the largest. A small one gives many ties. */
  maxWeight?: number;
  probabilities?: "equal" | "uneven";
  /** The chance that a weight is `null`. The instance still has a plan. */
  unavailable?: number;
  problem?: Problem;
  sense?: Sense;
  /** Of the tight families; 0.01 by default. */
  epsilon?: number;
  /** What a reduction starts from. Without it, a random cubic graph of `size` vertices. */
  graph?: {
    vertices?: readonly (string | number)[];
    edges: readonly (readonly [string | number, string | number])[];
  };
}
