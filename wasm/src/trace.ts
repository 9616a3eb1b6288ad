/**
 * The steps that the algorithms record. Edges and scenarios are indices into the instance, and
 * vertices into `Trace.vertices`. Weights and values are in the instance's own sense. A later
 * release may add kinds and fields.
 */
export interface Trace {
  steps: Step[];
  /** Whether the algorithm went on beyond the last step kept. */
  truncated: boolean;
  /** The vertices' ids. */
  vertices: string[];
}

export type Step = ApproximationStep | ChainStep | TreeStep | SearchStep;

/** The paper's S¹ (commit), S² (wait) or S³ (commit to less). */
export type PlanNumber = 1 | 2 | 3;

export type ApproximationStep =
  /** The best solution under the first-stage weights. */
  | { kind: "first-solution"; edges: number[]; weight: number }
  /** By edge, the expected weight later, and w¹: the better of that and the weight now. */
  | { kind: "merge-weights"; means: (number | null)[]; weights: (number | null)[] }
  /** The best solution under w¹. */
  | { kind: "merged-solution"; edges: number[]; weight: number }
  /** Its edges, by the stage at which they are better. */
  | { kind: "split"; now: number[]; later: number[] }
  /** What one scenario adds to a plan's first stage. */
  | { kind: "complete"; plan: PlanNumber; scenario: number; edges: number[]; weight: number }
  | { kind: "candidate"; plan: PlanNumber; first: number[]; firstWeight: number; value: number }
  /** This plan does not exist: `scenario` cannot complete it, or with −1 it has no first stage. */
  | { kind: "no-candidate"; plan: PlanNumber; scenario: number }
  /** Φ₁ and Φ₂, by vertex. */
  | { kind: "potentials"; now: number[]; later: number[] }
  /** The test of one edge of S¹'s first stage. It is dropped if one of its ends is `failing`. */
  | { kind: "threshold"; edge: number; alpha: number; ends: number[]; failing: number[] }
  | { kind: "choose"; plan: PlanNumber; value: number };

/** A maximum over j = 2, 3, …, where [j − 1, j] is the last first-stage edge so far. */
export interface ChainMaximum {
  /** For each j, the expected weight of the scenarios' matchings after vertex j. */
  between: number[];
  /** For each j, that plus W(j). */
  terms: number[];
  /** The best j, or −1 if there is none. */
  j: number;
  /** The first stage behind W(j). */
  first: number[];
}

/** The whole plan behind a cell. It is left empty if the chain has over 2,000 scenario weights. */
export interface ChainPlan {
  edges: number[];
  /** For each of `edges`, its scenario, or −1 for the first stage. */
  stages: number[];
}

/** Here k counts a chain's vertices from 1, as in the paper. */
export type ChainStep =
  /** A chain begins: its vertices in order, and the best first-stage edge between each two. */
  | { kind: "chain"; vertices: number[]; edges: number[] }
  /** `before` is the expected weight of the scenarios' matchings on vertices 1 to k − 2. */
  | ({ kind: "chain-w1"; k: number; before: number; value: number } & ChainPlan)
  | ({ kind: "chain-w2"; k: number; value: number | null } & ChainMaximum & ChainPlan)
  | ({ kind: "chain-w"; k: number; first: number[]; value: number } & ChainPlan)
  | ({ kind: "chain-opt1"; value: number } & ChainPlan)
  | ({ kind: "chain-opt2"; value: number } & ChainMaximum & ChainPlan)
  | ({ kind: "chain-best"; first: number[]; value: number } & ChainPlan);

/** One row of a vertex's table, and the plan on its subtree that reaches the value. */
export interface TreeRow {
  vertex: number;
  /** −1 if the vertex is matched now, else the scenarios in which it is matched, as bits. */
  row: number;
  value: number;
  edges: number[];
  /** For each of `edges`, its scenario, or −1 for the first stage. */
  stages: number[];
  children: number[];
  /** For each child, the row of its table that is used, and that row's value. */
  childRows: number[];
  childValues: number[];
}

export type TreeStep =
  | { kind: "tree-leaf"; vertex: number }
  | ({ kind: "tree-cell" } & TreeRow)
  /** The best row at a root. */
  | ({ kind: "tree-best" } & TreeRow);

export interface SearchNode {
  kind: "node";
  id: number;
  /** −1 at the root of a part. */
  parent: number;
  part: number;
  depth: number;
  /** What this problem branches on. */
  on: "vertex" | "edge";
  /** What the branches above have kept for the first stage, and left to the second. */
  now: number[];
  later: number[];
  /** The last of those decisions; −1 and "root" at a root. */
  item: number;
  choice: "now" | "later" | "root";
  /** On the whole instance, if this node is taken for its part; null if it holds no plan. */
  bound: number | null;
  /** The objective of the best plan so far; null if there is none. */
  value: number | null;
  /** The same two for the node's part alone. */
  partBound: number | null;
  partValue: number | null;
  outcome: "pruned" | "branched";
  /** What the node splits on, or −1, and how much of it the relaxation takes now. */
  branch: number;
  share: number;
}

/** The first three are starting plans; "direct" solves a part with no search. */
export type Origin = "heuristic" | "myopic" | "greedy" | "direct" | "relaxation";

export type SearchStep =
  /** The edges that may still be taken now, the independent part of each, and how many parts. */
  | { kind: "presolve"; candidates: number[]; partOf: number[]; parts: number }
  /** A better plan. `node` is −1 if it was found without search, and `part` −1 at the start. */
  | {
      kind: "incumbent";
      value: number;
      first: number[];
      node: number;
      part: number;
      origin: Origin;
    }
  | SearchNode
  | { kind: "finish"; value: number; bound: number; nodes: number };
