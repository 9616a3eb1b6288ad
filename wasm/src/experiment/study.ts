/** What an experiment asks, and the numbered instances that follow from it. */
import type { Algorithm, Family, GenerateOptions, Instance, Problem, Sense } from "../types.ts";

/** Lists are in a fixed order and without repeats, so that equal studies look equal. */
export interface Study {
  /** A study of files has none of these three, no seed, empty lists, and a repetition a file. */
  family?: Family;
  problem?: Problem;
  sense?: Sense;
  /** A digest of the files' names and instances, which travel beside the study. */
  files?: string;
  /** The user's algorithm: the name that it is registered under, and a digest of its text. */
  code?: { name: string; digest: string };
  /** Whether the linear relaxation is solved too, for the gaps. */
  relax?: true;
  /** Empty for the paper's constructions, whose size fixes their weights and scenarios. */
  kinds: Kind[];
  sizes: number[];
  /** Empty for the constructions too. */
  scenarios: number[];
  density?: number;
  weights?: GenerateOptions["weights"];
  /** The share of weights that are unavailable, if it is not 0. */
  unavailable?: number;
  /** Beside `exact`, which always runs. */
  algorithms: Algorithm[];
  alphas: number[];
  repetitions: number;
  seed?: number;
  /** Of each exact search. Unlike a time limit it stops at the same point on every machine. */
  workLimit: number;
  timeLimit?: number;
  /** Whether rows and summaries report times, which no two runs share. */
  times: boolean;
}

export interface StudyFile {
  name: string;
  instance: Instance;
}

export const KINDS = ["correlated", "uncorrelated"] as const;
export type Kind = (typeof KINDS)[number];

/** One row of the paper's tables: the settings that its instances share. */
export interface Cell {
  kind?: Kind;
  size?: number;
  scenarios?: number;
}

export interface Method {
  /** One of ours, or the name of the user's. */
  algorithm: string;
  alpha?: number;
}

/** How one method did on one instance; see core/experiment/trial.hpp. */
export interface Outcome {
  /** NaN if the method found no plan. Its ratio is then 0. */
  value: number;
  ratio: number;
  firstShare: number;
  deviation: number;
  guarantee: number | null;
  seconds: number;
  /** |the relaxation's bound − value| / |value|, where that is known. */
  gap?: number;
  /** Why what the user's algorithm returned is no plan. */
  note?: string;
}

export interface Trial {
  /** The instance's place in the study, from 0: cell by cell, and in each by repetition. */
  index: number;
  /** Its name, in a study of files. */
  file?: string;
  scenarios: number;
  /** The linear relaxation's bound, if it was asked for and the instance is not too large. */
  relaxation?: number;
  /** The optimum if `proven`, else a bound on it. */
  reference: number;
  proven: boolean;
  /** In the order of `methodsOf`. */
  outcomes: Outcome[];
}

/** Part `part` of `parts`, counted from 1. */
export interface Shard {
  part: number;
  parts: number;
}

const orNone = <T>(items: T[]) => (items.length > 0 ? items : [undefined]);

export const cellCount = ({ kinds, sizes, scenarios }: Study) =>
  orNone(kinds).length * orNone(sizes).length * orNone(scenarios).length;

export const instanceCount = (study: Study) => cellCount(study) * study.repetitions;

/** The cell that an instance belongs to. */
export function cellOf({ kinds, sizes, scenarios, repetitions }: Study, index: number): Cell {
  const cell = Math.floor(index / repetitions);
  const counts = orNone(scenarios).length;
  return {
    kind: kinds[Math.floor(cell / counts / sizes.length)],
    size: sizes[Math.floor(cell / counts) % sizes.length],
    scenarios: scenarios[cell % counts],
  };
}

/** The exact search comes first, and the user's algorithm last. */
export const methodsOf = ({ algorithms, alphas, code }: Study): Method[] => [
  { algorithm: "exact" },
  ...algorithms.flatMap((algorithm): Method[] =>
    algorithm === "heuristic" ? alphas.map((alpha) => ({ algorithm, alpha })) : [{ algorithm }],
  ),
  ...(code ? [{ algorithm: code.name }] : []),
];

export const rowCount = (study: Study) => instanceCount(study) * methodsOf(study).length;

/** Such as "uncorrelated, size 10, r = 5". */
export const cellName = ({ kind, size, scenarios }: Partial<Cell>) =>
  [kind, size && `size ${size}`, scenarios && `r = ${scenarios}`].filter(Boolean).join(", ");

export const methodName = ({ algorithm, alpha }: Method) =>
  alpha === undefined ? algorithm : `${algorithm} (α = ${alpha})`;

/** Eleven digits, which a spreadsheet shows and saves without rounding. */
const SEED_BITS = 36;

/**
 * A cell's instances have consecutive seeds, from the FNV-1a hash of the study's seed and the cell.
 * So adding cells or repetitions to a study changes none of the instances that it had.
 * Saved results depend on this function: it must never change.
 */
function firstSeed(seed: number, { kind = "uncorrelated", size, scenarios = 0 }: Cell): number {
  let hash = 0xcbf29ce484222325n;
  for (const character of `${seed} ${size} ${scenarios} ${kind}`) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(character.charCodeAt(0))) * 0x100000001b3n);
  }
  return Number(hash >> BigInt(64 - SEED_BITS));
}

/** What `generate` needs to draw an instance of a study that has a family. */
export function instanceOptions(study: Study, index: number): GenerateOptions {
  const { problem, sense, density, weights, unavailable } = study;
  const family = study.family!;
  const cell = cellOf(study, index);
  const seed = firstSeed(study.seed!, cell) + (index % study.repetitions);
  const { size, scenarios } = cell;
  const correlated = cell.kind === "correlated";
  const options = { family, problem, sense, size, scenarios, correlated, density, weights, seed };
  return unavailable ? { ...options, unavailable } : options;
}

/** The indices of a shard's instances. Each shard takes from every cell, to even out the work. */
export function indicesOf(study: Study, { part, parts }: Shard = { part: 1, parts: 1 }): number[] {
  const indices = [];
  for (let index = part - 1, end = instanceCount(study); index < end; index += parts) {
    indices.push(index);
  }
  return indices;
}

/** The cells in turn, so that a run stopped early has some of each, and a bad cell shows at once. */
export const acrossCells = ({ repetitions }: Study, indices: number[]) =>
  [...indices].sort((a, b) => (a % repetitions) - (b % repetitions) || a - b);
