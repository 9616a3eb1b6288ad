/** Where a table starts, and what parts its cells. */
import { findEnds, keyOf, readHeading, WORDS } from "../headings.ts";
import { isNumber, meantAsNumber, type Cell } from "../numbers.ts";
import { delimited, DELIMITERS, type Row, type Table } from "./split.ts";

/** The layout is judged on this many rows, or cells. */
const SAMPLE = { rows: 300, cells: 60_000 };

export interface Layout {
  table: Table;
  /** The first rows, titles and comments among them. */
  sample: Row[];
  /** Absent if the table starts with an edge. */
  header?: Row;
  /** The columns that the header names as the ends. */
  ends?: [number, number];
  /** The sample's rows from the first edge on, without comments. */
  body: Row[];
  /** Compares the ways to split one text. */
  score: number;
}

export function isComment({ cells, quoted }: Row): boolean {
  return !quoted && typeof cells[0] === "string" && /^(#|%|\/\/)/.test(cells[0]);
}

/** A line drawn under a header, as in Markdown. */
export function isRule({ cells }: Row): boolean {
  const drawn = (cell: Cell) => typeof cell === "string" && /^[-=:+| ]*$/.test(cell);
  return cells.every(drawn) && /---|===/.test(cells.join(""));
}

export const isChanceLabel = (cell: Cell) =>
  typeof cell === "string" && WORDS.probability.test(keyOf(cell));

/** Where blanks part the cells, "dry (0.4)" and "dry: 0.4" are still one heading each. */
export function headingCells({ cells }: Row, { delimiter }: Table): Cell[] {
  if (delimiter !== " ") return cells;
  const joined: string[] = [];
  for (const cell of cells.map(String)) {
    const continues =
      /^[([:=]/.test(cell) || /[:=]$|[([][^)\]]*$/.test(joined.at(-1)?.slice(-40) ?? "");
    joined.push(continues && joined.length > 0 ? `${joined.pop()} ${cell}` : cell);
  }
  return joined;
}

function takeSample(table: Table): Row[] {
  const rows: Row[] = [];
  let [counted, cells] = [0, 0];
  table.each((row) => {
    rows.push(row);
    if (!isComment(row)) [counted, cells] = [counted + 1, cells + row.cells.length];
    return rows.length < 20 * SAMPLE.rows && counted < SAMPLE.rows && cells < SAMPLE.cells;
  });
  return rows;
}

const numbersIn = (cells: readonly Cell[]) => cells.filter(isNumber).length;

/** The row as a header, which NumPy and others write behind a comment's mark. */
function uncommented(row: Row): Row {
  if (!isComment(row)) return row;
  const first = String(row.cells[0]).replace(/^[#%/]+\s*/, "");
  const alone = first === "" && row.cells.length > 1;
  return { ...row, cells: alone ? row.cells.slice(1) : [first, ...row.cells.slice(1)] };
}

/** A header that has usual names for the ends. A title may have "from" and "to" in it too. */
function namedLayout(table: Table, sample: Row[]): Layout | undefined {
  const rows = sample.filter((row) => !isComment(row) && !isRule(row));
  let best: Layout | undefined;
  let [tried, edges] = [0, 0];
  for (const row of sample) {
    const comment = isComment(row);
    if (!comment && numbersIn(row.cells) > 0 && row.cells.length > 2 && ++edges > 12) break;
    const bare =
      comment && row.cells[0] === "#" && table.delimiter !== " " ? row : uncommented(row);
    const cells = headingCells(bare, table);
    const keys = cells.map((cell) => (/[,;|\t]./.test(String(cell)) ? "" : keyOf(String(cell))));
    const ends = findEnds(keys);
    if (!ends) continue;
    const body = rows.filter(({ line }) => line > row.line);
    const others = cells.filter((cell, at) => !ends.includes(at) && cell !== "");
    // "a,b,1,2" is an edge, but "from,to,0,1" and "u,v,first,0.4,0.6" are headers.
    const short = ends.every((at) => keys[at].length <= 2);
    const unique = (at: number) =>
      !body.some((it) => ends.some((end) => it.cells[end] === cells[at]));
    const counting = others.length > 1 && others.every((cell, at) => String(cell) === String(at));
    const worded = others.some((cell) => !meantAsNumber(cell));
    if (others.length > 0 && !worded && !(counting && ends.every(unique))) continue;
    if (short && keys[ends[0]] !== "u") {
      if (
        others.length === 0 ? !ends.every(unique) : others.some((cell) => /^\d+$/.test(`${cell}`))
      )
        continue;
    }

    const fitting = body.filter((it) => Math.abs(it.cells.length - cells.length) <= 1);
    const exact = fitting.filter((it) => it.cells.length === cells.length).length;
    if (comment && !worded && others.length > 0) continue;
    if (comment && 2 * exact < body.length) continue;
    const known = keys.some((key) => WORDS.first.test(key) || WORDS.scenario.test(key));
    const parted = body.filter((it) => it.cells.length > 1).length;
    const fit = body.length === 0 ? 1 : (parted + fitting.length + exact) / (3 * body.length);
    if (fit === 0 && !known) continue;
    const weighted = body.some((it) => numbersIn(it.cells) > 0) || others.length === 0;
    const score = 2 + fit + Number(known) / 2 - Number(comment) / 4 - Number(!weighted) / 2;
    // A row that follows edges is a header only if it is clearly the better one.
    if (score > (best?.score ?? 0) + (best && edges > 0 ? 0.2 : 0)) {
      best = { table, sample, header: { ...row, cells }, ends, body, score };
    }
    if (++tried > 20) break;
  }
  return best;
}

/** With no usual names: the rows of the commonest width, after a header if the first has words. */
function plainLayout(table: Table, sample: Row[]): Layout | undefined {
  const rows = sample.filter((row) => !isComment(row) && !isRule(row));
  const numeric = rows.filter(({ cells }) => numbersIn(cells.slice(2)) > 0);
  const widths = new Map<number, number>();
  for (const { cells } of numeric) widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
  const [width = 2] = [...widths].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  const fitting = (width > 2 ? numeric : rows).filter(({ cells }) => cells.length === width);
  if (fitting.length === 0 || 3 * fitting.length < rows.length) return undefined;
  if (width === 2 && (rows.length < 2 || fitting.length < rows.length - 1)) return undefined;

  const start = rows.indexOf(fitting[0]);
  const isHeader = (cells: Cell[]) =>
    width > 2 &&
    cells.length === width &&
    cells.slice(2).some((cell) => !meantAsNumber(cell)) &&
    cells.slice(2).every((cell) => !isNumber(cell) || readHeading(cell).probability !== undefined);
  const above = rows
    .slice(0, start + 1)
    .map((row) => ({ ...row, cells: headingCells(row, table) }));
  const header = above.findLast(({ cells }) => isHeader(cells));
  const body = rows.filter(({ line }) => line >= (header ? header.line + 1 : fitting[0].line));
  const numbers = fitting.reduce((sum, { cells }) => sum + numbersIn(cells), 0) / rows.length;
  return {
    table,
    sample,
    header,
    body,
    score: (fitting.length / rows.length) * (1 - 1 / (2 + numbers)),
  };
}

/** The best layout of any of the tables; the earlier wins a tie. */
export function findLayout(tables: readonly Table[]): Layout | undefined {
  let best: Layout | undefined;
  for (const table of tables) {
    const sample = takeSample(table);
    const layout = namedLayout(table, sample) ?? plainLayout(table, sample);
    if (layout && layout.score > (best?.score ?? 0) + 1e-9) best = layout;
  }
  return best;
}

export function splittings(text: string): Table[] {
  const possible = DELIMITERS.filter(
    (it) => text.includes(it) || (it[0] === " " && text.includes("\t")),
  );
  return possible.map((delimiter) => delimited(text, delimiter));
}
