/** Trials gathered by cell and method. The statistics themselves come from the engine. */
import { packOutcomes } from "./outcomes.ts";
import { published, type Published } from "./published.ts";
import { cellCount, cellOf, methodsOf } from "./study.ts";
import type { Cell, Method, Study, Trial } from "./study.ts";

export interface Estimate {
  min: number;
  mean: number;
  max: number;
  /** Half the width of the mean's 95% interval; null for a single instance. */
  margin: number | null;
}

export interface Statistics {
  ratio: Estimate;
  firstShare: Estimate;
  deviation: Estimate;
  seconds: Estimate;
  /** How many were solved optimally, and the 95% interval for that share. */
  optimal: { count: number; low: number; high: number };
  /** The ratio that is guaranteed on all of the instances. */
  guarantee: number | null;
  /** To the linear relaxation, over the instances that have one. */
  gap?: Estimate;
}

export interface MethodSummary extends Method {
  /** Missing until the cell has a trial. */
  measured?: Statistics;
  published?: Published;
}

export interface CellSummary extends Cell {
  /** In the order of their indices, whatever order they finished in. */
  trials: Trial[];
  unproven: number;
  /** The exact search first. */
  methods: MethodSummary[];
}

/** Every cell of the study, with nothing measured yet. */
export function outline(study: Study): CellSummary[] {
  return Array.from({ length: cellCount(study) }, (_, at) => {
    const cell = cellOf(study, at * study.repetitions);
    const methods = methodsOf(study).map((it) => ({
      ...it,
      published: published(study, cell, it),
    }));
    return { ...cell, trials: [], unproven: 0, methods };
  });
}

/** `measure` is the internal call `summarize`, wherever it runs. */
export async function summarize(
  study: Study,
  trials: readonly Trial[],
  measure: (samples: Float64Array[]) => Statistics[] | Promise<Statistics[]>,
): Promise<CellSummary[]> {
  const cells = outline(study);
  for (const trial of inOrder(trials)) {
    const cell = cells[Math.floor(trial.index / study.repetitions)];
    cell.trials.push(trial);
    if (!trial.proven) cell.unproven++;
  }
  const begun = cells.filter((cell) => cell.trials.length > 0);
  const samples = begun.flatMap((cell) =>
    cell.methods.map((_, method) => packOutcomes(cell.trials.map((it) => it.outcomes[method]))),
  );
  const statistics = await measure(samples);
  begun.flatMap((cell) => cell.methods).forEach((it, at) => (it.measured = statistics[at]));
  return cells;
}

export const inOrder = (trials: readonly Trial[]) => [...trials].sort((a, b) => a.index - b.index);
