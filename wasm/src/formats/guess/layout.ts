/** Where a table starts, and what parts its cells. */
import type { Asked } from "../notes.ts";
import { headingCells, isComment, isRule } from "../sheet/rows.ts";
import { isSeries } from "./labels.ts";
import { findEnds, keyOf, readHeading, WORDS } from "../headings.ts";
import { isNumber, isUnavailable, meantAsNumber, meantAsWeight } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { columnsNamed, positionIn } from "../stages.ts";
import type { Row, Table } from "../sheet/split.ts";

/** The layout is judged on this many rows, or cells. */
const SAMPLE = { rows: 300, cells: 60_000 };

/** The score of a header with usual names that fits every row. */
const PERFECT = 3.5;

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

function takeSample(table: Table): Row[] {
  const rows: Row[] = [];
  let [counted, cells] = [0, 0];
  table.each((row) => {
    rows.push(row);
    counted += Number(!isComment(row));
    cells += row.cells.length;
    return rows.length < 20 * SAMPLE.rows && counted < SAMPLE.rows && cells < SAMPLE.cells;
  });
  return rows;
}

type AskedEnds = Asked["ends"];

/** The columns with the headings that the caller gave. */
function findAsked(cells: Cell[], names: NonNullable<AskedEnds>): [number, number] | undefined {
  const headings = cells.map((cell, index) => ({ ...readHeading(cell), index }));
  const [u, v] = names.map((name) => columnsNamed(headings, name)[0]?.index);
  return u === undefined || v === undefined || u === v ? undefined : [u, v];
}

const numbersIn = (cells: readonly Cell[]) => cells.filter(isNumber).length;

