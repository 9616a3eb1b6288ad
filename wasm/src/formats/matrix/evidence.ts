/**
 * Whether a table that nobody has called a matrix is one. Whatever could as well be a list of edges
 * stays one, so each rule here names something that such a list does not have.
 */
import { TwoStageError } from "../../error.ts";
import { areSureEnds, keyOf, readHeading, WORDS } from "../headings.ts";
import { isMissing, isUnavailable, looseNumber, type Cell } from "../numbers.ts";
import { isStageWord, type Layout } from "../table/layout.ts";
import type { Table } from "../table/split.ts";
import { findBlocks, type Block } from "./blocks.ts";
import { isSeries, namesAxis, namesStage } from "./labels.ts";
import { declares, readSheet, type Sheet } from "./lines.ts";
import { findSize, fitsSize, isBare, isStaircase } from "./size-line.ts";

/** A "likely" matrix is a guess, which the page shows before it opens the file. */
type Evidence = "sure" | "likely" | undefined;

type Pair = [Cell | undefined, Cell | undefined];

const isId = (cell: Cell = "") => /^\d+(\.0+|\.\d{18}e\+0\d)?$/.test(`${cell}`);

/** Whether the pairs are the edges of a simple graph whose vertices are numbered with few gaps. */
function formGraph(pairs: Pair[]): boolean {
  if (!pairs.flat().every(isId) || pairs.some(([u, v]) => u === v)) return false;
  const ids = new Set(pairs.flat().map(Number));
  const largest = [...ids].reduce((a, b) => Math.max(a, b), 0);
  const simple = new Set(pairs.map(String)).size === pairs.length;
  return simple && largest <= ids.size + Math.floor(ids.size / 10);
}

const pairsOf = (blocks: Block[]): Pair[] =>
  blocks.flatMap(({ rows, columns: [u, v] }) =>
    rows.map(({ cells }): Pair => [cells[u], cells[v]]),
  );

/** A list of edges may start with its numbers of vertices and edges too. */
function hasSizeLine(sample: Sheet): boolean {
  const size = findSize(sample);
  const rest = size
    ? sample.lines.slice(size.at + 1).filter((it) => it.weights > 0 && !it.comment)
    : [];
  const bare = rest.filter(isBare);
  if (!size || bare.length === 0 || rest.some((line) => line.weights > 1 && !isBare(line)))
    return false;
  const { rows, columns, numbers } = size;
  const edges = bare[0].weights === 1 && bare.at(-1)!.weights > 1 ? bare.slice(1) : bare;
  const width = edges[0].weights;
  const pairs = edges.map(({ cells, start }): Pair => [cells[start], cells[start + 1]]);
  const listed =
    width > 1 && edges.every(({ weights }) => weights === width) && pairs.flat().every(isId);
  if (listed && width === numbers.length) return false;
  const ragged = new Set(edges.map(({ weights }) => weights)).size > 1;
  if (!listed && width === 1 && edges.every(({ weights }) => weights === 1))
    return sample.cutShort || fitsSize(sample, size);
  if (!listed) return ragged || width === columns || fitsSize(sample, size);

  const largest = pairs.flat().reduce<number>((most, cell) => Math.max(most, Number(cell)), 0);
  const simple = pairs.every(([u, v]) => u !== v);
  if (sample.cutShort) return width > 6 && (width === columns || !simple);
  if (fitsSize(sample, size)) return width > 6 || !formGraph(pairs);
  const counted = numbers.length === 2 ? edges.length === columns : rows <= 10 * largest;
  const announced =
    (simple && counted && largest <= rows) || (numbers.length === 1 && edges.length === rows);
  return !announced && (width === columns || edges.length < 3);
}

const sameLabels = ({ rowLabels = [], columnLabels = [] }: Block) => {
  const columns = new Set(columnLabels.map(String));
  const shared = rowLabels.filter((label) => columns.has(`${label}`)).length;
  return (
    shared > 1 &&
    shared >= Math.min(rowLabels.length, columns.size) - 1 &&
    columns.size === columnLabels.length
  );
};

function isSymmetric({ rows, columns }: Block): boolean {
  const cell = (i: number, j: number) => rows[i].cells[columns[j]] ?? "";
  const square = rows.length === columns.length && rows.length > 2;
  return (
    square && rows.every((_, i) => columns.every((__, j) => j >= i || cell(i, j) === cell(j, i)))
  );
}

const isStageHeading = (label: Cell) => {
  const { key, probability = 1 } = readHeading(label);
  return probability < 1 || isStageWord(key) || WORDS.probability.test(key);
};

