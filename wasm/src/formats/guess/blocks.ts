/** Cuts each section from left to right into matrices, and finds their labels and titles. */
import { hasWord, isIdentifier, readHeading, WORDS } from "../headings.ts";
import { checkCells, checkWeights } from "../limits.ts";
import { isNumber, meantAsWeight } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import type { Row, Table } from "../sheet/split.ts";
import { isCount, isSeries, namesAxis, namesStage } from "./labels.ts";
import { isSpaced } from "../sheet/rows.ts";
import { partAsides } from "./asides.ts";
import { declares, type Line, type Sheet } from "./lines.ts";
import { cutSections, isFull, type Section } from "./sections.ts";
import { isStaircase } from "./size-line.ts";

/** One matrix. Finding it refuses nothing, since the table may yet be read as edges. */
export interface Block {
  table: Table;
  /** The nearest first. */
  titles: string[];
  /** The name of a sheet that holds no other matrix. */
  sheet?: string;
  rows: Line[];
  /** Where the weights stand in a row's cells. */
  columns: number[];
  /** The row that labels the columns, with its cells over theirs. */
  header?: Line;
  /** The columns of names, of which one labels the rows. It may be that of the matrix beside it. */
  names: number[];
  labels?: number;
}

export const rowLabelsOf = ({ rows, labels }: Block) =>
  labels === undefined ? undefined : rows.map(({ cells }) => cells[labels] ?? "");

export const columnLabelsOf = ({ header, columns }: Block) =>
  header && columns.map((at) => header.cells[at] ?? "");

export const cornerOf = ({ header, labels = -1, names }: Block) =>
  names.includes(labels) ? `${header?.cells[labels] ?? ""}` : "";

export interface Found {
  blocks: Block[];
  /** Rows that are in no matrix. Those that come `late` follow one. */
  others: { table: Table; line: Line; late: boolean }[];
  /** Rows that list probabilities. */
  probabilities: { table: Table; line: Line }[];
  /** The headings of columns of text that belong to no matrix. */
  texts: string[];
}

type Content = "nothing" | "names" | "weights";

export function contentOf(rows: readonly Line[], column: number): Content {
  let [names, numbers, marks] = [0, 0, 0];
  for (const { cells } of rows) {
    const cell = cells[column] ?? "";
    if (cell === "") continue;
    if (!meantAsWeight(cell)) names++;
    else if (/\d/.test(`${cell}`)) numbers++;
    else marks++;
  }
  if (names + numbers + marks === 0) return "nothing";
  return names > numbers ? "names" : "weights";
}

/** Columns that belong together: perhaps one of names, then those of weights. */
interface Band {
  names: number[];
  columns: number[];
}

function cutBands(contents: Content[], header: readonly Cell[]): Band[] {
  const bands: Band[] = [{ names: [], columns: [] }];
  contents.forEach((content, at) => {
    const { columns } = bands.at(-1)!;
    const label = header[at] ?? "";
    const repeats =
      columns.length > 1 &&
      label !== "" &&
      label === header[columns[0]] &&
      header[at + 1] === header[columns[1]];
    const empty = content === "nothing" && label === "";
    if (columns.length > 0 && (empty || content === "names" || repeats)) {
      bands.push({ names: [], columns: [] });
    }
    if (!empty) bands.at(-1)![content === "names" ? "names" : "columns"].push(at);
  });
  return bands;
}

const TITLE_WORDS = /^(of|the|for|matrix|table|scenario)$/;

/** Between blanks nothing shows where a header's cells stand, or that it is no title. */
function alignedHeader({ header, rows }: Section, table: Table, width: number): Cell[] {
  if (!header) return [];
  const { cells } = header;
  const named = contentOf(rows, 0) === "names";
  const numbered = !named && isCount(rows.map((row) => row.cells[0]));
  const spaced = isSpaced(table);
  const cornerless =
    cells.length === width - 1 &&
    cells[0] !== "" &&
    (named || numbered) &&
    !namesStage(`${cells[0]}`) &&
    (spaced || (!namesAxis(`${cells[0]}`) && rows.every((row) => row.cells.length === width)));
  if (table.delimiter === " ") {
    const words = cells.slice(Number((named || numbered) && !cornerless)).join(" ");
    const title = [TITLE_WORDS, WORDS.costWord, WORDS.first].some((it) => hasWord(words, it));
    const triangle = cells.length === width + 1 || (named && isStaircase(rows));
    if (title || !(cornerless || triangle || cells.length === width)) return [];
  }
  return cornerless ? ["", ...cells] : cells;
}

/** An upper triangle loses its indent where cells cannot be empty. */
function indented(rows: Line[], headed: boolean, table: Table): Line[] {
  const falling = isStaircase(rows) && rows[0].weights > 1 && rows.every((it) => it.start === 0);
  const gapless = rows.every(
    (it) => it.cells.length === it.weights + Number(it.label !== undefined),
  );
  if (!falling || !gapless || (headed && !isSpaced(table))) return rows;
  return rows.map((row, at) => {
    const labels = Number(row.label !== undefined);
    const cells = [
      ...row.cells.slice(0, labels),
      ...new Array<Cell>(at).fill(""),
      ...row.cells.slice(labels),
    ];
    return { ...row, cells };
  });
}