/** The row's headings. NumPy and others write them behind a comment's mark. */
function headingsIn(row: Row, table: Table): Cell[] {
  const [first, ...rest] = row.cells;
  if (!isComment(row) || (first === "#" && table.delimiter !== " "))
    return headingCells(row, table);
  const bare = `${first}`.replace(/^[#%/]+\s*/, "");
  return headingCells({ ...row, cells: bare ? [bare, ...rest] : rest }, table);
}

export const isStageWord = (key: string) =>
  [WORDS.first, WORDS.scenario, WORDS.weight].some((words) => words.test(key)) || key === "w0";

/** "a,b,1,2" is an edge, though its names would suit the ends; "from,to,1,2" is a header. */
function couldBeEdge(cells: Cell[], keys: string[], ends: number[], body: Row[]): boolean {
  if (keys.some(isStageWord)) return false;
  const others = cells.filter((cell, at) => !ends.includes(at) && cell !== "");
  if (others.length > 0 && !others.some(meantAsWeight)) return false;
  const vertices = body.flatMap((row) => ends.map((at) => row.cells[at]));
  if (ends.some((at) => vertices.includes(cells[at]))) return true;
  if (/^(source|from)/.test(keys[ends[0]])) return false;
  if (others.length === 0) return /^[aix]$/.test(keys[ends[0]]) && !vertices.some(isNumber);
  // A pivoted table numbers its stages.
  return others.length < 2 || others.some((cell, at) => `${cell}` !== `${at}`);
}

/** A header that has usual names for the ends. A title may have "from" and "to" in it too. */
function namedLayout(table: Table, sample: Row[], asked?: AskedEnds): Layout | undefined {
  const rows = sample.filter((row) => !isComment(row) && !isRule(row));
  let best: Layout | undefined;
  let [tried, edges] = [0, 0];
  for (const row of sample) {
    const comment = isComment(row);
    const cells = headingsIn(row, table);
    const keys = cells.map((cell) => (/[,;|\t]./.test(`${cell}`) ? "" : keyOf(`${cell}`)));
    const ends = asked ? findAsked(cells, asked) : findEnds(keys);
    const body = ends ? rows.filter(({ line }) => line > row.line) : [];
    if (!ends || (!asked && couldBeEdge(cells, keys, ends, body))) {
      const edge = !comment && cells.length > 2 && cells.some(isNumber);
      // Once a header has its edges, another is a repeat or a mistake.
      if (edge && (++edges > 12 || (best && best.score >= 3))) break;
      continue;
    }
    const share = (most: number) =>
      body.filter((it) => it.cells.length > 1 && Math.abs(it.cells.length - cells.length) <= most)
        .length / body.length;
    const fit = body.length === 0 ? 1 : (share(0) + share(1) + share(Infinity)) / 3;
    const known = keys.some(isStageWord);
    const weighted = cells.length === 2 || body.some((it) => it.cells.some(isNumber));
    const prose = !weighted && (table.delimiter === " " || body.length === 0);
    if ((!known && (fit === 0 || prose)) || (comment && share(0) < 0.5)) continue;
    const score = 2 + fit + Number(known) / 2 - Number(comment) / 4 - Number(!weighted) / 2;
    const same = best?.header?.cells.length === cells.length && !isComment(best.header);
    if (score > (best?.score ?? 0) + (same ? 0.2 : 0)) {
      best = { table, sample, header: { ...row, cells }, ends, body, score };
    }
    if (++tried > 20) break;
  }
  return best;
}

const isYear = (cell: Cell) => /^(19|20)\d\d$/.test(`${cell}`);

/** Whether the first row is headings, though it has numbers where the others have weights. */
function headsNumbers([top, ...rest]: Row[], ends: number[]): boolean {
  const beside = ({ cells }: Row) => cells.filter((_, at) => !ends.includes(at));
  const names = ends.map((at) => top.cells[at]);
  if (rest.length === 0 || top.cells.length < 3 || names.some(isNumber)) return false;
  if (rest.some(({ cells }) => ends.some((at) => names.includes(cells[at])))) return false;
  const numbered = rest.every(({ cells }) => ends.every((at) => isNumber(cells[at])));
  if (numbered && isSeries(beside(top))) return true;
  return beside(top).every(isYear) && !rest.some((row) => beside(row).some(isYear));
}

/** With no usual names: the rows of the commonest width, after a header if the first has words. */
function plainLayout(table: Table, sample: Row[], ends = [0, 1]): Layout | undefined {
  const rows = sample.filter((row) => !isComment(row) && !isRule(row));
  const beside = (cells: Cell[]) => cells.filter((_, at) => !ends.includes(at));
  const weighted = (cells: Cell[]) =>
    cells.some(isNumber) ||
    (cells.length > 0 && cells.every((it) => isUnavailable(it) && meantAsNumber(it)));
  const numeric = rows.filter(({ cells }) => weighted(beside(cells)));
  const widths = new Map<number, number>();
  for (const { cells } of numeric) widths.set(cells.length, (widths.get(cells.length) ?? 0) + 1);
  const [width = 2] = [...widths].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  const fitting = (width > 2 ? numeric : rows).filter(({ cells }) => cells.length === width);
  if (fitting.length === 0 || 3 * fitting.length < rows.length) return undefined;
  if (width === 2 && (rows.length < 2 || fitting.length < rows.length - 1)) return undefined;

  const start = rows.indexOf(fitting[0]);
  const isHeader = (cells: Cell[]) =>
    width > 2 &&
    // A column of notes may be empty in most rows.
    (cells.length === width || (cells.length > width && table.delimiter !== " ")) &&
    beside(cells.slice(0, width)).some((cell) => !meantAsNumber(cell)) &&
    beside(cells).every((cell) => !isNumber(cell) || readHeading(cell).probability !== undefined);
  const above = rows
    .slice(0, start + 1)
    .map((row) => ({ ...row, cells: headingCells(row, table) }));
  const header =
    above.findLast(({ cells }) => isHeader(cells)) ??
    (headsNumbers(fitting, ends) ? fitting[0] : undefined);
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

/** The layout as the caller has it: headings in the first row that has several cells, or none. */
function askedLayout(table: Table, sample: Row[], headed: boolean, found?: Layout) {
  const rows = sample.filter((row) => !isComment(row) && !isRule(row));
  const top = found?.header ?? found?.body[0] ?? rows.find(({ cells }) => cells.length > 1);
  if (!top || (found && headed === Boolean(found.header))) return found;
  const header = headed ? { ...top, cells: headingCells(top, table) } : undefined;
  const body = rows.filter(({ line }) => line >= top.line + Number(headed));
  const ends = header && findEnds(header.cells.map((cell) => keyOf(`${cell}`)));
  const score = found?.score ?? 1e-6;
  return headed || body.length > 0 ? { table, sample, header, ends, body, score } : undefined;
}

/** The best layout of any of the tables; the earlier wins a tie. */
export function findLayout(tables: readonly Table[], asked: Asked = {}): Layout | undefined {
  const { ends, header, range } = asked;
  let best: Layout | undefined;
  const positions = ends?.flatMap((name) => positionIn(name, tables[0].left) ?? []) ?? [];
  const placed = positions.length === 2;
  for (const table of tables) {
    const sample = takeSample(table);
    let layout =
      (placed ? undefined : ends && namedLayout(table, sample, ends)) ??
      namedLayout(table, sample) ??
      plainLayout(table, sample, placed ? positions : undefined);
    // In a range, the first row is the first row.
    if (header !== undefined)
      layout = askedLayout(table, sample, header, range ? undefined : layout);
    if (layout && layout.score > (best?.score ?? 0) + 1e-9) best = layout;
    if (best?.score === PERFECT) break;
  }
  return best;
}
