/** The internal calls behind the playground's Play view. */
import { callWith, toArray, unpackGenerated, unwrap } from "./marshal.ts";
import { readOptions } from "./option-reader.ts";
import { packEdgeIndices } from "./options.ts";
import { SENSES } from "./packed.ts";
import { PROBLEM_IDS } from "./problems.ts";
import type { Answer, PackedGenerated, PackedInstance } from "./packed.ts";
import type { Instance, Problem, Sense } from "./types.ts";

/** In the order of the C++ enumeration. */
const CONFLICTS = ["loop", "shared-vertex", "cycle"] as const;

/** Edges that no solution holds together. */
export interface Conflict {
  kind: (typeof CONFLICTS)[number];
  /** The loop, the two edges that meet, or the cycle in walking order. */
  edges: number[];
  /** The id of the vertex where the loop is, the edges meet or the cycle starts. */
  vertex: string;
}

/** One edge to take now or to give up. */
export interface Hint {
  edge: number;
  take: boolean;
  /** What that changes in the first stage's weight, and in what the scenarios add on average. */
  now: number;
  later: number;
}

export interface ExerciseOptions {
  problem?: Problem;
  sense?: Sense;
  seed?: number;
  /** Twelve vertices and three scenarios, in place of six or eight, and two. */
  large?: boolean;
}

export interface TeachingEngine {
  conflict(
    instance: PackedInstance,
    first: Int32Array,
  ): Answer<{ kind: number; edges: Int32Array; vertex: number } | null>;
  hint(instance: PackedInstance, first: Int32Array, target: Int32Array): Answer<Hint | null>;
  obvious(instance: PackedInstance): Answer<Int32Array>;
  exercise(problem: number, sense: number, seed: number, large: boolean): Answer<PackedGenerated>;
}

/** What an exercise's scenarios are called. */
const WEATHER = ["Sun", "Rain", "Snow"];

type Edges = readonly number[];

export function teachingCalls(engine: TeachingEngine) {
  return {
    /** Why no plan has this first stage, or null if one has. */
    conflict(instance: Instance, first: Edges): Conflict | null {
      const edges = packEdgeIndices(first);
      const [found, ids] = callWith(instance, (packed) => engine.conflict(packed, edges));
      if (!found) return null;
      return {
        kind: CONFLICTS[found.kind],
        edges: toArray(found.edges),
        vertex: ids[found.vertex],
      };
    },

    /** The best move that brings `first` one edge closer to `target`, or null if they are equal. */
    hint(instance: Instance, first: Edges, target: Edges): Hint | null {
      const [from, to] = [first, target].map(packEdgeIndices);
      return callWith(instance, (packed) => engine.hint(packed, from, to))[0];
    },

    /** The edges that are better now than on average later, the best first, while they fit. */
    obviousChoice(instance: Instance): number[] {
      return toArray(callWith(instance, (packed) => engine.obvious(packed))[0]);
    },

    /** A small instance on which the obvious choice and every approximation lose. */
    exercise(settings: ExerciseOptions = {}): Instance {
      const { problem, sense, seed, large } = readOptions(settings, (options) => ({
        problem: options.choice("problem", PROBLEM_IDS) ?? 0,
        sense: options.choice("sense", SENSES) ?? 0,
        seed: options.seed(),
        large: options.flag("large"),
      }));
      const packed = engine.exercise(problem, sense, seed, large);
      const instance = unpackGenerated(unwrap(packed));
      const scenarios = instance.scenarios.map((drawn, s) => ({ ...drawn, name: WEATHER[s] }));
      return { ...instance, scenarios };
    },
  };
}
