/** How a file was understood, as plain data for a person to check and correct. None of it is public. */
import type { Parsed, ParseOptions } from "../types.ts";

export const LAYOUTS = ["edges", "matrix"] as const;
export const MARKS = [".", ","] as const;

/** Text, or a number where the format has numbers of its own. */
export type Cell = string | number;
export type Mark = (typeof MARKS)[number];

/** Cells of a sheet. All count from 0 and are included, and an open end is Infinity. */
export interface Area {
  sheet: number;
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/**
 * Each role but the last has its option of `parse`: `ends` for "from" and "to", `first`, `second`
 * for "scenario", `scenario` for "stage", `probability`, `capacity`, `penalty` and `ignore`. No option gives "fixed".
 */
export type Role =
  | "from"
  | "to"
  | "first"
  | "scenario"
  | "stage"
  | "probability"
  | "capacity"
  | "penalty"
  | "ignored"
  | "fixed";

export interface Part {
  kind: "column" | "row" | "matrix" | "attribute";
  /** What the options call it. */
  name: string;
  /** Its heading, if it has one. */
  title: string;
  role: Role;
  /** Where it stands, without its heading. */
  area?: Area;
  /** An attribute stands in no sheet, so these are its opening values. */
  values?: string[];
}

export interface Reading {
  /** Absent if the file has no sheets. */
  layout?: ParseOptions["layout"];
  header?: boolean;
  /** The table, or the matrices that are read with the first stage first, each with its headings. */
  ranges: Area[];
  /** The cells that head columns. */
  headings: Area[];
  /** The first few hundred. A later part lies over an earlier one. */
  parts: Part[];
}

/** What `parse` gives or throws, with all that it had understood by then. */
export interface Inspection {
  parsed?: Parsed;
  /** Such as "3 rows (Ana, …) × 3 columns (Cut, …), 2 scenarios". It comes with `parsed`. */
  summary?: string;
  refusal?: { code: string; message: string };
  /** Absent if no option but the problem and the probabilities could change the reading. */
  reading?: Reading;
  /** The sheets' names. A text has one, named "", and a graph's own format has none. */
  sheets: string[];
  /** The mark that was asked for, or that the numbers showed. */
  decimal?: Mark;
  /** The warnings about what could as well be read in another way. */
  doubts: string[];
  /** The problem that the file seems to be about, if it names none and the default would not do. */
  suggested?: Pick<ParseOptions, "problem" | "sense">;
}

/** A reading has at most this many parts, and this many values of an attribute. */
export const SHOWN = { parts: 400, values: 6 };
