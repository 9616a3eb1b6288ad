/**
 * Whether a table that nobody has called a matrix is one. Whatever could as well be a list of edges
 * stays one, so each rule here names something that such a list does not have.
 */
import { TwoStageError } from "../../error.ts";
import { areSureEnds, keyOf, readHeading, WORDS } from "../headings.ts";
import type { Cell } from "../reading.ts";
import { isStageWord, type Layout } from "./layout.ts";
import type { Table } from "../sheet/split.ts";
import { Notes, type Asked } from "../notes.ts";
import { findBlocks } from "./blocks.ts";
import { sortOut, unstack } from "./choice.ts";
import { trim } from "./margins.ts";
import { areRepeated, firstPairs, formGraph, hasSizeLine, isId } from "./edge-lists.ts";
import { labelled, lacksEnds, meetOften, pairsOf, verticesOf, type Block } from "./edge-lists.ts";
import { isRun, isSeries, namesAxis, namesStage } from "./labels.ts";
import { declares, readSheet, type Sheet } from "./lines.ts";
import { isStaircase, withoutSize } from "./size-line.ts";

/** A "likely" matrix is a guess, which the page shows before it opens the file. */
type Evidence = "sure" | "likely" | undefined;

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

const hasStageHeading = ({ columnLabels = [] }: Block) =>
  !isRun(columnLabels) && columnLabels.some(isStageHeading);

const endKeys = (layout: Layout | undefined) =>
  layout?.ends?.map((at) => keyOf(`${layout.header?.cells[at]}`)) ?? [];

function endsAreSure(layout: Layout | undefined): boolean {
  const [u, v] = endKeys(layout);
  return u !== undefined && areSureEnds(u, v);
}

/** Headings that may name an edge's ends, but suit a matrix's columns as well. */
const WEAK_END = /^([a-z]|left|right|start|end)$/;

/** With names down the side, and no heading of a stage. */
function namedRowsEvidence(block: Block, layout: Layout | undefined): Evidence {
  const { corner, columnLabels = [] } = block;
  const series = isRun(columnLabels);
  const lower = /^[a-z]/.test(`${columnLabels[0]}`);
  if (layout?.ends && lower && block.rows.length > columnLabels.length && meetOften(block))
    return undefined;
  if (series || !layout?.ends) {
    return columnLabels.length > 2 || series || corner === "" || namesStage(corner)
      ? "sure"
      : "likely";
  }
  const weak = endKeys(layout).every((key) => WEAK_END.test(key));
  return weak && columnLabels.length > 2 && !meetOften(block) ? "likely" : undefined;
}

/** With numbers down the side, which may also be a data frame's index or an edge's first end. */
function numberedRowsEvidence(block: Block, layout: Layout | undefined): Evidence {
  const { corner, rows, columns, rowLabels = [], columnLabels = [] } = block;
  const series = isRun(columnLabels);
  if (!layout?.ends && (series || namesStage(corner))) return "sure";
  const pairs = pairsOf([block]);
  const graph = formGraph(pairs);
  if (graph && rows.length > columns.length) return undefined;
  if (layout?.ends && /^[a-z]/.test(`${columnLabels[0]}`) && verticesOf(pairs)) return undefined;
  if (series) return graph || columns.length < 3 ? "likely" : "sure";
  if (layout?.ends || graph || !isSeries(rowLabels)) return undefined;
  if (namesAxis(corner)) return formGraph(firstPairs(rows)) ? undefined : "likely";

  // A data frame's index starts at 0, or its ends meet often, or they alone are whole numbers.
  const fractions = rows.some(({ cells }) =>
    columns.some((at) => /[.,]\d*[1-9]/.test(`${cells[at]}`)),
  );
  const frame =
    `${rowLabels[0]}` === "0" || fractions || (rows.length > columns.length && meetOften(block));
  return corner === "" && !(frame && pairs.flat().every(isId)) ? "likely" : undefined;
}

/** A block with labels on both sides. A table of edges can have row names and headings too. */
function labelledEvidence(block: Block, layout: Layout | undefined): Evidence {
  const { corner, rowLabels = [], columnLabels = [] } = block;
  const series = isRun(columnLabels);
  const named = !rowLabels.every(isId);
  if (sameLabels(block) && (named || series)) return "sure";
  if (endsAreSure(layout) || hasStageHeading(block)) return undefined;

  const key = keyOf(corner);
  const numbersEdges = key !== "id" || layout?.ends || meetOften(block);
  if (WORDS.edgeId.test(key) && numbersEdges) return undefined;
  if (corner !== "" && endKeys(layout).includes(key)) return undefined;
  // One repeated label is a slip, which the reader of matrices names.
  const repeats = rowLabels.length - new Set(rowLabels).size;
  if (repeats > 0 && (columnLabels.length < 3 || 2 * repeats >= rowLabels.length)) return undefined;
  return named ? namedRowsEvidence(block, layout) : numberedRowsEvidence(block, layout);
}

