/** What crosses to and from wasm/bindings/. Vertices, and the members of enumerations, are indices. */
import type { PackedProgram } from "./formats/write/program.ts";
import type { AlphaSweep, ForeseenPlan, Frontier, ProbabilitySweep } from "./sweeps.ts";
import type { Analysis, Risk } from "./types.ts";

/** In the order of the C++ enumerations. */
export const SENSES = ["max", "min"] as const;
export const WEIGHTS = ["real", "integer"] as const;
export const PROBABILITIES = ["equal", "uneven"] as const;
export const ALGORITHMS = [
  "myopic",
  "apx",
  "refined",
  "heuristic",
  "chain-dp",
  "tree-dp",
  "exact",
] as const;

export interface PackedGraph {
  names: string[];
  /** Two vertices an edge. */
  ends: Int32Array;
}

export interface PackedInstance {
  problem: number;
  sense: number;
  vertexCount: number;
  /** For messages only. */
  names?: string[];
  scenarioNames?: string[];
  /** By vertex, 1 or 0. Without it the default rule applies. */
  required?: Uint8Array;
  /** By vertex. */
  capacity?: Float64Array;
  /** By listed vertex: one price, or one for each scenario. Infinity if it must be filled. */
  penalty?: (number[] | undefined)[];
  ends: Int32Array;
  probabilities: Float64Array;
  first: Float64Array;
  /** At [edge × scenarios + scenario]. Unavailable is the infinity that nobody would choose. */
  second: Float64Array;
}

export interface PackedGenerated extends PackedInstance {
  name: string;
  names: string[];
  /** Two coordinates a vertex, or none at all. */
  positions: Float64Array;
  source: PackedGraph;
}

export interface PackedSolveOptions {
  algorithm?: number;
  alpha?: number;
  timeLimit?: number;
  gap?: number;
  risk?: Required<Risk>;
  take?: Int32Array;
  avoid?: Int32Array;
  traceSteps?: number;
  tables?: boolean;
  /** Returns whether to go on. It must not throw. */
  onProgress?: (
    value: number,
    bound: number,
    nodes: number,
    seconds: number,
    first: Int32Array,
  ) => boolean;
}

export interface PackedGenerateOptions {
  family: number;
  seed: number;
  size?: number;
  scenarios?: number;
  correlated?: boolean;
  density?: number;
  rows?: number;
  columns?: number;
  degree?: number;
  weights?: number;
  maxWeight?: number;
  unavailable?: number;
  probabilities?: number;
  problem?: number;
  sense?: number;
  epsilon?: number;
  graph?: PackedGraph;
}

export interface PackedResult {
  value: number;
  objective: number;
  /** The first stage's edges, then each scenario's. */
  edges: Int32Array;
  stageEnds: Int32Array;
  stageWeights: Float64Array;
  penalties?: Float64Array;
  optimal: boolean;
  bound: number | null;
  guarantee: number | null;
  nodes: number;
  steps?: Record<string, number | string | Int32Array | Float64Array>[];
  truncated?: boolean;
  chains?: {
    vertices: Int32Array;
    w1: Float64Array;
    w2: Float64Array;
    w: Float64Array;
    opt1: number;
    opt2: number;
  }[];
  trees?: { vertex: number; now: number; later: Float64Array }[];
}

/** What a function of the engine returns in place of throwing: `refusal` is the error's code. */
export interface Refusal {
  refusal: string;
  message: string;
}

export type Answer<T> = T | Refusal;

/** Other files declare the calls that they alone make, and internal.ts joins them as `Engine`. */
export interface SolverEngine {
  validate(instance: PackedInstance): Answer<null>;
  solve(instance: PackedInstance, options: PackedSolveOptions): Answer<PackedResult>;
  evaluate(
    instance: PackedInstance,
    first: Int32Array,
    risk?: Required<Risk>,
  ): Answer<PackedResult>;
  required(instance: PackedInstance): Answer<boolean[]>;
  foreseenPlans(instance: PackedInstance): Answer<ForeseenPlan[]>;
  frontier(instance: PackedInstance, tail: number, timeLimit: number): Answer<Frontier>;
  analyze(instance: PackedInstance, options: PackedSolveOptions): Answer<Analysis>;
  sweepAlpha(instance: PackedInstance, timeLimit: number): Answer<AlphaSweep>;
  sweepProbability(
    instance: PackedInstance,
    scenario: number,
    timeLimit: number,
  ): Answer<ProbabilitySweep>;
  refusals(instance: PackedInstance): Answer<Record<"chain-dp" | "tree-dp", string | null>>;
  generate(options: PackedGenerateOptions): Answer<PackedGenerated>;
  independentSet(options: PackedGenerateOptions, first: Int32Array): Answer<string[]>;
  extensiveForm(instance: PackedInstance, options: PackedSolveOptions): Answer<PackedProgram>;
  memory(): { reserved: number; used: number };
}
