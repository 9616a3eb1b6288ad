/** A table's columns: their headings, and which two name an edge's ends. */
import { readHeading, WORDS } from "../headings.ts";
import { refuse } from "../notes.ts";
import { isNumber, looseNumber, meantAsNumber, type Cell } from "../numbers.ts";
import type { Column, Source } from "../stages.ts";
import { show } from "../words.ts";
import type { Layout } from "./layout.ts";

export interface Columns {
  /** With or without a heading. */
  all: Column[];
  ends: [Column, Column];
  /** Those with a heading, but for the ends. */
  others: Column[];
}

const isWhole = (cell: Cell | undefined) => Number.isInteger(looseNumber(cell ?? ""));

/** A dash or a list's bullet says nothing of its column. */
const hintsAtWeights = (cell: Cell = "") =>
  meantAsNumber(cell) && !/^[-–—?.]?$|^[+-]\s*\p{L}{4}/u.test(String(cell));

/** R's write.table and pandas' printed frames have no heading over their row names. */
function hasRowNames({ header, body, table }: Layout): boolean {
  const edges = body.filter(({ cells }) => cells.length > 2);
  if (!header || edges.length === 0) return false;
  if (edges.some(({ cells }) => cells.length !== header.cells.length + 1)) return false;
  const start = Number(edges[0].cells[0]);
  const counted = start <= 1 && edges.every(({ cells }, at) => Number(cells[0]) === start + at);
  const quoted = header.quoted && edges.every(({ cells, quoted }) => quoted && isWhole(cells[0]));
  return Boolean(quoted) || (counted && table.delimiter !== "," && table.delimiter !== ";");
}

/** Whether the rows are vertices, each with a weight for every other. */
function isMatrix({ header, body }: Layout): boolean {
  const rows = [...(header ? [header] : []), ...body].map(({ cells }) => cells.map(String));
  const [top] = rows;
  if (top.length < 3 || rows.length < 3) return false;
  if (top.length > 3 && rows.slice(1, top.length).every((row, at) => row[0] === top[at + 1])) {
    if (header || top[0] === "") return true;
  }
  if (header || !rows.every((row) => row.every(isNumber))) return false;
  const symmetric = rows.every((row, i) => rows.every((other, j) => row[j] === other[i]));
  const fractional = rows.some((row) => !isWhole(row[0]) || !isWhole(row[1]));
  return (
    (symmetric && rows.length > 3) || (rows.length === top.length && (symmetric || fractional))
  );
}

function refuseEnds({ place }: Source): never {
  const cause = 'no two columns name the ends of an edge. Head them "u" and "v"';
  refuse(place, `${cause}, with one row for each edge; a matrix is not read.`);
}

function guessEnds(layout: Layout, headed: Column[], source: Source): Column[] {
  const [u, v] = headed.filter(({ key }) => !WORDS.edgeId.test(key));
  const cells = layout.body[0]?.cells ?? [];
  const weighty = ({ key, probability }: Column) =>
    probability !== undefined || WORDS.first.test(key) || WORDS.weight.test(key);
  if (!v || [u, v].some(weighty) || isWhole(cells[u.index]) !== isWhole(cells[v.index])) {
    refuseEnds(source);
  }
  // Names down the side and numbers under every heading are a table of costs.
  if (headed[0].index > 0 && cells[0] !== "" && !isWhole(cells[0])) refuseEnds(source);
  source.notes.add(`The columns ${show(u.text)} and ${show(v.text)} were taken as the ends.`);
  return [u, v];
}

function ownHeadings({ body }: Layout, { notes }: Source): string[] {
  const { cells } = body[0];
  const staged = cells.length > 3;
  const rest = staged ? ", then come the first stage and the scenarios" : "";
  notes.add(`There is no header. The first two columns were taken as the ends${rest}.`);
  return cells.map((_, at) => ["u", "v", staged ? "first" : "weight"][at] ?? `s${at - 2}`);
}

export function findColumns(layout: Layout, source: Source): Columns {
  const { header, body } = layout;
  if ((!layout.ends || header?.cells[0] === "") && isMatrix(layout)) refuseEnds(source);
  const shift = Number(hasRowNames(layout));
  if (shift && !header?.quoted) source.notes.add("The first column, with no heading, was ignored.");
  const headings = header ? [...(shift ? [""] : []), ...header.cells] : ownHeadings(layout, source);
  const all = headings.map((cell, index) => ({
    ...readHeading(cell),
    index,
    numeric: body.length === 0 || body.some(({ cells }) => hintsAtWeights(cells[index])),
  }));
  const headed = all.filter(({ text }) => !/^(#|unnamed: \d+|)$/i.test(text));
  const [u, v] =
    layout.ends?.map((at) => all[at + shift]) ?? (header ? guessEnds(layout, headed, source) : all);
  return { all, ends: [u, v], others: headed.filter((column) => column !== u && column !== v) };
}
