/** The reading of a table that has a row for each edge, or for each edge and stage. */
import { placeIn } from "../sheet/rows.ts";
import type { Row, Table } from "../sheet/split.ts";
import type { Column, Stages } from "../stages.ts";
import type { Term } from "../terms.ts";

/** Where the table is, and its columns. */
export interface Frame {
  table: Table;
  header?: Row;
  /** The line of the first row after the header that is no comment, if there is one. */
  start?: number;
  /** With or without a heading. */
  all: Column[];
  ends: [Column, Column];
  /** Those with a heading, but for the ends and those that are left out. */
  others: Column[];
  /** Those of capacities and penalties. Unless `sure`, one may be about the edges, as a road's is. */
  terms: { term: Term; column: Column; sure: boolean }[];
}

/** A column for each stage. */
export interface Wide extends Stages {
  /** The columns that could be stages. */
  candidates: Column[];
  /** A column that lists the probabilities, and one that says whose they are. */
  listed?: Column;
  named?: Column;
  /** Where a row gave probabilities. */
  place?: string;
}

/** A row for each edge and stage. */
export interface Long {
  scenario: Column;
  weight: Column;
  first?: Column;
  probability?: Column;
  /** Says 1 or 2, beside the scenario. */
  stage?: Column;
  /** Tells parallel edges apart. */
  id?: Column;
  /** What marks the first stage's rows: this label, else "first" and its like, or this key. */
  firstLabel?: string;
  firstKey?: RegExp;
  /** The scenarios that are read, if not all. */
  labels?: readonly string[];
  /** Whether a pair that has no row at a stage is unavailable there. Otherwise it is refused. */
  sparse: boolean;
}

export interface TableReading extends Frame {
  form: Wide | Long;
}

export function placeAt({ table, header }: Frame, line: number, column?: Column): string {
  if (!column) return placeIn(table, line);
  const named = header && column.name && column.name.length <= 40;
  return `${placeIn(table, line)}, column ${named ? column.name : (table.left ?? 0) + column.index + 1}`;
}
