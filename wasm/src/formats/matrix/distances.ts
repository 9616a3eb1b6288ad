/** Tells a table of distances, whose rows and columns are the same vertices, from two sides. */
import { isUnavailable, looseNumber } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import type { Grid } from "./grid.ts";

export interface Distances {
  vertices: string[];
  /** The row and column that hold the edge between two vertices, a before b, at one stage. */
  cellOf(stage: number, a: number, b: number): [row: number, column: number] | undefined;
  /** Whether the diagonal has numbers other than 0. */
  busyDiagonal: boolean;
}

/** The vertices, and each one's row and column. A triangle may lack one of each. */
interface Axes {
  vertices: string[];
  rows: (number | undefined)[];
  columns: (number | undefined)[];
}

const isBlank = (cell: Cell) => cell === "" || isUnavailable(cell);
const isIdle = (cell: Cell) => isBlank(cell) || looseNumber(cell) === 0;
const numbered = (length: number, from: number) =>
  Array.from({ length }, (_, at) => `${from + at}`);

function axesOf(rowLabels: string[], columnLabels: string[]): Axes | undefined {
  const [rows, columns] = [rowLabels, columnLabels].map(
    (it) => new Map(it.map((id, at) => [id, at])),
  );
  const extra = columnLabels.filter((id) => !rows.has(id));
  const lower = extra[0] === columnLabels[0] && !columns.has(rowLabels.at(-1)!);
  const upper = extra[0] === columnLabels.at(-1) && !columns.has(rowLabels[0]);
  if (extra.length > 1 || (extra.length === 1 && !lower && !upper)) return undefined;
  const vertices = lower ? [...extra, ...rowLabels] : [...rowLabels, ...extra];
  return {
    vertices,
    rows: vertices.map((id) => rows.get(id)),
    columns: vertices.map((id) => columns.get(id)),
  };
}

/** Without labels the diagonal is the one that is there, or the one just beside a triangle. */
function impliedAxes(grid: Grid): Axes | undefined {
  const { height: size, rowLabels, columnLabels } = grid;
  const labels = rowLabels ?? columnLabels ?? numbered(size, 1);
  if (labels.every((_, at) => isIdle(grid.cell(0, at, at)))) return axesOf(labels, labels);
  if (rowLabels ?? columnLabels) return undefined;
  const emptyWhere = (test: (i: number, j: number) => boolean) =>
    labels.every((_, i) => labels.every((__, j) => !test(i, j) || grid.cell(0, i, j) === ""));
  if (size < 3) return undefined;
  if (emptyWhere((i, j) => j > i)) return axesOf(numbered(size, 2), labels);
  return emptyWhere((i, j) => j < i) ? axesOf(labels, numbered(size, 2)) : undefined;
}

/** Undefined unless every matrix is symmetric or triangular, with the same labels both ways. */
export function asDistances(grid: Grid): Distances | undefined {
  const { rowLabels, columnLabels } = grid;
  if (grid.height !== grid.width || grid.height < 2) return undefined;
  const labelled = rowLabels && columnLabels;
  const axes = labelled ? axesOf(rowLabels, columnLabels) : impliedAxes(grid);
  if (!axes) return undefined;
  const { vertices, rows, columns } = axes;
  const at = (a: number, b: number): [number, number] | undefined =>
    rows[a] === undefined || columns[b] === undefined ? undefined : [rows[a], columns[b]];
  const cell = (stage: number, a: number, b: number) => {
    const [row, column] = [rows[a], columns[b]];
    return row === undefined || column === undefined ? "" : grid.cell(stage, row, column);
  };
  const everyPair = (test: (a: number, b: number) => boolean) => {
    for (let b = 1; b < vertices.length; b++)
      for (let a = 0; a < b; a++) if (!test(a, b)) return false;
    return true;
  };
  const same = (one: Cell, other: Cell) =>
    one === other || (isBlank(one) && isBlank(other)) || looseNumber(one) === looseNumber(other);

  const halves: ("upper" | "lower")[] = [];
  let busyDiagonal = false;
  for (let s = 0; s < grid.stages; s++) {
    const busy = vertices.some((_, a) => !isIdle(cell(s, a, a)));
    busyDiagonal ||= busy;
    if (busy && (!labelled || vertices.length > grid.height)) return undefined;
    if (everyPair((a, b) => same(cell(s, a, b), cell(s, b, a)))) {
      halves.push("upper");
      continue;
    }
    // Numbered sides with a cost on the diagonal are an assignment that forbids many pairs.
    if (busy && /^\d+$/.test(vertices[0])) return undefined;
    const unused = busy || vertices.length < 3 ? [isBlank] : [isBlank, isIdle];
    const lacksLower = unused.map((test) => everyPair((a, b) => test(cell(s, b, a))));
    const lacksUpper = unused.map((test) => everyPair((a, b) => test(cell(s, a, b))));
    const found = unused.findIndex((_, at) => lacksLower[at] || lacksUpper[at]);
    if (found < 0) return undefined;
    halves.push(lacksLower[found] ? "upper" : "lower");
  }
  return {
    vertices,
    busyDiagonal,
    cellOf: (s, a, b) => (halves[s] === "upper" ? at(a, b) : at(b, a)),
  };
}
