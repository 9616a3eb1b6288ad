/** A table's rows, each with what it holds. No row is judged by its neighbours yet. */
import { keyOf, WORDS } from "../headings.ts";
import { checkCells } from "../limits.ts";
import type { Notes } from "../notes.ts";
import { isUnit, meantAsWeight } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { isDirective } from "../sheet/directives.ts";
import { filledOf, headingCells, isComment, isSpaced } from "../sheet/rows.ts";
import type { Row, Table } from "../sheet/split.ts";

export interface Line extends Row {
  /** Whether an empty row stands before it, or nothing does. */
  gap: boolean;
  comment: boolean;
  /** Where the first filled cell is, and its text if it is a word. */
  start: number;
  label?: string;
  /** How many of the other filled cells are weights, and how many are words. */
  weights: number;
  words: number;
}

export interface Sheet {
  table: Table;
  lines: Line[];
  /** Rows such as "# @sense,min". */
  directives: Row[];
  /** Set if only the opening rows were taken. */
  cutShort: boolean;
  /** Rows under a header that only give its units. */
  units: Row[];
  /** Set if it is a piece of a sheet that stands beside a matrix. */
  aside?: boolean;
}

/** Whether the file has the line "# @key,value". */
export function declares(sheets: readonly Sheet[], key: string, value: string): boolean {
  const wanted = `@${key}${value}`;
  const says = ({ cells }: Row) =>
    cells
      .join("")
      .replace(/[#\s:=,]/g, "")
      .toLowerCase() === wanted;
  return sheets.some(({ directives }) => directives.some(says));
}

/** Such as ",Y,X": an empty corner, and then a few different letters. */
function headsWithLetters(cells: readonly Cell[]): boolean {
  if (cells[0] !== "" || cells.length < 3 || cells.length > 27) return false;
  const letters = cells.slice(1).join(" ");
  return new Set(cells).size === cells.length && /^([A-Z]( |$))+$|^([a-z]( |$))+$/.test(letters);
}

/** Beside a W or a Y, or among lettered headings, an X is a letter and no cross. */
function isWeightAt(cells: readonly Cell[], at: number): boolean {
  const cell = cells[at];
  if (cell !== "x" && cell !== "X") return meantAsWeight(cell);
  if (headsWithLetters(cells)) return false;
  const [before, after] = cell === "x" ? "wy" : "WY";
  const follows = cells[at - 1] === before || (cells[at - 1] === after && cells.length === 2);
  const lettered = cells[at + 1] === after || (follows && cells[at + 1] !== cell);
  return !lettered || /^\d/.test(`${cells[at + 1]}`);
}

export function lineOf(cells: Cell[], { line, row, broken }: Row, gap: boolean): Line {
  const start = cells.findIndex((cell) => cell !== "");
  const label = start >= 0 && !isWeightAt(cells, start) ? `${cells[start]}` : undefined;
  let [weights, words] = [0, 0];
  for (let at = label === undefined ? 0 : start + 1; at < cells.length; at++) {
    if (cells[at] === "") continue;
    if (isWeightAt(cells, at)) weights++;
    else words++;
  }
  return { cells, line, row, gap, comment: false, broken, start, label, weights, words };
}

/** A line under a header. A row of single dashes is no rule, but a row with nothing available. */
const isRule = ({ cells }: Row) =>
  cells.every((it) => /^[-=:+| ]*$/.test(`${it}`)) && cells.some((it) => /---|===/.test(`${it}`));

function isAboutFile({ cells }: Row): boolean {
  if (cells.slice(0, 50).some(isDirective) || (cells[0] === "#" && /^@/.test(`${cells[1]}`)))
    return true;
  const text = cells.length <= 4 ? cells.join(" ") : "";
  return /^(# ?)?(problem[ :=]+((full.?)?matching|spanning.?tree)|sense[ :=]+(max|min)\w*)$/i.test(
    text,
  );
}

/** The heading of a small table of probabilities. */
const headsProbabilities = (filled: Cell[]) =>
  filled.length === 2 &&
  WORDS.scenario.test(keyOf(`${filled[0]}`)) &&
  WORDS.probability.test(keyOf(`${filled[1]}`));

/** The signs between the two sides of a constraint in a sheet for Solver. */
const isRelation = (cell: Cell) => typeof cell === "string" && /^([<>]?=|=[<>]|[≤≥])$/.test(cell);

/** Such as ",h,h,h" under a header. */
function givesUnits({ cells }: Line, above?: Line): boolean {
  if (cells.length !== above?.cells.length || above.words < 1 || above.weights > 0) return false;
  const [corner, ...units] = cells.slice(Math.max(0, above.start - 1));
  const cornered = corner === "" || /^(units?|einheit)$/i.test(`${corner}`) || isUnit(corner);
  return (
    cornered &&
    filledOf(units).length > 1 &&
    filledOf(units).every((it) => isUnit(it) || (it === "-" && corner === "" && above.start === 0))
  );
}

function cellsOf(row: Row, table: Table): Cell[] {
  if (isComment(row)) {
    const bare = `${row.cells[0]}`.replace(/^[#%/]+\s*/, "");
    return bare || !isSpaced(table) ? [bare, ...row.cells.slice(1)] : row.cells.slice(1);
  }
  // Between blanks, "Dry (40%)" is still one cell.
  const titled = table.delimiter === " " && /^\p{L}/u.test(`${row.cells[0]}`);
  const cells = titled ? headingCells(row, table) : row.cells;
  if (isSpaced(table) || !cells.some(isRelation)) return cells;
  const blanked = cells.map((cell) => (isRelation(cell) ? "" : cell));
  return blanked.slice(0, blanked.findLastIndex((cell) => cell !== "") + 1);
}

/** With `sample`, only as many rows as show the start of a second matrix. */
export function readSheet(table: Table, notes: Notes, sample?: "sample"): Sheet {
  const sheet: Sheet = { table, lines: [], directives: [], cutShort: false, units: [] };
  const steps: number[] = [];
  let [previous, step, least, cells, width] = [-Infinity, 0, Infinity, 0, 0];
  table.each((row) => {
    const since = row.line - previous;
    previous = row.lastLine ?? row.line;
    least = Math.min(least, since);
    step = Math.max(step, since);
    if (isAboutFile(row)) return void sheet.directives.push(row);
    if (notes.asked.ignore && notes.ignores(`row ${row.row}`)) return;
    const line = lineOf(cellsOf(row, table), row, false);
    const heading = line.words === 1 && headsProbabilities(filledOf(line.cells));
    if (line.start < 0 || heading || isRule(row)) return;
    if (givesUnits(line, sheet.lines.at(-1))) return void sheet.units.push(row);

    line.comment = isComment(row);
    sheet.lines.push(line);
    steps.push(step);
    step = 0;
    cells += row.cells.length;
    checkCells(cells + 4 * sheet.lines.length);
    width = Math.max(width, row.cells.length);
    sheet.cutShort = sample !== undefined && sheet.lines.length > 300 + 2 * width;
    return !sheet.cutShort;
  });
  // Some programs leave an empty line after every row.
  sheet.lines.forEach((line, at) => (line.gap = at === 0 || steps[at] > least));
  return sheet;
}
