/** The internal calls that show a bound being made. core/teaching/apart.hpp has the mathematics. */
import { callWith } from "./marshal.ts";
import { readOptions } from "./option-reader.ts";
import { packEdgeIndices, readRisk } from "./options.ts";
import type { Answer, PackedInstance } from "./packed.ts";
import type { ForeseenPlan } from "./sweeps.ts";
import type { EvaluateOptions, Instance, Risk } from "./types.ts";

/** The scenarios, each solved alone with a first stage of its own. */
export interface Apart {
  /** How often the prices have been moved. */
  round: number;
  /** By scenario, what is added to each edge's weight now. An edge's prices average 0. */
  prices: number[][];
  /** By scenario. The outcomes include the prices. */
  plans: ForeseenPlan[];
  /** The edges that some possible scenarios take now and others do not. */
  disputed: number[];
  /** For each of those, the probability of the scenarios that do. */
  shares: number[];
  bound: number;
}

export interface ApartEngine {
  solveApart(instance: PackedInstance, prices: number[][], like: Int32Array): Answer<Apart>;
  priceRounds(instance: PackedInstance, target: Int32Array, risk?: Required<Risk>): Answer<Apart[]>;
}

export function apartCalls(engine: ApartEngine) {
  return {
    /** A scenario that can do as well with the first stage `like` takes that. */
    solveApart(
      instance: Instance,
      { prices = [], like = [] }: { prices?: number[][]; like?: number[] } = {},
    ): Apart {
      const edges = packEdgeIndices(like);
      return callWith(instance, (packed) => engine.solveApart(packed, prices, edges))[0];
    },

    /** Up to three ever tighter bounds, from no prices towards those that prove `target` best. */
    priceRounds(instance: Instance, target: readonly number[], options?: EvaluateOptions): Apart[] {
      const risk = readOptions(options, readRisk);
      const edges = packEdgeIndices(target);
      return callWith(instance, (packed) => engine.priceRounds(packed, edges, risk))[0];
    },
  };
}
