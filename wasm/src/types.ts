/** The public data of the API. Everything here is plain data that survives JSON and postMessage. */

export type Problem = "matching" | "spanning-tree";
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
}

export interface Edge {
  u: string;
  v: string;
  /** The weight now. */
  first: number;
  /** The weight in each scenario. */
  second: number[];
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
}

export interface Parsed {
  instance: Instance;
  /** Every assumption that was made in reading, as a sentence. */
  warnings: string[];
}

export type Algorithm =
  "myopic" | "apx" | "refined" | "heuristic" | "chain-dp" | "tree-dp" | "exact";

export interface Progress {
  /** Of the best plan so far. */
  value: number;
  /** The optimum is no better than this. */
  bound: number;
  nodes: number;
  seconds: number;
  /** The best plan's first stage; `evaluate` completes it. */
  first: number[];
}

export interface SolveOptions {
  algorithm?: Algorithm;
  alpha?: number;
  /** Seconds. */
  timeLimit?: number;
  /** Stop once |bound − value| ≤ gap · |value|. */
  gap?: number;
  trace?: boolean;
  /** Called as the exact search advances. Return `false` to stop it. */
  onProgress?: (progress: Progress) => unknown;
}

export interface Result {
  value: number;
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
  /** For each scenario, the weight of the edges that it adds, before its probability. */
  secondValues: number[];
  /** Nodes that the exact search visited; 0 for the other algorithms. */
  nodes: number;
}