/** Such as R's V1, V2, V3 over three rows, whose first two numbers are not the ends of a graph. */
function isSquareOfSeries(block: Block, layout: Layout | undefined): boolean {
  const { rows, columnLabels = [], rowLabels } = block;
  const square = rows.length === columnLabels.length && rows.length > 2;
  const ends = pairsOf([block]).flat();
  const unrelated = new Set(ends).size === ends.length && !formGraph(pairsOf([block]));
  const indexed = !rowLabels || rowLabels.every(isId);
  return square && indexed && isSeries(columnLabels) && unrelated && Boolean(layout?.ends);
}

function evidenceIn(sheets: Sheet[], layout: Layout | undefined, notes: Notes): Evidence {
  if (declares(sheets, "layout", "matrix")) return "sure";
  if (!layout?.ends && sheets.some(hasSizeLine)) return "sure";
  // A size that was not believed stands over a list of edges, or over a matrix with labels.
  const sized = sheets.map(withoutSize);
  const found = findBlocks(sized).blocks;
  if (
    found.length === 1 &&
    !layout?.ends &&
    !hasStageHeading(labelled(found[0], WORDS.probability))
  ) {
    const groups = unstack(found[0], notes);
    if (groups.length > 1 && groups[0].columns.length > 1 && groups[0].names.length === 0) {
      const [{ rows, labels }] = groups;
      if (new Set(rows.map(({ cells }) => cells[labels!])).size === rows.length) return "likely";
    }
  }
  const kinds = sortOut(found);
  const blocks = found
    .filter((_, at) => !kinds[at])
    .map((it) => labelled(it.header ? trim(it, notes, "margins").block : it))
    .filter(({ rows, columns }) => rows.length > 0 && columns.length > 0);
  const [block] = blocks;
  if (!block || block.names.length > 1) return undefined;
  if (isSquareOfSeries(block, layout)) return "likely";

  const staged = blocks.filter((it) => [it.corner, ...it.titles, it.sheet ?? ""].some(namesStage));
  const table = blocks.some(hasStageHeading);
  const alike =
    blocks.length > 1 && blocks.every((it) => it.columns.length === block.columns.length);
  if (staged.length > Number(!alike) && !table && !endsAreSure(layout)) return "sure";
  if (block.rowLabels && block.columnLabels) return labelledEvidence(block, layout);
  if (layout?.ends || table) return undefined;

  const numbers = block.rows.every(({ words }) => words === 0);
  if (!numbers) return undefined;
  if (isStaircase(block.rows) && !block.rowLabels) return "sure";
  if (isSymmetric(block)) return "sure";
  if (sized.some((sheet, at) => sheet !== sheets[at]) && !block.rowLabels) return undefined;
  const cutShort = sheets.some((sheet) => sheet.cutShort);
  if (blocks.length > 1 && !block.columnLabels && areRepeated(blocks, cutShort)) return "likely";
  return lacksEnds(block) ? "likely" : undefined;
}

/** Whether the header names a stage or a weight where only a table of edges would. */
function headsEdges(layout: Layout | undefined): boolean {
  const cells = layout?.header?.cells.map(String).filter(Boolean) ?? [];
  // A column "w" may also follow the columns "u" and "v" of a matrix.
  const names = (test: (cell: string) => boolean) => (cell: string) =>
    keyOf(cell) !== "w" && test(cell);
  if (endsAreSure(layout)) return cells.some(names(isStageHeading));
  // Matrices side by side repeat their labels, and their corners name stages.
  const once = new Set(cells).size === cells.length;
  return once && cells.slice(2).some(names((cell) => isStageWord(keyOf(cell))));
}

/** `layout` is the best reading as edges, if there is one. */
export function matrixEvidence(
  tables: () => Table[],
  layout: Layout | undefined,
  asked: Asked,
): Evidence {
  const declared = layout?.sample.some(({ cells }) => `${cells[0]}`.startsWith("# @layout"));
  if (!declared && headsEdges(layout)) return undefined;
  try {
    const notes = new Notes(asked);
    const sheets = tables().map((table) => readSheet(table, notes, "sample"));
    return evidenceIn(sheets, layout, notes);
  } catch (error) {
    // A table that is too large for matrices is left to the reader of edges, and its limits.
    if (error instanceof TwoStageError) return undefined;
    throw error;
  }
}
