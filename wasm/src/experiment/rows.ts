/**
 * Trials as CSV: a row for each instance and method, with nothing above the header and no comments,
 * so that any tool opens it. The first row's last cell defines the study.
 */
import { csvRow, type CsvCell } from "../formats/write/cells.ts";
import { optionsText, shardText } from "./settings.ts";
import { instanceOptions, methodsOf, type Shard, type Study, type Trial } from "./study.ts";
import { inOrder } from "./summary.ts";

export const FORMAT = "twostage-experiment/1";

/** What a result file says about itself. */
export interface Definition {
  study: Study;
  /** Of the solver. Another may choose differently among equally good plans. */
  release: string;
  shard?: Shard;
}

/** `optimal` is last and never empty, so a row that has it was not cut short. */
export const COLUMNS = [
  "instance",
  "file",
  "family",
  "problem",
  "sense",
  "size",
  "scenarios",
  "correlated",
  "density",
  "weights",
  "unavailable",
  "seed",
  "algorithm",
  "alpha",
  "value",
  "reference",
  "proven",
  "ratio",
  "guarantee",
  "first_share",
  "deviation",
  "relaxation",
  "gap",
  "seconds",
  "note",
  "optimal",
] as const;
export type Column = (typeof COLUMNS)[number];
export type Row = Partial<Record<Column, CsvCell>>;

/** Some columns are there only in a study that can fill them. */
export function columnsOf({ files, family, unavailable, relax, times, code }: Study): Column[] {
  const drawn = ["family", "problem", "sense", "size", "correlated", "density", "weights", "seed"];
  const needs: Partial<Record<Column, unknown>> = {
    ...Object.fromEntries(drawn.map((column) => [column, family])),
    ...{ file: files, unavailable, relaxation: relax, gap: relax, seconds: times, note: code },
  };
  return COLUMNS.filter((column) => !(column in needs) || needs[column]);
}

/** The cells that say which instance a row is about. */
export function instanceCells(study: Study, index: number): Row {
  if (study.files) return {};
  const { correlated, graph, ...options } = instanceOptions(study, index);
  return { ...options, correlated: Number(correlated) };
}

export function rowsOf(study: Study, trial: Trial): Row[] {
  const cells = instanceCells(study, trial.index);
  return methodsOf(study).map((method, at) => {
    const { value, ratio, guarantee, firstShare, deviation, seconds, gap, note } =
      trial.outcomes[at];
    return {
      instance: trial.index + 1,
      file: trial.file,
      ...cells,
      scenarios: trial.scenarios,
      ...method,
      value: Number.isNaN(value) ? null : value,
      reference: trial.reference,
      proven: Number(trial.proven),
      ratio,
      guarantee,
      first_share: firstShare,
      deviation,
      relaxation: trial.relaxation,
      gap,
      seconds: study.times ? Number(seconds.toFixed(6)) : undefined,
      note,
      optimal: Number(ratio === 1),
    };
  });
}

/** The lines of these trials. With a definition they are the start of a file. */
export function writeRows(study: Study, trials: readonly Trial[], start?: Definition): string {
  const columns = columnsOf(study);
  const shard = start?.shard ? ` --shard ${shardText(start.shard)}` : "";
  const definition = start && `${FORMAT} ${start.release} ${optionsText(study)}${shard}`;
  const lines = trials.flatMap((trial, nth) =>
    rowsOf(study, trial).map((row, at) =>
      csvRow([...columns.map((column) => row[column]), nth + at === 0 ? definition : ""]),
    ),
  );
  return (start ? csvRow([...columns, "study"]) : "") + lines.join("");
}

/** A whole file. The same trials give the same bytes, in whatever order they came. */
export const writeResults = (definition: Definition, trials: readonly Trial[]) =>
  writeRows(definition.study, inOrder(trials), definition);