/** Whether a band's first column holds numbers that are the rows' labels. */
export function startsWithLabels(
  columns: number[],
  header: readonly Cell[],
  rows: Line[],
): boolean {
  const [corner, ...labels] = columns.map((at) => header[at] ?? "");
  if (labels.length === 0 || labels.includes("")) return false;
  if (corner === "" || namesStage(`${corner}`)) return true;
  if (isSeries([corner, ...labels])) return false;
  const first = rows.map(({ cells }) => cells[columns[0]] ?? "");
  return (
    namesAxis(`${corner}`) ||
    (isSeries(first) && first.length > 2) ||
    (isSeries(labels) && isCount(first))
  );
}

/** The nearest first. A title is all its cells, or the one that names a stage beside a note. */
export function titlesOver(lines: readonly Row[], from: number, to: number): string[] {
  const title = ({ cells }: Row) => {
    const parts = [...new Set(cells.slice(from, Math.min(to, from + 200)))].map(String);
    const stated = (text: string) =>
      readHeading(text).probability !== undefined && namesStage(text);
    const openings = parts.slice(0, 8).map((_, at) =>
      parts
        .slice(0, at + 1)
        .join(" ")
        .trim(),
    );
    const whole = parts.join(" ").trim();
    return ([whole, ...openings].find((it) => /\p{L}/u.test(it) && stated(it)) ?? whole).replace(
      /:$/,
      "",
    );
  };
  return lines.slice(-5).map(title).filter(Boolean).reverse();
}

/** Whether these cells of a header are the columns' labels. One word and a number are a title. */
function areLabels(cells: readonly Cell[]): boolean {
  const filled = cells.filter((cell) => cell !== "");
  if (filled.length === cells.length || filled.length > 2) return true;
  return filled.length === 2 && !filled.some(isNumber);
}

/** A column of names with a single entry is a title for the rows, such as "Workers". */
const holdsNames = (rows: readonly Line[], column: number) =>
  rows.filter(({ cells }) => cells[column]).length > Math.min(1, rows.length - 1);

/** Of several columns of names, the one that tells the rows apart, and is no code if another does. */
export function labelsAmong(names: number[], header: readonly Cell[], rows: Line[]) {
  if (names.length < 2) return names.at(0);
  const distinct = names.filter(
    (at) => new Set(rows.map((it) => it.cells[at])).size === rows.length,
  );
  return (
    distinct.find((at) => !isIdentifier(readHeading(header[at] ?? ""))) ??
    distinct.at(0) ??
    names.at(-1)
  );
}

function blocksIn(written: Section, table: Table, { texts }: Found): Block[] {
  const rows = indented(written.rows, Boolean(written.header), table);
  const widest = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const header = alignedHeader({ ...written, rows }, table, widest);
  const width = Math.max(widest, header.length);
  checkCells(rows.length * width);
  const contents = Array.from({ length: width }, (_, at) => contentOf(rows, at));
  const all = cutBands(contents, header);
  const bands = all.filter(({ columns }) => columns.length > 0);
  const trailing = all.at(-1)!.columns.length > 0 ? [] : all.at(-1)!.names;

  const starts = bands.map(({ names, columns }, at) => (at === 0 ? 0 : (names[0] ?? columns[0])));
  let labels: number | undefined;
  const blocks = bands.map(({ names: worded, columns }, at): Block => {
    const held = worded.filter((column) => holdsNames(rows, column));
    const numbered = held.length === 0 && startsWithLabels(columns, header, rows);
    const names = numbered ? [columns.shift()!] : held.length > 0 ? held : worded.slice(-1);
    // The labels may also stand on the right, under no heading or one such as "Worker".
    const right =
      trailing.length === 1 &&
      bands.length === 1 &&
      (header.length === trailing[0] || (header.length > 3 && namesAxis(`${header[trailing[0]]}`)));
    if (names.length === 0 && right && rows.every((it) => it.cells[trailing[0]])) {
      names.push(trailing.pop()!);
    }
    labels = labelsAmong(names, header, rows) ?? labels;
    const headed = areLabels(columns.map((column) => header[column] ?? ""));
    const above = written.above.filter((line) => !headed || line !== written.header);
    // A matrix beside a taller one ends sooner.
    const cells = labels === undefined ? columns : [labels, ...columns];
    return {
      table,
      titles: titlesOver(above, starts[at], starts[at + 1] ?? Infinity),
      rows: rows.filter((row) => cells.some((column) => (row.cells[column] ?? "") !== "")),
      columns,
      header: headed ? { ...written.header!, cells: header } : undefined,
      names,
      labels,
    };
  });
  texts.push(...trailing.map((column) => `${header[column] ?? column + 1}`));
  return blocks;
}

export function findBlocks(sheets: readonly Sheet[]): Found {
  const found: Found = { blocks: [], others: [], probabilities: [], texts: [] };
  const narrow = !sheets.some(({ lines }) => lines.some(isFull));
  const plain = declares(sheets, "labels", "plain");
  for (const sheet of declares(sheets, "layout", "matrix") ? sheets : sheets.flatMap(partAsides)) {
    const { table, aside = false } = sheet;
    const { sections, probabilities } = cutSections(sheet, { narrow, plain });
    for (const line of probabilities) found.probabilities.push({ table, line });
    const before = found.blocks.length;
    for (const section of sections) {
      const late = aside || found.blocks.length > before;
      for (const line of section.above) {
        if (line !== section.header || section.rows.length === 0)
          found.others.push({ table, line, late });
      }
      if (section.rows.length === 0) continue;
      for (const block of blocksIn(section, table, found)) {
        if (block.rows.length > 0) checkWeights(0, found.blocks.push(block) - 1);
      }
    }
    if (!aside && found.blocks.length === before + 1) found.blocks[before].sheet = table.name;
  }
  return found;
}
