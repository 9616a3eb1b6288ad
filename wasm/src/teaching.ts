/** The internal calls behind the playground's Play view and homework. */
import { callWith, toArray, toWeights, unpackGenerated, unwrap } from "./marshal.ts";
import { readOptions } from "./option-reader.ts";
import { packEdgeIndices, readRisk } from "./options.ts";
import { ALGORITHMS, SENSES } from "./packed.ts";
import { PROBLEM_IDS } from "./problems.ts";
import type { Answer, PackedGenerated, PackedInstance } from "./packed.ts";
import type { Algorithm, EvaluateOptions, Instance, Problem, Risk, Sense } from "./types.ts";

/** In the order of the C++ enumeration. */
const CONFLICTS = ["loop", "shared-vertex", "cycle", "unavailable"] as const;
const OBSTACLES = ["too-few-partners", "odd-groups", "cut-off"] as const;

/** Edges that no solution holds together. */
export interface Conflict {
  kind: (typeof CONFLICTS)[number];
  /** The two edges that meet, the cycle in walking order, or the one edge. */
  edges: number[];
  /** The id of the vertex where the loop is, the edges meet or the cycle starts. */
  vertex: string;
}

/** Vertices, by id, that show why a scenario has no solution. */
export interface Obstacle<Vertex = string, Kind = (typeof OBSTACLES)[number]> {
  kind: Kind;
  scenario: number;
  /** Those that cannot all be matched, or are cut off. */
  vertices: Vertex[];
  /** Their only neighbours. */
  partners: Vertex[];
  /** A sentence that names the scenario and all of these. */
  message: string;
}

/** One edge to take now or to give up. */
export interface Hint {
  edge: number;
  take: boolean;
  /** What that changes in the first stage's weight. */
  now: number;
  /** And in what the scenarios add on average; null if one cannot be completed, before or after. */
  later: number | null;
  /** And in the objective, likewise. */
  objective: number | null;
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
  hint(
    instance: PackedInstance,
    first: Int32Array,
    target: Int32Array,
    risk?: Required<Risk>,
  ): Answer<Hint | null>;
  obstacle(instance: PackedInstance, first?: Int32Array): Answer<Obstacle<number, number> | null>;
  obvious(instance: PackedInstance): Answer<Int32Array>;
  exercise(problem: number, sense: number, seed: number, large: boolean): Answer<PackedGenerated>;
  varied(
    instance: PackedInstance,
    share: number,
    seed: number,
  ): Answer<Pick<PackedInstance, "first" | "second">>;
  valueUnder(instance: PackedInstance, algorithm: number, first: Int32Array): Answer<number | null>;
  meanValuePlans(instance: PackedInstance): Answer<number[] | null>;
}

/** What an exercise's scenarios are called. */
const WEATHER = ["Sun", "Rain", "Snow"];

type Edges = readonly number[];

export function teachingCalls(engine: TeachingEngine) {
  return {
    /** Why these edges cannot all be taken now, or null if they can. */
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

    /** The first scenario that has no solution at all or, given a first stage, none with that. */
    obstacle(instance: Instance, first?: Edges): Obstacle | null {
      const edges = first && packEdgeIndices(first);
      const [found, ids] = callWith(instance, (packed) => engine.obstacle(packed, edges), "named");
      if (!found) return null;
      const named = (vertices: number[]) => vertices.map((vertex) => ids[vertex]);
      const { kind, vertices, partners } = found;
      return {
        ...found,
        kind: OBSTACLES[kind],
        vertices: named(vertices),
        partners: named(partners),
      };
    },

    /** The best move that brings `first` one edge closer to `target`, or null if they are equal. */
    hint(instance: Instance, first: Edges, target: Edges, options?: EvaluateOptions): Hint | null {
      const risk = readOptions(options, readRisk);
      const [from, to] = [first, target].map(packEdgeIndices);
      return callWith(instance, (packed) => engine.hint(packed, from, to, risk))[0];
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

    /** The instance with each weight a round number within this share of what it was. */
    varied(instance: Instance, share: number, seed: number): Instance {
      const [{ first, second }] = callWith(instance, (it) => engine.varied(it, share, seed));
      const count = instance.scenarios.length;
      const edges = toWeights(first).map((now, edge) => ({
        ...instance.edges[edge],
        first: now,
        second: toWeights(second, edge * count, (edge + 1) * count),
      }));
      return { ...instance, edges };
    },

    /** The value of the plan that the algorithm would make of this first stage, or null if none. */
    valueUnder(instance: Instance, algorithm: Algorithm, first: Edges): number | null {
      const [index, edges] = [ALGORITHMS.indexOf(algorithm), packEdgeIndices(first)];
      return callWith(instance, (packed) => engine.valueUnder(packed, index, edges))[0];
    },

    /** The value of each plan whose first stage is best under the mean weights; null if too many. */
    meanValuePlans: (instance: Instance): number[] | null =>
      callWith(instance, engine.meanValuePlans)[0],
  };
}
