/** A table's columns: their headings, and which two name an edge's ends. */
import { readHeading, WORDS } from "../headings.ts";
import { option, refuse, refuseAsked, type Notes } from "../notes.ts";
import { hintsAtWeights, isUnavailable, looseNumber, meantAsWeight } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { areaIn, columnName } from "../sheet/area.ts";
import { placeIn } from "../sheet/rows.ts";
import type { Frame, TableReading } from "../table/frame.ts";
import { findScenarioColumn, findTerms, longForm, wideForm } from "./forms.ts";
import { isRun, isSeries } from "./labels.ts";
import { askedColumn, heeded, partsOf, positionIn, type Column, type Source } from "../stages.ts";
import { show } from "../words.ts";
import type { Layout } from "./layout.ts";
import type { Row } from "../sheet/split.ts";

const isWhole = (cell: Cell | undefined) => Number.isInteger(looseNumber(cell ?? ""));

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

const isUnheaded = ({ text }: Column) => /^(#|unnamed: \d+|)$/i.test(text);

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

function guessEnds(layout: Layout, all: Column[], headed: Column[], source: Source): Column[] {
  const dated = headed.filter(({ numeric }) => !numeric).length > 2;
  const [u, v] = headed.filter(({ key }) => !WORDS.edgeId.test(key) && !(dated && key === "date"));
  const cells = layout.body[0]?.cells ?? [];
  const weighty = ({ key, probability }: Column) =>
    probability !== undefined || WORDS.first.test(key) || WORDS.weight.test(key);
  if (!v || [u, v].some(weighty) || isWhole(cells[u.index]) !== isWhole(cells[v.index])) {
    refuseEnds(source);
  }
  // Names down the side and numbers under every heading are a table of costs.
  if (isUnheaded(all[0]) && !all[0].role && cells[0] !== "" && !isWhole(cells[0]))
    refuseEnds(source);
  const taken = `The columns ${show(u.text)} and ${show(v.text)} were taken as the ends.`;
  const once = new Set(layout.body.map(({ cells }) => cells[u.index])).size === layout.body.length;
  const other = couldBeMatrix(layout, source) || (once && headed.length > 4) ? ` ${IF_MATRIX}` : "";
  source.notes.doubt(`${taken} Choose others with ${option("ends")}.${other}`);
  return [u, v];
}

/** For a table without a header: u, v, first, s1, s2 and so on, unless the caller placed some. */
function ownHeadings({ body, table }: Layout, { notes: { asked } }: Source): string[] {
  const { cells } = body[0];
  const [u = 0, v = 1] = asked.ends?.map((it) => positionIn(it, table.left)) ?? [];
  const first =
    positionIn(asked.first, table.left) ?? cells.findIndex((_, at) => at !== u && at !== v);
  const named = { [first]: cells.length > 3 ? "first" : "weight", [u]: "u", [v]: "v" };
  let scenarios = 0;
  return cells.map((_, at) => named[at] ?? `s${++scenarios}`);
}

function noteNoHeader(layout: Layout, source: Source): void {
  const { notes } = source;
  const width = layout.body[0].cells.length;
  const rest =
    width > 3 && !notes.asked.first ? ", then come the first stage and the scenarios" : "";
  if (notes.asked.header === false && notes.asked.layout) return;
  const text = `There is no header. The first two columns were taken as the ends${rest}.`;
  const [{ cells }, ...below] = layout.body;
  const recurs = below.some((row) => row.cells.some((it) => it === cells[0] || it === cells[1]));
  const worded = !isWhole(cells[0]) && !isWhole(cells[1]);
  const apart =
    isSeries(cells.slice(2)) || below.every((row) => row.cells.slice(0, 2).every(isWhole));
  if (notes.asked.header === undefined && below.length > 0 && worded && !recurs && apart) {
    return notes.doubt(`${text} If the first row holds headings, set ${option("header")} to true.`);
  }
  if (!couldBeMatrix(layout, source)) return notes.add(text);
  // Many short rows are hardly a matrix.
  if (width > 3 || layout.body.length <= 2 * width) notes.doubt(`${text} ${IF_MATRIX}`);
  else notes.add(`${text} ${IF_MATRIX}`);
}

function findEnds(layout: Layout, all: Column[], headed: Column[], source: Source): Column[] {
  const { notes } = source;
  if (notes.asked.ends) {
    const [u, v] = notes.asked.ends.map((name) => askedColumn(all, name, "ends", source));
    return u === v ? refuseAsked("ends", "a column is named twice") : [u, v];
  }
  if (!layout.header) {
    noteNoHeader(layout, source);
    return headed.length > 1 ? headed : refuseEnds(source);
  }
  const shift = all.length - layout.header.cells.length;
  const named = layout.ends?.map((at) => all[at + shift]);
  if (!named?.every((it) => headed.includes(it))) return guessEnds(layout, all, headed, source);
  const run = headed.filter(({ index }) => index >= named[0].index).map(({ text }) => text);
  if (run.length > 2 && isRun(run) && couldBeMatrix(layout, source)) {
    notes.doubt(
      `The columns ${show(run[0])} and ${show(run[1])} were taken as the ends. ${IF_MATRIX}`,
    );
  }
  return named;
}

/** Past an empty column may stand another table, which has more rows or fewer. */
function besideTable({ body, header }: Layout, all: Column[], source: Source): Column[] {
  const filled = ({ index }: Column) =>
    body.filter(({ cells }) => (cells[index] ?? "") !== "").length;
  const start = all.findIndex(({ text }) => text !== "");
  const gap = all.findIndex((it, at) => at > start + 2 && !it.text && filled(it) === 0);
  if (!header || gap < 0 || source.notes.asked.second || source.notes.asked.range) return [];
  const beside = all.slice(gap).filter(({ text }) => text);
  const height = filled(all[start]);
  const listing = beside.some(({ key }) => WORDS.probability.test(key));
  if (listing || beside.length === 0 || beside.some((it) => filled(it) === height)) return [];
  const fix = `Choose the cells with ${option("range")}.`;
  source.notes.doubt(
    `The table from ${show(beside[0].text)} on stands apart, and was ignored. ${fix}`,
  );
  return all.slice(gap);
}

function columnsOf(layout: Layout, source: Source): Column[] {
  const { table, header, body } = layout;
  const shift = Number(hasRowNames(layout));
  if (shift && !header?.quoted) source.notes.add("The first column, with no heading, was ignored.");
  const headings = header ? [...(shift ? [""] : []), ...header.cells] : ownHeadings(layout, source);
  // A column that the caller names by its letter may lie past the last heading.
  for (const name of source.notes.asked.ignore ?? []) {
    const index = /^column [a-z]/i.test(name) ? (positionIn(name, table.left) ?? 0) : 0;
    while (headings.length <= index) headings.push("");
  }
  return headings.map((cell, index): Column => {
    const heading = readHeading(cell);
    const some = (test: (cell: Cell) => boolean) => body.some(({ cells }) => test(cells[index]));
    // A stage in which every edge is unavailable shows only in its name.
    const stage = WORDS.numbered.test(heading.key) || WORDS.second.test(heading.key);
    const numeric = body.length === 0 || some(hintsAtWeights) || (stage && some(isUnavailable));
    return { ...heading, index, numeric, address: columnName(table, index) };
  });
}

function noteReading({ table, header, body }: Layout, all: Column[], notes: Notes) {
  const { last = Infinity } = table;
  const top = header?.row ?? body[0].row;
  const across: [number, number] = [0, all.length - 1];
  const areaOf = ({ index }: Column) => ({
    area: areaIn(table, [top + Number(Boolean(header)), last], [index, index]),
  });
  const rows = (notes.asked.ignore ?? []).flatMap((name) => {
    const row = Number(/^row (\d+)$/i.exec(name)?.[1]);
    const area = areaIn(table, [row, row], across);
    return row ? { kind: "row" as const, name, title: "", role: "ignored" as const, area } : [];
  });
  notes.reading = () => ({
    layout: "edges",
    header: Boolean(header),
    ranges: [areaIn(table, [top, last], across)],
    headings: header ? [areaIn(table, [top, top], across)] : [],
    parts: [
      ...partsOf(header ? all : all.map((it) => ({ ...it, text: "" })), "column", areaOf),
      ...rows,
    ],
  });
}

/** `beside` are rows from a workbook's other sheets, which may name the probabilities. */
export function proposeTable(layout: Layout, notes: Notes, beside: Row[]): TableReading {
  const { table, header, body } = layout;
  const source: Source = {
    notes,
    noun: "column",
    place: header ? placeIn(table, header.line) : "",
  };
  const all = columnsOf(layout, source);
  noteReading(layout, all, notes);
  const wanted = new Set(heeded(all, source));
  for (const column of besideTable(layout, all, source)) wanted.delete(column);
  for (const column of all) if (!wanted.has(column)) column.role = "ignored";
  const terms = findTerms(layout, [...wanted], source);
  const headed = [...wanted].filter((it) => !isUnheaded(it) && !it.role);

  const scenario = findScenarioColumn(layout, headed, source);
  const [u, v] = findEnds(
    layout,
    all,
    headed.filter((it) => it !== scenario),
    source,
  );
  u.role = "from";
  v.role = "to";
  const others = headed.filter((column) => column !== u && column !== v);
  const frame: Frame = { table, header, start: body[0]?.line, all, ends: [u, v], others, terms };
  const long = longForm(
    layout,
    frame,
    source,
    others.find((it) => it === scenario),
  );
  return { ...frame, form: long ?? wideForm(layout, frame, source, beside) };
}
