/** Cells typed or pasted into an editor, read by the same rules as files. */
import { checkBytes, checkWeights } from "./limits.ts";
import { Notes, refuse } from "./notes.ts";
import { isNumber, Numbers, whyNot } from "./numbers.ts";
import { delimited, usualMark, type Delimiter } from "./table/split.ts";

export { readName } from "./names.ts";
export { isNumber } from "./numbers.ts";

export interface Block {
  /** Trimmed text. Empty rows are left out, and so are the empty cells that end a row. */
  cells: string[][];
  delimiter: Delimiter;
}

/** A spreadsheet parts cells with tabs, so a lone "1,5" is one cell with a decimal comma. */
function delimiterOf(text: string): Delimiter {
  if (text.includes("\t")) return "\t";
  if (text.includes(";")) return ";";
  const lines = text.split("\n", 100).map((line) => line.trim());
  if (lines.every((line) => !line || (isNumber(line) && !/\d +\d/.test(line)))) return "\t";
  if (!/ /.test(lines.join(""))) return ",";
  const spaced = lines.every((line) => !line || line.split(/ +/).every(isNumber));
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

/**
 * The numbers of a block, less its first `skip.rows` rows and `skip.columns` columns. Throws a
 * `TwoStageError` with the row and column of a cell that is empty, ambiguous or no finite number.
 */
export function readNumbers(
  pasted: string | Block,
  skip: { rows?: number; columns?: number } = {},
): { rows: number[][]; warnings: string[] } {
  const { cells, delimiter } = typeof pasted === "string" ? splitBlock(pasted) : pasted;
  const { rows: top = 0, columns: left = 0 } = skip;
  const body = cells.slice(top);
  const width = body.reduce((most, row) => Math.max(most, row.length), 0) - left;
  if (width <= 0) refuse("", whyNot(""));
  checkWeights(body.length, width - 1);

  const rows: number[][] = [];
  const place = (index: number) =>
    cells.length === 1 && left + width === 1
      ? ""
      : `row ${top + rows.length + 1}, column ${left + index + 1}`;
  const notes = new Notes();
  const numbers = new Numbers(notes, place);
  numbers.usual = usualMark(delimiter);
  for (const texts of body) {
    const row: number[] = [];
    for (let index = 0; index < width; index++) {
      const cell = texts[left + index] ?? "";
      if (!numbers.store(cell, row, index)) refuse(place(index), whyNot(cell));
    }
    rows.push(row);
  }
  numbers.settle();
  return { rows, warnings: notes.list() };
}

/** One typed number, such as 1.5, 1,5, 2/5 or 40%. Throws a `TwoStageError` that says why not. */
export function readNumber(text: string): number {
  return readNumbers({ cells: [[text.trim()]], delimiter: "\t" }).rows[0][0];
}
