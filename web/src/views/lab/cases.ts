/** Single results, which the tables and plots point at and the playground opens. */
import {
  cellName,
  instanceOptions,
  isOurs,
  ratioText,
  type CellSummary,
  type Method,
  type Outcome,
  type Study,
  type Trial,
} from "#wasm/experiment";
import { ALGORITHMS } from "../../format.ts";
import { openFrom, type Reader } from "../../state/opening.ts";
import type { Notice } from "../../state/state.ts";
import type { Store } from "../../state/store.ts";
import { FILES_GONE, filesOf } from "./files.ts";

/** One method on one instance. */
export interface Case {
  cell: CellSummary;
  method: Method;
  trial: Trial;
  outcome: Outcome;
}

export type OpenCase = (chosen: Case) => void;

export const algorithmTitle = (algorithm: string) =>
  isOurs(algorithm) ? ALGORITHMS[algorithm].name : algorithm;

export const methodTitle = ({ algorithm, alpha }: Method) =>
  algorithmTitle(algorithm) + (alpha === undefined ? "" : `, α = ${alpha}`);

/** Such as "Apx (size 10, r = 5)". The one cell of a study of files has no name. */
export const inCell = (what: string, cell: CellSummary) =>
  cellName(cell) ? `${what} (${cellName(cell)})` : what;

/** Those of the cell's method at this position. */
export const casesOf = (cell: CellSummary, at: number): Case[] =>
  cell.trials.map((trial) => ({
    cell,
    method: cell.methods[at],
    trial,
    outcome: trial.outcomes[at],
  }));

/** The first item with the least score. */
export function least<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  return items.reduce<T | undefined>(
    (best, item) => (best === undefined || score(item) < score(best) ? item : best),
    undefined,
  );
}

export const worstOf = (cases: readonly Case[]) => least(cases, ({ outcome }) => outcome.ratio);

/** Such as "ratio 0.8123", with a word of caution where the optimum is unproven. */
export const ratioPhrase = ({ trial, outcome }: Case) =>
  `ratio ${ratioText(outcome.ratio, 4)}${trial.proven ? "" : " against the bound"}`;

/** Shows the instance in the solve view, with the method's plan and a way back. */
export async function openCase(store: Store, study: Study, chosen: Case): Promise<void> {
  const { cell, method, trial } = chosen;
  const name = trial.file ?? `instance ${trial.index + 1} of the experiment`;
  const notice: Notice = {
    kind: "info",
    text: `This is ${inCell(name, cell)}. ${methodTitle(method)}: ${ratioPhrase(chosen)}.`,
    action: { label: "Back to the lab", run: () => store.update({ view: "lab", notices: [] }) },
  };
  const source: Reader = async (solver, signal) => {
    const instance = study.files
      ? filesOf(study)?.[trial.index].instance
      : await solver.call("generate", [instanceOptions(study, trial.index)], { signal });
    if (!instance) throw new Error(FILES_GONE);
    return { instance, warnings: [] };
  };
  const { alpha = store.state.alpha } = method;
  const algorithm = isOurs(method.algorithm) ? method.algorithm : "own";
  await openFrom(store, name, source, { view: "solve", algorithm, alpha, notices: [notice] });
}
