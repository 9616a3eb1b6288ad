/** The sheets of a file, whether it is a workbook, a text or a data frame. */
import { delimited, DELIMITERS, type Table } from "./split.ts";

/** Cells that are parted already, or a text whose delimiter is yet to be found. */
export interface Page {
  /** The ways to part it into cells. There is at least one. */
  splittings: Table[];
}

export interface Book {
  pages: Page[];
  /** Set if it is lists in brackets, which are a matrix unless the caller says otherwise. */
  bracketed?: boolean;
}

/** A spreadsheet that took whole lines for cells keeps them so, and saves each in quotes. */
function linesInOneColumn(table: Table): string | undefined {
  const lines: string[] = [];
  let single = true;
  table.each(({ cells, line }) => {
    lines[line - 1] = `${cells[0]}`;
    single = cells.length === 1;
    return single;
  });
  return single && lines.length > 0 ? lines.join("\n") : undefined;
}

function splittingsOf(text: string): Table[] {
  if (text.startsWith("# @layout,matrix\n")) return [delimited(text, ",")];
  const possible = DELIMITERS.filter(
    (it) => text.includes(it) || it === " " || (it === "  " && text.includes("\t")),
  );
  return possible.map((delimiter) => delimited(text, delimiter));
}

export function pageOfText(text: string): Page {
  const quoted = /^"[^\n]*"(\n|$)/.test(text) && !text.includes("\t");
  const lines = quoted ? linesInOneColumn(delimited(text, "\t")) : undefined;
  // Rows of cells in quotes do not unquote as whole lines.
  return { splittings: splittingsOf(lines === undefined || lines[0] === '"' ? text : lines) };
}

export function pageOfCells(table: Table): Page {
  const lines = linesInOneColumn(table);
  if (lines === undefined) return { splittings: [table] };
  const { name, sheet, place, hides } = table;
  return { splittings: splittingsOf(lines).map((it) => ({ ...it, name, sheet, place, hides })) };
}
