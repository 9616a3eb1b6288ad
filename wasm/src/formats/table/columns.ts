/** A table's columns: their headings, and which two name an edge's ends. */
import { TwoStageError } from "../../error.ts";
import { readHeading, WORDS } from "../headings.ts";
import { option, refuse } from "../notes.ts";
import {
  hintsAtWeights,
  isUnavailable,
  looseNumber,
  meantAsWeight,
  type Cell,
} from "../numbers.ts";
import { SHOWN, shownCell } from "../outline.ts";
import { askedColumn, partsOf, positionIn, type Column, type Source } from "../stages.ts";
import { show } from "../words.ts";
import type { Layout } from "./layout.ts";
import type { Row } from "./split.ts";

export interface Columns {
  /** With or without a heading. */
  all: Column[];
  ends: [Column, Column];
  /** Those with a heading, but for the ends. */
  others: Column[];
}

export const isWhole = (cell: Cell | undefined) => Number.isInteger(looseNumber(cell ?? ""));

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

const IF_MATRIX = `If it is a matrix, set ${option("layout")} to "matrix".`;

/** Whether every cell after the first column could be a weight. */
function couldBeMatrix({ body }: Layout, { notes }: Source): boolean {
  const weights = ({ cells }: Row) => cells.slice(1).every(meantAsWeight);
  return !notes.asked.layout && body.length > 1 && body.every(weights);
}

function refuseEnds({ place }: Source): never {
  const fix = `Head them "u" and "v", or name them with ${option("ends")}.`;
  refuse(place, `no two columns name the ends of an edge. ${fix} ${IF_MATRIX}`);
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
  const taken = `The columns ${show(u.text)} and ${show(v.text)} were taken as the ends.`;
  const other = couldBeMatrix(layout, source) ? ` ${IF_MATRIX}` : "";
  source.notes.guess(`${taken} Choose others with ${option("ends")}.${other}`);
  return [u, v];
}

/** For a table without a header: u, v, first, s1, s2 and so on, unless the caller placed some. */
function ownHeadings({ body }: Layout, { notes: { asked } }: Source): string[] {
  const { cells } = body[0];
  const [u = 0, v = 1] = asked.ends?.map(positionIn) ?? [];
  const first = positionIn(asked.first) ?? cells.findIndex((_, at) => at !== u && at !== v);
  const named = { [first]: cells.length > 3 ? "first" : "weight", [u]: "u", [v]: "v" };
  let scenarios = 0;
  return cells.map((_, at) => named[at] ?? `s${++scenarios}`);
}

function noteNoHeader(layout: Layout, source: Source): void {
  const { notes } = source;
  const width = layout.body[0].cells.length;
  const rest =
    width > 3 && !notes.asked.first ? ", then come the first stage and the scenarios" : "";
  const text = `There is no header. The first two columns were taken as the ends${rest}.`;
  if (!couldBeMatrix(layout, source)) return notes.add(text);
  // Many short rows are hardly a matrix.
  if (width > 3 || layout.body.length <= 2 * width) notes.guess(`${text} ${IF_MATRIX}`);
  else notes.add(`${text} ${IF_MATRIX}`);
}

function findEnds(layout: Layout, all: Column[], headed: Column[], source: Source): Column[] {
  const { asked } = source.notes;
  if (asked.ends) {
    const [u, v] = asked.ends.map((name) => askedColumn(all, name, "ends", source));
    if (u !== v) return [u, v];
    throw new TwoStageError("invalid-option", `In ${option("ends")}, a column is named twice.`);
  }
  const shift = all.length - (layout.header?.cells.length ?? 0);
  if (layout.header)
    return layout.ends?.map((at) => all[at + shift]) ?? guessEnds(layout, headed, source);
  noteNoHeader(layout, source);
  return all;
}

export function findColumns(layout: Layout, source: Source): Columns {
  const { header, body } = layout;
  const shift = Number(hasRowNames(layout));
  if (shift && !header?.quoted) source.notes.add("The first column, with no heading, was ignored.");
  const headings = header ? [...(shift ? [""] : []), ...header.cells] : ownHeadings(layout, source);
  const all = headings.map((cell, index): Column => {
    const heading = readHeading(cell);
    const some = (test: (cell: Cell) => boolean) => body.some(({ cells }) => test(cells[index]));
    // A stage in which every edge is unavailable shows only in its name.
    const stage = WORDS.numbered.test(heading.key) || WORDS.second.test(heading.key);
    const numeric = body.length === 0 || some(hintsAtWeights) || (stage && some(isUnavailable));
    return { ...heading, index, numeric };
  });
  const opening = ({ index }: Column) =>
    body.slice(0, SHOWN.rows).map(({ cells }) => [shownCell(cells[index])]);
  source.notes.outline = () => ({
    layout: "edges",
    noun: "column",
    freeEnds: true,
    parts: partsOf(header ? all : all.map((it) => ({ ...it, text: "" })), "column", opening),
  });

  const headed = all.filter(({ text }) => !/^(#|unnamed: \d+|)$/i.test(text));
  const [u, v] = findEnds(layout, all, headed, source);
  u.role = "from";
  v.role = "to";
  return { all, ends: [u, v], others: headed.filter((column) => column !== u && column !== v) };
}
