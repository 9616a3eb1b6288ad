/** All that TypeScript knows of each problem. The mathematics is in core/problems. */
import type { Problem, Sense } from "./types.ts";

export interface ProblemFacts {
  /** What a sentence calls one solution. */
  noun: string;
  senses: readonly Sense[];
  /** What a solution is: edges that never touch, or edges that join every vertex. */
  shape: "pairs" | "tree";
  /** Whether every required vertex must be matched. */
  covers: boolean;
  /** What the chosen edges must do in every scenario, as a clause. */
  rule: string;
}

/** In the order of the engine's `Problem`. */
export const PROBLEMS: Record<Problem, ProblemFacts> = {
  matching: {
    noun: "matching",
    senses: ["max"],
    shape: "pairs",
    covers: false,
    rule: "no two chosen edges may touch",
  },
  "spanning-tree": {
    noun: "spanning tree",
    senses: ["max", "min"],
    shape: "tree",
    covers: false,
    rule: "the chosen edges must join all vertices without a cycle",
  },
  "full-matching": {
    noun: "assignment",
    senses: ["max", "min"],
    shape: "pairs",
    covers: true,
    rule: "everyone who needs a partner must get exactly one",
  },
};

export const PROBLEM_IDS = Object.keys(PROBLEMS) as Problem[];

export const isProblem = (value: unknown): value is Problem =>
  PROBLEM_IDS.includes(value as Problem);
