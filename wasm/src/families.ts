/** The families of `generate` with their defaults, from the table that the engine is built with. */
import table from "../../core/generators/families.json";
import { PROBLEMS } from "./problems.ts";
import type { Family, GenerateOptions, Problem, Sense } from "./types.ts";

/** A row has a key for each option that is about the family; null if the others decide its default. */
export interface FamilyDefaults {
  kind: "random" | "tight" | "reduction";
  problem: Problem;
  sense?: Sense;
  size: number;
  scenarios?: number;
  weights?: GenerateOptions["weights"];
  density?: number | null;
  degree?: number;
  maxWeight?: number;
  probabilities?: GenerateOptions["probabilities"];
}

export const FAMILY_DEFAULTS = table as Record<Family, FamilyDefaults>;

/** In the order of the C++ enumeration. */
export const FAMILIES = Object.keys(FAMILY_DEFAULTS) as Family[];

export const usualProblem = (family: Family): Problem => FAMILY_DEFAULTS[family].problem;

/** The family's own sense, if the problem can have it. */
export function usualSense(family: Family, problem = usualProblem(family)): Sense {
  const { sense = "max" } = FAMILY_DEFAULTS[family];
  return PROBLEMS[problem].senses.includes(sense) ? sense : "max";
}

/** Whether its weights are drawn at random, for any problem and any number of scenarios. */
export const isRandom = (family: Family): boolean => FAMILY_DEFAULTS[family].kind === "random";

export const hasDensity = (family: Family): boolean => "density" in FAMILY_DEFAULTS[family];
