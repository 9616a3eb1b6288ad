/** Proposes how to read a file's sheets, within what the caller's options say. */
import type { MatrixReading } from "../matrix/index.ts";
import { option, refuse, refuseAsked, type Notes } from "../notes.ts";
import { meantAsWeight } from "../numbers.ts";
import { areaOf, crop } from "../sheet/area.ts";
import type { Book, Page } from "../sheet/book.ts";
import type { Row, Table } from "../sheet/split.ts";
import type { TableReading } from "../table/frame.ts";
import { show } from "../words.ts";
import { findBlocks } from "./blocks.ts";
import { proposeTable } from "./columns.ts";
import { matrixTable } from "./delimiter.ts";
import { matrixEvidence } from "./evidence.ts";
import { findLayout, type Layout } from "./layout.ts";
import { readSheet } from "./lines.ts";
import { proposeMatrices } from "./matrices.ts";
import { blocksInRanges } from "./pointed.ts";
import { unwrapped } from "./size-line.ts";

/** The page's cells as a person is shown them, and as ranges count them. No option changes that. */
export function shownTable({ splittings }: Page): Table {
  const layout = splittings.length > 1 ? findLayout(splittings) : undefined;
  const matrices = () => [matrixTable(splittings)];
  return layout && !matrixEvidence(matrices, layout, {}) ? layout.table : matrices()[0];
}

/** Up to `most` rows. */
function rowsOf(table: Table, most: number): Row[] {
  const rows: Row[] = [];
  table.each((row) => rows.push(row) < most);
  return rows;
}

/** A table is a matrix if the caller says so, or if it can hardly be anything else. */
function isMatrix(book: Book, tables: () => Table[], layout: Layout | undefined, notes: Notes) {
  const { asked } = notes;
  if ((asked.range?.length ?? 0) > 1) {
    if (asked.layout === "edges")
      refuseAsked("range", "several ranges are several matrices, but a table of edges is one");
    return true;
  }
  if (asked.layout ?? asked.ends) return asked.layout === "matrix";
  const fix = `set ${option("layout")} to "edges".`;
  if (book.bracketed) {
    notes.add(`The lists were read as a matrix. If each is an edge, ${fix}`);
    return true;
  }
  // A range of nothing but weights is a matrix, unless its rows are many and short.
  const rows = asked.range ? rowsOf(tables()[0], 50) : [];
  const bare = rows.every(
    ({ cells }) => cells.every(meantAsWeight) && 2 * cells.length > rows.length,
  );
  const pointed = asked.range && (!layout || (bare && !layout.ends));
  const evidence = matrixEvidence(tables, layout, asked) ?? (pointed && "likely");
  if (evidence === "likely")
    notes.doubt(`The table was read as a matrix. If each row is an edge, ${fix}`);
  return Boolean(evidence);
}

function refuseNoEdges(tables: Table[], notes: Notes): never {
  notes.reading = () => ({ layout: "edges", header: false, ranges: [], headings: [], parts: [] });
  const rows = tables.flatMap((table) => rowsOf(table, 2));
  if (rows.length === 0) refuse("", "no edges were found: the sheet is empty.");
  if (
    rows.length === 1 &&
    rows[0].cells.length > 1 &&
    !rows[0].cells.some(meantAsWeight) &&
    tables[0].delimiter !== " "
  ) {
    refuse("", "no edges were found. The table is empty: it has headings, but no rows.");
  }
  refuse(
    "",
    'no edges were found. A table needs a header such as "u,v,first,dry (0.4),wet (0.6)" and a ' +
      "row for each edge, or a matrix for each stage. JSON, .xlsx, GraphML, LGF, DIMACS and STP " +
      `are read too. Choose the cells that matter with ${option("range")}.`,
  );
}

function noteHidden(tables: Table[], notes: Notes): void {
  if (tables.some(({ hides }) => hides)) {
    notes.add("The sheet has hidden rows or columns. They were read too.");
  }
}

/** Matrices are on all sheets. Edges are on the first whose header names the ends, else on any. */
export function propose(book: Book, notes: Notes): TableReading | MatrixReading {
  const { asked } = notes;
  const { layout: wanted = "edges" } = asked;
  notes.reading = () => ({ layout: wanted, ranges: [], headings: [], parts: [] });
  const areas = asked.range?.map((range) => areaOf(range, notes.sheets));
  if (book.pages.length === 0) refuseNoEdges([], notes);
  const whole: Table[] = [];
  const pages =
    areas?.map((area) => [
      crop((whole[area.sheet] ??= shownTable(book.pages[area.sheet])), area),
    ]) ?? book.pages.map(({ splittings }) => splittings);
  const tables = () => pages.map(matrixTable);
  const sure = asked.layout === "matrix" || (areas?.length ?? 0) > 1;
  const layouts = sure ? [] : pages.map((splittings) => findLayout(splittings, asked));
  const layout = layouts.find((it) => it?.ends && it.body.length > 0) ?? layouts.find(Boolean);

  if (isMatrix(book, tables, layout, notes)) {
    notes.reading = () => ({ layout: "matrix", ranges: [], headings: [], parts: [] });
    const read = tables().map((table) => readSheet(table, notes));
    const sheets = areas ? read : read.map(unwrapped);
    const found = areas ? blocksInRanges(sheets, areas, whole, notes) : findBlocks(sheets);
    const reading = proposeMatrices(sheets, found, notes);
    noteHidden(
      reading.matrices.map(({ table }) => table),
      notes,
    );
    return reading;
  }
  if (!layout)
    refuseNoEdges(
      pages.map(([table]) => table),
      notes,
    );
  const others = layouts.flatMap((it, at) =>
    it === layout ? [] : { it, rows: rowsOf(pages[at][0], 20_000) },
  );
  if (others.some(({ rows }) => rows.length > 0)) {
    notes.add(`The edges were read from the sheet ${show(layout.table.name)} alone.`);
  }
  noteHidden([layout.table], notes);
  return proposeTable(
    layout,
    notes,
    others.flatMap(({ it, rows }) => (it?.ends ? [] : rows)),
  );
}
