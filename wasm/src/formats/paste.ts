/** Cells typed or pasted into an editor, read by the same rules as files. */
import type { Sense, Weight } from "../types.ts";
import { checkBytes, checkWeights } from "./limits.ts";
import { Notes, refuse } from "./notes.ts";
import { checkInfinities, isNumber, isUnavailable, Numbers, whyNot } from "./numbers.ts";
import { delimited, usualMark, type Delimiter } from "./sheet/split.ts";

export { readName } from "./names.ts";
export { isNumber, isUnavailable } from "./numbers.ts";

export interface Block {
  /** Trimmed text. Empty rows are left out, and so are the empty cells that end a row. */
  cells: string[][];
  delimiter: Delimiter;
}

const isWeight = (cell: string) => isNumber(cell) || isUnavailable(cell);

/** A spreadsheet parts cells with tabs, so a lone "1,5" is one cell with a decimal comma. */
function delimiterOf(text: string): Delimiter {
  if (text.includes("\t")) return "\t";
  if (text.includes(";")) return ";";
  const lines = text.split("\n", 100).map((line) => line.trim());
  if (lines.every((line) => !line || (isNumber(line) && !/\d +\d/.test(line)))) return "\t";
  if (!/ /.test(lines.join(""))) return ",";
  const spaced = lines.every((line) => !line || line.split(/ +/).every(isWeight));
  return spaced || !text.includes(",") ? " " : ",";
}

export function splitBlock(pasted: string): Block {
  checkBytes(pasted.length);
  const text = pasted.replace(/\r\n?/g, "\n");
  const block: Block = { cells: [], delimiter: delimiterOf(text) };
  delimited(text, block.delimiter).each(({ cells, broken }) => {
    if (broken) refuse(`row ${block.cells.length + 1}`, "the quotes do not pair up.");
    checkWeights(block.cells.push(cells as string[]), cells.length - 1);
  });
  return block;
}

interface BlockOptions {
  /** How many to skip. */
  rows?: number;
  columns?: number;
  /** Tells which infinity means unavailable. */
  sense?: Sense;
  /** In a matrix an empty cell is unavailable. Elsewhere it is refused. */
  matrix?: boolean;
}

/**
 * The weights of a block, with null for a cell that is unavailable. Throws a `TwoStageError` with
 * the row and column of a cell that is empty, ambiguous or no weight.
 */
export function readNumbers(
  pasted: string | Block,
  { rows: top = 0, columns: left = 0, sense = "max", matrix = false }: BlockOptions = {},
): { rows: Weight[][]; warnings: string[] } {
  const { cells, delimiter } = typeof pasted === "string" ? splitBlock(pasted) : pasted;
  const body = cells.slice(top);
  const width = body.reduce((most, row) => Math.max(most, row.length), 0) - left;
  if (width <= 0) refuse("", whyNot(""));
  checkWeights(body.length, width - 1);

  const rows: Weight[][] = [];
  const place = (index: number) =>
    cells.length === 1 && left + width === 1
      ? ""
      : `row ${top + rows.length + 1}, column ${left + index + 1}`;
  const notes = new Notes();
  const numbers = new Numbers(notes, place);
  numbers.usual = usualMark(delimiter);
  for (const texts of body) {
    const row: Weight[] = [];
    for (let index = 0; index < width; index++) {
      const cell = texts[left + index] ?? "";
      if (matrix && cell === "") row[index] = numbers.empty(index);
      else if (!numbers.store(cell, row, index)) refuse(place(index), whyNot(cell));
    }
    rows.push(row);
  }
  numbers.settle();
  checkInfinities(notes, sense);
  return { rows, warnings: notes.list() };
}

/** One typed weight: a number, or null for a dash, a cross or the infinity that is never chosen. */
export function readWeight(text: string, sense?: Sense): Weight {
  return readNumbers({ cells: [[text.trim()]], delimiter: "\t" }, { sense }).rows[0][0];
}

/** One typed number, such as 1.5, 1,5, 2/5 or 40%. Throws a `TwoStageError` that says why not. */
export function readNumber(text: string): number {
  if (isUnavailable(text.trim())) refuse("", whyNot(text.trim()));
  return readWeight(text)!;
}
