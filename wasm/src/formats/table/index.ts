/** Tables of any kind: a matrix for each stage, or a row for each edge. */
import type { Draft } from "../draft.ts";
import { matrixTable } from "../matrix/delimiter.ts";
import { matrixEvidence } from "../matrix/evidence.ts";
import { readMatrices } from "../matrix/index.ts";
import { option, refuse, type Notes } from "../notes.ts";
import { SHOWN, shownCell } from "../outline.ts";
import { Body } from "./body.ts";
import { findLayout, splittings, type Layout } from "./layout.ts";
import { longColumns, readLong } from "./long.ts";
import { delimited, type Row, type Table } from "./split.ts";
import { readWide } from "./wide.ts";

/** The outline of a table in which no columns were found: its opening rows as they are. */
function outlineRows(table: Table | undefined, notes: Notes): void {
  const cells: string[][] = [];
  table?.each((row) => cells.push(row.cells.slice(0, SHOWN.columns).map(shownCell)) < SHOWN.rows);
  if (!cells.some((row) => row.length > 1)) return;
  const parts = [{ name: "", title: "", role: "fixed" as const, cells }];
  notes.outline = () => ({ layout: "edges", noun: "matrix", freeEnds: false, parts });
}

export function readEdges(layout: Layout, notes: Notes, beside: readonly Row[] = []): Draft {
  const read = (caseSensitive: boolean): [Draft, Body] => {
    const body = new Body(layout, notes, caseSensitive);
    const long = longColumns(body);
    return [long ? readLong(body, long) : readWide(body, beside), body];
  };
  const forget = notes.checkpoint();
  const [draft, { directives, names }] = read(false);
  // The line that makes letter case count may come after the names that it is about.
  if (!directives.caseSensitive || !names.merged) return draft;
  forget();
  return read(true)[0];
}

/**
 * Reads `tables` as matrices if the caller says so, or if they can hardly be anything else.
 * Otherwise `layout` is read as edges, with `beside` from a workbook's other sheets.
 */
export function readTables(
  tables: () => Table[],
  layout: Layout | undefined,
  notes: Notes,
  beside: () => readonly Row[] = () => [],
): Draft {
  const { asked } = notes;
  if (asked.layout === "matrix") return readMatrices(tables(), notes);
  const evidence = asked.layout || asked.ends ? undefined : matrixEvidence(tables, layout);
  if (evidence === "likely") {
    notes.guess(
      `The table was read as a matrix. If each row is an edge, set ${option("layout")} to "edges".`,
    );
  }
  if (evidence) return readMatrices(tables(), notes);
  if (layout) return readEdges(layout, notes, beside());
  outlineRows(tables()[0], notes);
  refuse(
    "",
    'no edges were found. A table needs a header such as "u,v,first,dry (0.4),wet (0.6)" and a ' +
      "row for each edge, or a matrix for each stage. JSON, .xlsx, GraphML, LGF, DIMACS and STP " +
      "are read too.",
  );
}

/** A spreadsheet that took whole lines for cells keeps them so, and saves each in quotes. */
export function linesInOneColumn(table: Table): string | undefined {
  const lines: string[] = [];
  let single = true;
  table.each(({ cells, line }) => {
    lines[line - 1] = `${cells[0]}`;
    single = cells.length === 1;
    return single;
  });
  return single ? lines.join("\n") : undefined;
}

export function readDelimited(text: string, notes: Notes): Draft {
  const layoutOf = (lines: string) => findLayout(splittings(lines), notes.asked.ends);
  const layout = layoutOf(text);
  const lines = !layout && text[0] === '"' ? linesInOneColumn(delimited(text, "\t")) : undefined;
  const tables = () => [matrixTable(lines ?? text)];
  return readTables(tables, lines === undefined ? layout : layoutOf(lines), notes);
}