/** A matrix with labels on both sides. An edge table can have row names and headings too. */
function labelledEvidence(block: Block, layout: Layout | undefined): Evidence {
  const { corner, rowLabels = [], columnLabels = [] } = block;
  const series = isSeries(columnLabels);
  const named = !rowLabels.every(isId);
  if (sameLabels(block) && (named || series)) return "sure";
  if (endsAreSure(layout) || (!series && columnLabels.some(isStageHeading))) return undefined;

  const graph = formGraph(pairsOf([block]));
  const key = keyOf(corner);
  if (WORDS.edgeId.test(key) && (graph || layout?.ends || key !== "id")) return undefined;
  const distinct = new Set(rowLabels).size;
  if (distinct < rowLabels.length && (columnLabels.length < 3 || 2 * distinct <= rowLabels.length))
    return undefined;
  if (named) {
    if (layout?.ends && !series) return graph || columnLabels.length < 3 ? undefined : "likely";
    return columnLabels.length > 2 || series || corner === "" || namesStage(corner)
      ? "sure"
      : "likely";
  }
  if (!layout?.ends && (series || namesStage(corner))) return "sure";
  if (graph && rowLabels.length > columnLabels.length) return undefined;
  if (series && columnLabels.length > 2) return graph ? "likely" : "sure";
  return !layout?.ends &&
    namesAxis(corner) &&
    !graph &&
    isSeries(rowLabels) &&
    columnLabels.length > 2 &&
    !formGraph(firstPairs(block))
    ? "likely"
    : undefined;
}

/** The first two cells of each row, which a list of edges has for its ends. */
const firstPairs = ({ rows }: Block) =>
  rows.map(({ cells, start }): Pair => [cells[start], cells[start + 1]]);

/** Whether the cells that would be an edge's ends are no vertices' names. */
function lacksEnds(block: Block): boolean {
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
function areRepeated(blocks: Block[], cutShort: boolean): boolean {
  const [{ rows, columns, rowLabels }] = blocks;
  const alike = blocks.every(
    (it, at) =>
      it.columns.length === columns.length &&
      (it.rows.length === rows.length || (cutShort && at === blocks.length - 1)),
  );
  if (!alike || rows.length < 2 || blocks.some((it) => it.twoNames)) return false;
  const constant = blocks.every(
    (it) => new Set(it.rows.map(({ cells }) => cells[it.columns[0]])).size === 1,
  );
  if (rowLabels)
    return (
      !constant && blocks.every((it) => it.rowLabels?.every((label) => rowLabels.includes(label)))
    );
  const firsts = pairsOf(blocks).map(([u]) => Number(u));
  const sorted = firsts.every((u, at) => at === 0 || u >= firsts[at - 1]);
  return !constant && !sorted && !formGraph(pairsOf(blocks));
}

function endsAreSure(layout: Layout | undefined): boolean {
  const [u, v] = layout?.ends?.map((at) => keyOf(`${layout.header?.cells[at]}`)) ?? [];
  return u !== undefined && areSureEnds(u, v);
}

function evidenceIn(sheets: Sheet[], layout: Layout | undefined): Evidence {
  if (declares(sheets, "layout", "matrix")) return "sure";
  if (!layout?.ends && sheets.some(hasSizeLine)) return "sure";
  const { blocks } = findBlocks(sheets);
  const [block] = blocks;
  if (!block || block.twoNames) return undefined;

  const staged = blocks.filter((it) => [it.corner, ...it.titles, it.sheet ?? ""].some(namesStage));
  const table = blocks.some(
    (it) => it.columnLabels?.some(isStageHeading) && !isSeries(it.columnLabels),
  );
  if (staged.length > 1 && !table && !endsAreSure(layout)) return "sure";
  if (block.rowLabels && block.columnLabels) return labelledEvidence(block, layout);
  if (layout?.ends || table) return undefined;

  const numbers = block.rows.every(({ words }) => words === 0);
  if (!numbers) return undefined;
  if (isStaircase(block.rows) && !block.rowLabels) return "sure";
  if (isSymmetric(block)) return "sure";
  const cutShort = sheets.some((sheet) => sheet.cutShort);
  if (blocks.length > 1 && !block.columnLabels && areRepeated(blocks, cutShort)) return "likely";
  return lacksEnds(block) ? "likely" : undefined;
}

/** `layout` is the best reading as edges, if there is one. */
export function matrixEvidence(tables: () => Table[], layout?: Layout): Evidence {
  if (
    endsAreSure(layout) &&
    layout!.header!.cells.some((cell) => keyOf(`${cell}`) !== "w" && isStageHeading(cell))
  ) {
    return undefined;
  }
  try {
    return evidenceIn(
      tables().map((table) => readSheet(table, "sample")),
      layout,
    );
  } catch (error) {
    // A table that is too large for matrices is left to the reader of edges, and its limits.
    if (error instanceof TwoStageError) return undefined;
    throw error;
  }
}
