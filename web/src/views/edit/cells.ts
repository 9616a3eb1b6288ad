/** Typed and pasted cells as weights: numbers, or a mark for what is unavailable. */
import { isNumber, readNumbers, type Block, type Weight } from "#wasm/model";

const isUnavailable = (cell = ""): boolean => /^[x×]$/i.test(cell.trim());

export const isWeight = (cell?: string): boolean => isNumber(cell) || isUnavailable(cell);

export function readWeights(block: Block, skip: { rows: number; columns: number }) {
  const cells = block.cells.map((row) => row.map((cell) => (isUnavailable(cell) ? "0" : cell)));
  const { rows, warnings } = readNumbers({ ...block, cells }, skip);
  const weightsIn = (numbers: number[], row: number): Weight[] =>
    numbers.map((number, column) =>
      isUnavailable(block.cells[skip.rows + row]![skip.columns + column]) ? null : number,
    );
  return { rows: rows.map(weightsIn), warnings };
}

export function readWeight(text: string): Weight {
  const block: Block = { cells: [[text.trim()]], delimiter: "\t" };
  return readWeights(block, { rows: 0, columns: 0 }).rows[0]![0] as Weight;
}
