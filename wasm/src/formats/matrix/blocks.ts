/** Cuts each section from left to right into matrices, and finds their labels and titles. */
import { hasWord, WORDS } from "../headings.ts";
import { checkCells, checkWeights } from "../limits.ts";
import { isNumber, meantAsWeight, type Cell } from "../numbers.ts";
import type { Table } from "../table/split.ts";
import { isCount, isSeries, isSupply, isTotal, namesAxis, namesStage } from "./labels.ts";
import { declares, isSpaced, type Line, type Sheet } from "./lines.ts";
import { cutSections, isFull, type Section } from "./sections.ts";
import { isStaircase } from "./size-line.ts";

/** One matrix. Finding it refuses nothing, since the table may yet be read as edges. */
export interface Block {
  table: Table;
  /** The nearest first. */
  titles: string[];
  corner: string;
  /** The name of a sheet that holds no other matrix. */
  sheet?: string;
  rows: Line[];
  /** Where the weights stand in a row's cells. */
  columns: number[];
  rowLabels?: Cell[];
  /** A label is "" if it is missing. */
  columnLabels?: Cell[];
  /** Set if more than one column of names stands before the weights. */
  twoNames: boolean;
}

export interface Found {
  blocks: Block[];
  /** Rows that are in no matrix. Those that come `late` follow one. */
  others: { table: Table; line: Line; late: boolean }[];
  /** Rows that list probabilities. */
  probabilities: { table: Table; line: Line }[];
  /** The labels of rows and columns that were left out, and what each was taken for. */
  skipped: { label: string; as: string }[];
}

type Content = "nothing" | "names" | "weights";

function contentOf(rows: readonly Line[], column: number): Content {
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
function startsWithLabels(columns: number[], header: readonly Cell[], rows: Line[]): boolean {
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

function titlesOver(lines: readonly Line[], from: number, to: number): string[] {
  const title = ({ cells }: Line) =>
    [...new Set(cells.slice(from, Math.min(to, from + 200)))].join(" ").trim().replace(/:$/, "");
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

/** Where a band stands in its section. */
interface Place {
  from: number;
  to: number;
  /** Its own column of labels, and else that of the band before it. */
  own?: number;
  borrowed?: number;
}

function blockAt(section: Section, header: Cell[], { names, columns }: Band, place: Place) {
  const { own, borrowed, from, to } = place;
  const labels = columns.map((column) => header[column] ?? "");
  const headed = areLabels(labels);
  const above = section.above.filter((line) => !headed || line !== section.header);
  // A matrix beside a taller one ends sooner.
  const labelColumn = own ?? borrowed;
  const cells = labelColumn === undefined ? columns : [labelColumn, ...columns];
  const rows = section.rows.filter((row) => cells.some((at) => (row.cells[at] ?? "") !== ""));
  return {
    titles: titlesOver(above, from, to),
    corner: headed && own !== undefined ? `${header[own] ?? ""}` : "",
    rows,
    columns,
    rowLabels:
      labelColumn === undefined ? undefined : rows.map((row) => row.cells[labelColumn] ?? ""),
    columnLabels: headed ? labels : undefined,
    twoNames: names.slice(0, -1).some((column) => holdsNames(section.rows, column)),
  };
}

function blocksIn(written: Section, table: Table, { skipped }: Found): Block[] {
  const rows = indented(written.rows, Boolean(written.header), table);
  const section = { ...written, rows };
  const widest = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const header = alignedHeader(section, table, widest);
  const width = Math.max(widest, header.length);
  checkCells(rows.length * width);
  const contents = Array.from({ length: width }, (_, at) => contentOf(rows, at));
  const all = cutBands(contents, header);
  for (const column of all.flatMap(({ names, columns }) => (columns.length > 0 ? [] : names))) {
    skipped.push({ label: `${header[column] ?? column + 1}`, as: "text" });
  }

  const bands = all.filter(({ columns }) => columns.length > 0);
  const starts = bands.map(({ names, columns }, at) => (at === 0 ? 0 : (names[0] ?? columns[0])));
  let borrowed: number | undefined;
  return bands.map((band, at) => {
    const numbered = band.names.length === 0 && startsWithLabels(band.columns, header, rows);
    const own = numbered ? band.columns.shift() : band.names.at(-1);
    borrowed = own ?? borrowed;
    const place = { from: starts[at], to: starts[at + 1] ?? Infinity, own, borrowed };
    return { table, ...blockAt(section, header, band, place) };
  });
}

/** Leaves out totals, and the supplies and demands of 1 with which textbooks frame an assignment. */
function withoutMargins(block: Block, { skipped }: Found): Block {
  const { rows, columns, rowLabels, columnLabels } = block;
  const keeps = (label: Cell | undefined, cells: () => Cell[]) => {
    if (label === undefined) return true;
    const unit =
      isSupply(label) && cells().filter((it) => it !== "" && `${it}` !== "1").length <= 1;
    if (!unit && !isTotal(label)) return true;
    skipped.push({ label: `${label}`, as: "a total" });
    return false;
  };
  // Side by side, one label may serve the totals of all.
  const keptRows = rows.map((row, i) =>
    keeps(rowLabels?.[i] === "" ? row.label : rowLabels?.[i], () =>
      columns.map((at) => row.cells[at] ?? ""),
    ),
  );
  const keptColumns = columns.map((at, j) =>
    keeps(columnLabels?.[j], () => rows.map(({ cells }) => cells[at] ?? "")),
  );
  return {
    ...block,
    rows: rows.filter((_, i) => keptRows[i]),
    rowLabels: rowLabels?.filter((_, i) => keptRows[i]),
    columns: columns.filter((_, j) => keptColumns[j]),
    columnLabels: columnLabels?.filter((_, j) => keptColumns[j]),
  };
}

export function findBlocks(sheets: readonly Sheet[]): Found {
  const found: Found = { blocks: [], others: [], probabilities: [], skipped: [] };
  const narrow = !sheets.some(({ lines }) => lines.some(isFull));
  const plain = declares(sheets, "labels", "plain");
  for (const sheet of sheets) {
    const { table } = sheet;
    const { sections, probabilities } = cutSections(sheet, { narrow, plain });
    for (const line of probabilities) found.probabilities.push({ table, line });
    const before = found.blocks.length;
    for (const section of sections) {
      const late = found.blocks.length > before;
      for (const line of section.above) {
        if (line !== section.header || section.rows.length === 0)
          found.others.push({ table, line, late });
      }
      if (section.rows.length === 0) continue;
      for (const block of blocksIn(section, table, found)) {
        const kept = plain ? block : withoutMargins(block, found);
        if (kept.rows.length > 0 && kept.columns.length > 0) found.blocks.push(kept);
        checkWeights(0, found.blocks.length - 1);
      }
    }
    if (table.name && found.blocks.length === before + 1) found.blocks[before].sheet = table.name;
  }
  return found;
}
