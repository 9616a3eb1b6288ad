/** Tells numbers that are a list of edges between numbered vertices from those that are a matrix. */
import { LIMITS } from "../limits.ts";
import { isMissing, isUnavailable, looseNumber } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { keyOf } from "../headings.ts";
import { columnLabelsOf, cornerOf, rowLabelsOf, type Block as Plain } from "./blocks.ts";
import type { Line, Sheet } from "./lines.ts";
import { findSize, fitsSize, isBare, type Size } from "./size-line.ts";

/** A block with its labels spelt out, but for those that are `without`. */
export const labelled = (block: Plain, without?: RegExp) => ({
  ...block,
  corner: cornerOf(block),
  rowLabels: rowLabelsOf(block),
  columnLabels: columnLabelsOf(block)?.filter((it) => !without?.test(keyOf(`${it}`))),
});

export type Block = ReturnType<typeof labelled>;

/** The cells that would be an edge's ends. */
type Pair = [Cell | undefined, Cell | undefined];

/** Hardly any list of edges without a header has longer rows. */
const WIDEST_EDGE = 6;

export const isId = (cell: Cell = "") => /^\d+(\.0+|\.\d{18}e\+0\d)?$/.test(`${cell}`);

/** Each row's first two cells. */
export const firstPairs = (rows: readonly Line[]) =>
  rows.map(({ cells, start }): Pair => [cells[start], cells[start + 1]]);

/** Each row's first two weights. */
export const pairsOf = (blocks: Block[]): Pair[] =>
  blocks.flatMap(({ rows, columns: [u, v] }) =>
    rows.map(({ cells }): Pair => [cells[u], cells[v]]),
  );

/** The vertices' numbers, if the pairs are the edges of a graph with no loop and no repeat. */
export function verticesOf(pairs: Pair[]): number[] | undefined {
  if (!pairs.flat().every(isId) || pairs.some(([u, v]) => u === v)) return undefined;
  const simple = new Set(pairs.map(String)).size === pairs.length;
  return simple ? [...new Set(pairs.flat().map(Number))] : undefined;
}

/** Whether they are such a graph, and its vertices are numbered with few gaps. */
export function formGraph(pairs: Pair[]): boolean {
  const ids = verticesOf(pairs);
  return ids !== undefined && ids.every((id) => id <= Math.floor(1.1 * ids.length));
}

/** Whether a block's first two weights are such a graph, in which vertices meet several edges. */
export const meetOften = (block: Block) =>
  (verticesOf(pairsOf([block]))?.length ?? Infinity) <= 1.5 * block.rows.length;

/** Whether the size line could count these rows' vertices, their edges, or both. */
function announces({ numbers }: Size, rows: Line[]): boolean {
  const [first, second] = numbers;
  const vertices = verticesOf(firstPairs(rows))?.length ?? Infinity;
  if (numbers.length === 2) return vertices <= first && rows.length === second;
  return rows.length === first || (vertices <= first && first <= 10 * vertices);
}

/** Whether a line of one or two numbers is a matrix's size. A list of edges may start so too. */
export function hasSizeLine(sample: Sheet): boolean {
  const size = findSize(sample);
  if (!size) return false;
  const rest = sample.lines.slice(size.at + 1).filter((it) => it.weights > 0 && !it.comment);
  const bare = rest.filter(isBare);
  if (bare.length === 0 || rest.some((line) => line.weights > 1 && !isBare(line))) return false;

  // The numbers of vertices and of edges may stand on a line each.
  const rows = bare[0].weights === 1 && bare.at(-1)!.weights > 1 ? bare.slice(1) : bare;
  const width = rows[0].weights;
  const fits = fitsSize(sample, size);
  const pairs = firstPairs(rows);
  if (rows.some(({ weights }) => weights !== width)) return true;
  if (width === 1) return fits || sample.cutShort;
  if (!pairs.flat().every(isId)) return fits || width === size.columns;

  // The size would be an edge as good as the others.
  if (width === size.numbers.length)
    return fits && !verticesOf(pairs)?.every((id) => id <= 2 * rows.length + 2);
  if (sample.cutShort) return width > WIDEST_EDGE && (width === size.columns || !verticesOf(pairs));
  const announced = announces(size, rows);
  const graph =
    announced && (width > size.columns || verticesOf(pairs)?.every((id) => id <= size.rows));
  if (fits) return width > WIDEST_EDGE || !graph;
  // What is left is refused as a matrix: cut short, or too large.
  const huge = rows.length < 3 && 2 * size.rows * size.columns > LIMITS.weights;
  return !announced && (width === size.columns || huge);
}

/** Whether the cells that would be an edge's ends are no vertices' names. */
export function lacksEnds(block: Block): boolean {
  const { rows, columns, rowLabels } = block;
  const ends = rows.flatMap(({ cells }) =>
    columns.slice(0, rowLabels ? 1 : 2).map((at) => cells[at] ?? ""),
  );
  const square = rows.length === columns.length && rows.length > 1;
  if (ends.some((cell) => isUnavailable(cell) && (square || !/^[x×]$/i.test(`${cell}`)))) {
    return ends.some((cell) => !Number.isNaN(looseNumber(cell)));
  }
  if (square && !rowLabels && ends.some(isMissing)) return true;
  const odd = ends.some((cell) => !isId(cell) && !Number.isNaN(looseNumber(cell)));
  // Vertices may be numbered 1.1 and 1.2, but then they meet again.
  return (
    odd && rows.length > 1 && ((square && !rowLabels) || new Set(ends).size >= 0.9 * ends.length)
  );
}

/** Several matrices of one shape. A list of edges may be in groups, mostly one for each vertex. */
export function areRepeated(blocks: Block[], cutShort: boolean): boolean {
  const [{ rows, columns, rowLabels }] = blocks;
  const alike = blocks.every(
    (it, at) =>
      it.columns.length === columns.length &&
      (it.rows.length === rows.length || (cutShort && at === blocks.length - 1)),
  );
  if (!alike || rows.length < 2 || blocks.some((it) => it.names.length > 1)) return false;
  const constant = blocks.every(
    (it) => new Set(it.rows.map(({ cells }) => cells[it.columns[0]])).size === 1,
  );
  if (rowLabels)
    return (
      !constant && blocks.every((it) => it.rowLabels?.every((label) => rowLabels.includes(label)))
    );
  const firsts = pairsOf(blocks).map(([u]) => Number(u));
  const sorted = firsts.every((u, at) => at === 0 || u >= firsts[at - 1]);
  // One empty line may also cut a list in halves.
  const halves = blocks.length === 2 && rows.length > columns.length;
  return !constant && !((sorted || halves) && verticesOf(pairsOf(blocks)));
}
