/** Matrices laid over each other: their rows and columns matched by label, or else by position. */
import { option, refuse } from "../notes.ts";
import type { Cell } from "../reading.ts";
import { show } from "../words.ts";
import { placeIn } from "../sheet/rows.ts";
import type { Row, Table } from "../sheet/split.ts";

/** The cells of one stage. */
export interface Matrix {
  table: Table;
  /** What messages call it. */
  title: string;
  rows: Row[];
  /** Where the weights stand in a row's cells. */
  columns: number[];
  /** A label is "" if it is missing. */
  rowLabels?: Cell[];
  columnLabels?: Cell[];
}

export interface Grid {
  stages: number;
  height: number;
  width: number;
  /** The vertices' ids, if any matrix has labels on that side. */
  rowLabels?: string[];
  columnLabels?: string[];
  /** For the rows and for the columns: by stage, where its matrix has each of them. */
  orders: number[][][];
  /** "" if it is empty. */
  cell(stage: number, row: number, column: number): Cell;
  place(stage: number, row: number, column: number): string;
}

const CHOOSE = `Choose the cells that matter with ${option("range")}.`;

type VertexId = (label: Cell, place: () => string) => string;

const placeOf = ({ table, rows }: Matrix, row = 0) => placeIn(table, rows[row].line);

/** As a spreadsheet counts them. */
const columnNumber = ({ table }: Matrix, index: number) => (table.left ?? 0) + index + 1;

/** A matrix's own labels on one side, each with its index. */
function labelsOf(stage: Matrix, side: "row" | "column", idOf: VertexId) {
  const labels = side === "row" ? stage.rowLabels : stage.columnLabels;
  if (!labels) return undefined;
  const indices = new Map<string, number>();
  labels.forEach((label, at) => {
    const place = () =>
      side === "row"
        ? placeOf(stage, at)
        : `${placeOf(stage)}, column ${columnNumber(stage, stage.columns[at])}`;
    if (label === "")
      refuse(place(), `this ${side} has no label, though others have one. ${CHOOSE}`);
    const id = idOf(label, place);
    if (indices.has(id)) {
      refuse(
        place(),
        `a second ${side} ${show(id)}. Leave an empty ${side} between two matrices. ${CHOOSE}`,
      );
    }
    indices.set(id, at);
  });
  return indices;
}

/** The labels of one side, and for each matrix where it has each of them. */
function matchSide(stages: Matrix[], side: "row" | "column", idOf: VertexId) {
  const own = stages.map((stage) => labelsOf(stage, side, idOf));
  const sizeOf = ({ rows, columns }: Matrix) => (side === "row" ? rows : columns).length;
  const model = Math.max(0, own.findIndex(Boolean));
  const labels = own[model] && [...own[model].keys()];
  const size = sizeOf(stages[model]);
  const lacks = (one: number, other: number, label: string): never =>
    refuse(
      placeOf(stages[one]),
      `the matrix ${stages[one].title} has no ${side} ${show(label)}, which ${stages[other].title} has. ` +
        `If nothing in it is available, write - in its cells. ${CHOOSE}`,
    );
  const orders = stages.map((stage, at) => {
    const indices = own[at];
    if (labels && indices) {
      const order = labels.map((label) => indices.get(label) ?? lacks(at, model, label));
      for (const label of indices.keys()) if (!own[model]!.has(label)) lacks(model, at, label);
      return order;
    }
    if (sizeOf(stage) !== size) {
      const cause = `the matrix ${stage.title} has ${sizeOf(stage)} ${side}s, but ${stages[model].title} has ${size}. ${CHOOSE}`;
      refuse(placeOf(stage), cause);
    }
    return Array.from({ length: size }, (_, index) => index);
  });
  return { labels, size, orders };
}

export function overlay(stages: Matrix[], idOf: VertexId): Grid {
  const rows = matchSide(stages, "row", idOf);
  const columns = matchSide(stages, "column", idOf);
  const cellsAt = stages.map((stage, s) => columns.orders[s].map((at) => stage.columns[at]));
  return {
    stages: stages.length,
    height: rows.size,
    width: columns.size,
    rowLabels: rows.labels,
    columnLabels: columns.labels,
    orders: [rows.orders, columns.orders],
    cell: (s, i, j) => stages[s].rows[rows.orders[s][i]].cells[cellsAt[s][j]] ?? "",
    place(s, i, j) {
      const label = columns.labels?.[j] ?? "";
      const column = label && label.length <= 40 ? label : columnNumber(stages[s], cellsAt[s][j]);
      return `${placeOf(stages[s], rows.orders[s][i])}, column ${column}`;
    },
  };
}
