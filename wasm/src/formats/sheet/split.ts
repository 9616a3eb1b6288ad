/** Delimited text into rows of cells. */
import { checkWeights, LIMITS } from "../limits.ts";
import type { Numbers } from "../numbers.ts";
import type { Cell } from "../reading.ts";

export interface Row {
  /** Trimmed, and without the empty ones at the end. Never all empty. */
  cells: Cell[];
  line: number;
  /** Its number in a spreadsheet, where a quoted cell of several lines is in one row. */
  row: number;
  /** Where it starts in a text. */
  offset?: number;
  /** Set if a quoted cell runs on to this line. */
  lastLine?: number;
  /** Whether the first cell stood in quotes. */
  quoted?: boolean;
  /** Set if the quotes do not pair up; the cells are then split without regard to them. */
  broken?: boolean;
  /** The cells again, with those filled in that are merged with one above. */
  merged?: Cell[];
}

/** Rows from any source. They can be gone through again, and are not kept. */
export interface Table {
  /** Stops when `visit` returns false. It may skip the rows before `from`, which is one of them. */
  each(visit: (row: Row) => boolean | void, from?: Row): void;
  /** Refuses at once a table that has far too many rows for this many weights in each. */
  checkSize?(stages: number): void;
  delimiter?: Delimiter;
  /** Of a workbook's sheet: its name, its index, and whether it hides rows or columns. */
  name?: string;
  sheet?: number;
  hides?: boolean;
  /** Of a part of a sheet: the index of its first column, and the number of its last row. */
  left?: number;
  last?: number;
  /** What messages call a row, if not "line 3". */
  place?: (line: number) => string;
}

/** In order of preference. One space stands for any blanks, and two for a gap of two or a tab. */
export const DELIMITERS = ["\t", ";", ",", "|", " ", "  "] as const;
export type Delimiter = (typeof DELIMITERS)[number];

/** Room for a weight and a probability for each scenario. A longer row is cut here. */
export const MOST_CELLS = 2 * LIMITS.scenarios + 100;
/** A quoted cell may run over this many lines. */
const MOST_LINES = 50;

const BLANKS: Partial<Record<Delimiter, RegExp>> = { " ": /[ \t]+/, "  ": /[ \t]{2,}|\t/ };

export function usualMark(delimiter: Delimiter | undefined): Numbers["usual"] {
  return { mark: delimiter === ";" ? "," : ".", sure: delimiter === "," || delimiter === " " };
}

/** Visits the lines that are not empty, until `visit` returns false. */
export function eachLine(text: string, visit: (text: string, line: number) => boolean | void) {
  for (let at = 0, line = 1; at < text.length; line++) {
    const end = text[at] === "\n" ? at : lineEnd(text, at);
    if (end > at && visit(text.slice(at, end), line) === false) return;
    at = end + 1;
  }
}

/** Refuses, before any edge is built, a text with too many lines that could hold this many weights. */
export function checkLines(text: string, stages: number): void {
  const [weights, shortest] = [Math.max(2, stages), 2 * stages + 3];
  if ((text.length / shortest) * weights <= LIMITS.weights) return;
  let rows = 0;
  eachLine(text, (line) => {
    if (line.length >= shortest && /^(?![#%/]|[cnv] )[\s,;|"]*[^\s,;|"]/.test(line)) rows++;
  });
  // A few lines may be titles. The reader's own count is exact.
  if ((rows - 100) * weights > LIMITS.weights) checkWeights(rows, weights - 1);
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** "open" if a record ends inside quotes, and "broken" if they do not pair up. */
type Split = string[] | "open" | "broken";

/** RFC 4180 for one record, with blanks allowed after a closing quote. */
function splitRecord(record: string, delimiter: string): Split {
  const cells: string[] = [];
  for (let at = 0; at <= record.length;) {
    let quoted: string | undefined;
    if (record[at] === '"') {
      let close = record.indexOf('"', at + 1);
      while (close >= 0 && record[close + 1] === '"') close = record.indexOf('"', close + 2);
      if (close < 0) return "open";
      quoted = record.slice(at + 1, close).replaceAll('""', '"');
      at = close + 1;
    }
    const next = record.indexOf(delimiter, at);
    const bare = record.slice(at, next < 0 ? record.length : next);
    if (bare.includes("\n") || (quoted !== undefined && bare.trim() !== "")) return "broken";
    cells.push(quoted ?? bare);
    at += bare.length + 1;
  }
  return cells;
}

function quotedSplitter(delimiter: Delimiter): (record: string) => Split {
  const blanks = BLANKS[delimiter];
  const outside = new RegExp(`"[^"]*"|${blanks?.source ?? " +"}`, "g");
  // A quote opens a cell only straight after a single delimiter.
  const close = (record: string) =>
    blanks || record.includes(' "')
      ? record.replace(outside, (run, at: number) => {
          if (run[0] === '"') return run;
          if (blanks) return "\t";
          return record[at + run.length] === '"' && (!at || record[at - 1] === delimiter)
            ? ""
            : run;
        })
      : record;
  const split = (record: string) => splitRecord(close(record), blanks ? "\t" : delimiter);

  return (record) => {
    const trimmed = blanks ? record.trim() : record.trimEnd();
    const cells = split(trimmed);
    // R's write.table escapes a quote with a backslash.
    const escaped = typeof cells === "string" && record.includes('\\"');
    return escaped ? split(trimmed.replaceAll('\\"', '""')) : cells;
  };
}

/**
 * Goes record by record, so that a stray quote in a title or a comment cannot swallow the rows
 * after it, and every row knows its line. Lines must end in \n.
 */
export function delimited(text: string, delimiter: Delimiter): Table {
  const blanks = BLANKS[delimiter];
  const splitQuoted = quotedSplitter(delimiter);
  return {
    delimiter,
    each(visit, { offset = 0, line, row: number } = { cells: [], line: 1, row: 1 }) {
      for (let at = offset, end; at < text.length; at = end + 1, line++, number++) {
        end = text[at] === "\n" ? at : lineEnd(text, at);
        if (end === at) continue;
        const record = text.slice(at, end);
        let cells = (blanks ? record.trim() : record).split(blanks ?? delimiter, MOST_CELLS);
        const row: Row = { cells, line, row: number, offset: at };
        if (cells.length < MOST_CELLS && record.includes('"')) {
          let split = splitQuoted(record);
          let [last, lines] = [end, 0];
          while (
            split === "open" &&
            record[0] !== "#" &&
            last < text.length &&
            lines < MOST_LINES
          ) {
            const from = last;
            last = lineEnd(text, from + 1);
            lines++;
            if (text.slice(from, last).includes('"')) split = splitQuoted(text.slice(at, last));
          }
          if (typeof split === "string") row.broken = true;
          else [cells, end, line] = [split, last, line + lines];
          if (line > row.line) row.lastLine = line;
          row.quoted = record[0] === '"';
        }
        for (let i = 0; i < cells.length; i++) cells[i] = cells[i].trim();
        while (cells.length < MOST_CELLS && cells.at(-1) === "") cells.pop();
        row.cells = cells;
        if (cells.length > 0 && visit(row) === false) return;
      }
    },
    checkSize: (stages) => checkLines(text, stages),
  };
}
