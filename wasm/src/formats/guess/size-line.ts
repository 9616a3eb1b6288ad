/** A first line that gives the size, after which rows may wrap anywhere, as in OR-Library. */
import { checkVertices, checkWeights, count } from "../limits.ts";
import { refuse } from "../notes.ts";
import type { Cell } from "../reading.ts";
import { isSpaced, placeIn } from "../sheet/rows.ts";
import { lineOf, type Line, type Sheet } from "./lines.ts";

export interface Size {
  rows: number;
  columns: number;
  /** The line as written: one number for a square, or two. */
  numbers: number[];
  /** Its index among the sheet's lines. */
  at: number;
}

export const isBare = ({ label, words, comment }: Line) =>
  label === undefined && words === 0 && !comment;

/** Whether each line has one weight more than the one before it, or each has one fewer. */
export function isStaircase(lines: readonly Line[]): boolean {
  const rise = lines.length > 2 ? lines[1].weights - lines[0].weights : 0;
  const ends = Math.min(lines[0]?.weights, lines.at(-1)?.weights ?? 0);
  const even = lines.every(({ weights }, at) => weights === lines[0].weights + at * rise);
  return Math.abs(rise) === 1 && ends === 1 && even;
}

/** Whether two numbers are rather a row: under a header, or the first of many that are as short. */
function isRow({ lines, table }: Sheet, at: number, [rows, columns]: number[]): boolean {
  if (!lines[at].gap && lines[at - 1].words > 0 && !isSpaced(table)) return true;
  const short = lines
    .slice(at)
    .every(({ cells, start, weights }) => weights === 0 || cells.length - start <= 2);
  return (
    short &&
    (rows === 1 || columns > 2) &&
    lines.slice(at).every((it) => !isBare(it) || it.weights === 2)
  );
}

const isNumbers = ({ weights, comment }: Line) => weights > 1 && !comment;

/** The first line of numbers, if it could be a size. */
export function findSize(sheet: Sheet): Size | undefined {
  const { lines } = sheet;
  const at = lines.findIndex(({ weights, label, comment }) => weights > 0 && !label && !comment);
  if (at < 0 || at === lines.length - 1 || lines.slice(0, at).some(isNumbers)) return;
  const { cells, start } = lines[at];
  const texts = cells.slice(start);
  if (texts.length > 2 || !texts.every((cell) => /^[1-9]\d*$/.test(`${cell}`))) return;
  const next = lines.slice(at + 1, at + 5).find(({ weights }) => weights > 0);
  // Over the weights of labelled rows, "1 2" are labels too.
  if (start > (next?.start ?? 0) || (texts.join() === "1,2" && next?.cells.length === 3)) return;
  const run = lines.findIndex((line, i) => i > at && (line.gap || !isBare(line)));
  if (isStaircase(lines.slice(at, run < 0 ? undefined : run))) return;
  const numbers = texts.map(Number);
  if (numbers.length === 2 && isRow(sheet, at, numbers)) return;
  return { rows: numbers[0], columns: numbers.at(-1)!, numbers, at };
}

const repeatsSize = ({ cells, start }: Line, { numbers }: Size) =>
  cells.length - start === numbers.length && cells.slice(start).join() === numbers.join();

/** Whether the numbers after the size make whole matrices, each ending with a line. */
export function fitsSize({ lines }: Sheet, size: Size): boolean {
  const each = size.rows * size.columns;
  let [filled, whole] = [0, 0];
  for (const line of lines.slice(size.at + 1)) {
    if (!isBare(line) || (filled === 0 && whole > 0 && repeatsSize(line, size))) continue;
    filled += line.weights;
    if (filled > each) return false;
    whole += Number(filled === each);
    filled %= each;
  }
  return whole > 0 && filled === 0;
}

function checkSize({ rows, columns }: Size): void {
  checkVertices(rows + columns);
  checkWeights(rows * columns, 1);
}

/** The sheet's lines without the size, and with one line for each row of a matrix. */
function unwrap({ table, lines }: Sheet, size: Size): Line[] {
  checkSize(size);
  const { rows, columns } = size;
  const kept = lines.slice(0, size.at);
  const rest = lines.slice(size.at + 1);
  // Rows that have labels or empty cells are not wrapped, and say themselves how many they are.
  const flowing = (line: Line) => isBare(line) && line.cells.length - line.start === line.weights;
  rest[0] = { ...rest[0], gap: true };
  const first = rest.find(({ weights }) => weights > 1);
  if (first?.label || rest.some((line) => isBare(line) && !flowing(line))) {
    return [...kept, ...rest];
  }
  if (rest.length >= rows - 1 && isStaircase(rest)) return [...kept, ...rest];

  let cells: Cell[] = [];
  let [done, start] = [0, rest[0]];
  const miscounted = (line: Line, found: string): never =>
    refuse(
      placeIn(table, line.line),
      `a matrix of ${count(rows)} × ${count(columns)} has ${count(rows * columns)} numbers, but ${found}.`,
    );
  const soFar = () => count((done % rows) * columns + cells.length);
  for (const line of rest) {
    const between = done % rows === 0 && cells.length === 0;
    if (line.comment || (between && !isBare(line))) {
      if (between) kept.push(line);
      continue;
    }
    if (between && done > 0 && repeatsSize(line, size)) continue;
    if (line.weights === 0) miscounted(line, `only ${soFar()} stand before this line`);
    for (let at = line.start; at < line.cells.length; at++) {
      if (cells.length === 0) start = line;
      if (cells.push(line.cells[at]) < columns) continue;
      kept.push({ ...lineOf(cells, start, done % rows === 0), label: undefined, words: 0 });
      cells = [];
      done++;
      if (done % rows === 0 && at < line.cells.length - 1) miscounted(line, "this line has more");
    }
  }
  if (done === 0 || done % rows !== 0 || cells.length > 0) {
    miscounted(lines.at(-1)!, `the last has ${soFar()}. The file may be cut short`);
  }
  return kept;
}

/** Two numbers over rows of two are a row themselves, unless the count says otherwise. */
export function unwrapped(sheet: Sheet): Sheet {
  const size = findSize(sheet);
  if (!size) return sheet;
  const alike = sheet.lines.slice(size.at).every(({ weights }) => weights <= size.numbers.length);
  return alike && !fitsSize(sheet, size) ? sheet : { ...sheet, lines: unwrap(sheet, size) };
}

/** The sheet without a line that could be a size, if longer rows follow it. */
export function withoutSize(sheet: Sheet): Sheet {
  const size = findSize(sheet);
  if (!size) return sheet;
  const [next, ...rest] = sheet.lines.slice(size.at + 1);
  if (![next, ...rest].some(({ cells, start }) => cells.length - start > size.numbers.length))
    return sheet;
  return { ...sheet, lines: [...sheet.lines.slice(0, size.at), { ...next, gap: true }, ...rest] };
}
