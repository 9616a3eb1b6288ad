/** How a file was understood, for a person to check and correct. None of it is public. */
import type { Parsed, ParseOptions } from "../types.ts";
import type { Cell } from "./numbers.ts";

export const LAYOUTS = ["edges", "matrix"] as const;

/** `fixed` parts have a role that no option changes, such as a column of probabilities. */
export type Role = "from" | "to" | "first" | "scenario" | "ignored" | "fixed";

/** A column of a table, an attribute of a graph's edges, or one of several matrices. */
export interface Part {
  /** What the options `ends`, `first` and `second` call it. */
  name: string;
  title: string;
  role: Role;
  /** Its opening cells, by row. */
  cells: string[][];
}

export interface Outline {
  /** Absent if the file is no table. */
  layout?: ParseOptions["layout"];
  noun: "column" | "attribute" | "matrix";
  /** Whether the option `ends` applies. */
  freeEnds: boolean;
  parts: Part[];
}

/** What `parse` gives or throws, with all that it had understood by then. */
export interface Reading {
  parsed?: Parsed;
  refusal?: { code: string; message: string };
  /** Absent if no option but the problem could change the reading. */
  outline?: Outline;
  /** Whether the reading rests on a guess that an option would settle. */
  guessed: boolean;
  /** The problem that the file seems to be about, if it names none and the default would not do. */
  suggested?: Pick<ParseOptions, "problem" | "sense">;
}

/** An outline shows this many rows, this many columns of a matrix, and this many parts. */
export const SHOWN = { rows: 6, columns: 8, parts: 200 };

export const shownCell = (cell: Cell = "") => String(cell).slice(0, 60);
