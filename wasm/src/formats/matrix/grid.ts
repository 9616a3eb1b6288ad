/** Matrices laid over each other: their rows and columns matched by label, or else by position. */
import { refuse } from "../notes.ts";
import type { Cell } from "../numbers.ts";
import { show } from "../words.ts";
import type { Block } from "./blocks.ts";
import { isSpaced, placeIn } from "./lines.ts";
import { isStaircase } from "./size-line.ts";

export interface Stage {
  block: Block;
  /** What messages call it. */
  title: string;
}

export interface Grid {
  stages: number;
  height: number;
  width: number;
  /** The vertices' ids, if any matrix has labels on that side. */
  rowLabels?: string[];
  columnLabels?: string[];
  /** "" if it is empty. */
  cell(stage: number, row: number, column: number): Cell;
  place(stage: number, row: number, column: number): string;
}

type VertexId = (label: Cell, place: () => string) => string;

const placeOf = ({ block }: Stage, row = 0) => placeIn(block.table, block.rows[row].line);

function checkShape(stage: Stage): void {
  const { rows, table, twoNames, columns } = stage.block;
  if (twoNames) refuse(placeOf(stage), "a matrix has one column of names, but here are two.");
  const broken = rows.findIndex(
    ({ broken, cells }) => broken && cells.some((it) => `${it}`[0] === '"'),
  );
  if (broken >= 0) refuse(placeOf(stage, broken), "the quotes do not pair up.");
  if (!isSpaced(table) || isStaircase(rows.filter(({ weights }) => weights > 0))) return;
  const short = rows.findIndex(({ cells }) => cells.length <= columns.at(-1)!);
  if (short < 0) return;
  const found = columns.filter((at) => at < rows[short].cells.length).length;
  refuse(
    placeOf(stage, short),
    `expected ${columns.length} weights, found ${found}. Write - for one that is unavailable, ` +
      "and put quotes around a name that has a space in it.",
  );
}

/** A matrix's own labels on one side, each with its index. */
function labelsOf(stage: Stage, side: "row" | "column", idOf: VertexId) {
  const labels = side === "row" ? stage.block.rowLabels : stage.block.columnLabels;
  if (!labels) return undefined;
  const indices = new Map<string, number>();
  labels.forEach((label, at) => {
    const place = () =>
      side === "row"
        ? placeOf(stage, at)
        : `${placeOf(stage)}, column ${stage.block.columns[at] + 1}`;
    if (label === "") refuse(place(), `this ${side} has no label, though others have one.`);
    const id = idOf(label, place);
    if (indices.has(id)) {
      refuse(place(), `a second ${side} ${show(id)}. Leave an empty ${side} between two matrices.`);
    }
    indices.set(id, at);
  });
  return indices;
}

/** The labels of one side, and for each matrix where it has each of them. */
function matchSide(stages: Stage[], side: "row" | "column", idOf: VertexId) {
  const own = stages.map((stage) => labelsOf(stage, side, idOf));
  const sizeOf = ({ block }: Stage) => (side === "row" ? block.rows : block.columns).length;
  const model = Math.max(0, own.findIndex(Boolean));
  const labels = own[model] && [...own[model].keys()];
  const size = sizeOf(stages[model]);
  const lacks = (one: number, other: number, label: string): never =>
    refuse(
      placeOf(stages[one]),
      `the matrix ${stages[one].title} has no ${side} ${show(label)}, which ${stages[other].title} has. ` +
        "If nothing in it is available, write - in its cells.",
    );
  const orders = stages.map((stage, at) => {
    const indices = own[at];
    if (labels && indices) {
      const order = labels.map((label) => indices.get(label) ?? lacks(at, model, label));
      for (const label of indices.keys()) if (!own[model]!.has(label)) lacks(model, at, label);
      return order;
    }
    if (sizeOf(stage) !== size) {
      const cause = `the matrix ${stage.title} has ${sizeOf(stage)} ${side}s, but ${stages[model].title} has ${size}.`;
      refuse(placeOf(stage), cause);
    }
    return Array.from({ length: size }, (_, index) => index);
  });
  return { labels, size, orders };
}

export function overlay(stages: Stage[], idOf: VertexId): Grid {
  stages.forEach(checkShape);
  const rows = matchSide(stages, "row", idOf);
  const columns = matchSide(stages, "column", idOf);
  const cellsAt = stages.map(({ block }, s) => columns.orders[s].map((at) => block.columns[at]));
  return {
    stages: stages.length,
    height: rows.size,
    width: columns.size,
    rowLabels: rows.labels,
    columnLabels: columns.labels,
    cell: (s, i, j) => stages[s].block.rows[rows.orders[s][i]].cells[cellsAt[s][j]] ?? "",
    place(s, i, j) {
      const label = columns.labels?.[j] ?? "";
      const column = label && label.length <= 40 ? label : cellsAt[s][j] + 1;
      return `${placeOf(stages[s], rows.orders[s][i])}, column ${column}`;
    },
  };
}
