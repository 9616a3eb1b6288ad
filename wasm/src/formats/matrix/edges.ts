/** The edges that a grid of cells stands for. */
import type { Edge, Weight } from "../../types.ts";
import { splitStages } from "../draft.ts";
import { checkVertices, checkWeights } from "../limits.ts";
import { noteSidesApart, refuse, type Notes } from "../notes.ts";
import { Numbers, whyNot } from "../numbers.ts";
import { asDistances, type Distances } from "./distances.ts";
import type { Grid } from "./grid.ts";

export interface Graph {
  vertices: string[];
  /** The rows and the columns, unless they are the same vertices. */
  sides?: string[][];
  edges: Edge[];
}

type Position = readonly [row: number, column: number] | undefined;

class Collector {
  readonly edges: Edge[] = [];
  private readonly numbers: Numbers;
  private position: Position;

  constructor(
    private readonly grid: Grid,
    notes: Notes,
    usual: Numbers["usual"],
  ) {
    this.numbers = new Numbers(notes, (stage) => this.place(stage));
    this.numbers.usual = usual;
  }

  private place(stage: number): string {
    const [row, column] = this.position ?? [0, 0];
    return this.grid.place(stage, row, column);
  }

  /** Adds the edge, unless its cell is empty in every matrix and it need not be `kept`. */
  add(u: string, v: string, positionAt: (stage: number) => Position, kept = false): boolean {
    const { grid, numbers } = this;
    const weights = new Array<Weight>(grid.stages);
    let written = kept;
    for (let stage = 0; stage < grid.stages; stage++) {
      this.position = positionAt(stage);
      const cell = this.position ? grid.cell(stage, this.position[0], this.position[1]) : "";
      written ||= cell !== "";
      if (cell === "") weights[stage] = numbers.empty(stage);
      else if (!numbers.store(cell, weights, stage)) refuse(this.place(stage), whyNot(cell));
    }
    if (!written) return false;
    checkWeights(
      this.edges.push({ u, v, first: null, second: weights }),
      Math.max(1, grid.stages - 1),
    );
    return true;
  }

  finish(): Edge[] {
    this.numbers.settle();
    splitStages(this.edges);
    return this.edges;
  }
}

function betweenPlaces(distances: Distances, collector: Collector, notes: Notes): Graph {
  const { vertices, cellOf, busyDiagonal } = distances;
  const said = "The matrix is symmetric or triangular, and was read as the distances in one graph.";
  const fix = "If its rows and columns are two sides, give them different labels.";
  if (busyDiagonal) notes.doubt(`${said} Its diagonal was ignored. ${fix}`);
  else notes.add(said);
  for (let a = 0; a < vertices.length; a++) {
    for (let b = a + 1; b < vertices.length; b++) {
      collector.add(vertices[a], vertices[b], (stage) => cellOf(stage, a, b));
    }
  }
  const edges = collector.finish();
  if (edges.some(({ first }) => first === 0)) {
    notes.add(
      "A 0 beside the diagonal was read as an edge of weight zero. Write - where there is no edge.",
    );
  }
  return { vertices, edges };
}

/** The ids of the two sides: R1 and C1 without labels, and "row A" and "column A" if both have an A. */
function sidesOf({ rowLabels, columnLabels, height, width }: Grid, notes: Notes): string[][] {
  const numbered = (length: number, letter: string) =>
    Array.from({ length }, (_, at) => `${letter}${at + 1}`);
  const rows = rowLabels ?? numbered(height, "R");
  const columns = columnLabels ?? numbered(width, "C");
  const left = new Set(rows);
  const shared = columns.find((id) => left.has(id));
  if (shared === undefined) return [rows, columns];
  noteSidesApart(notes, `row ${shared}`, `column ${shared}`);
  return [rows.map((id) => `row ${id}`), columns.map((id) => `column ${id}`)];
}

function betweenSides(grid: Grid, collector: Collector, notes: Notes): Graph {
  const [rows, columns] = sidesOf(grid, notes);
  const [rowMet, columnMet] = [rows, columns].map(({ length }) => new Uint8Array(length));
  const add = (i: number, j: number, kept?: boolean) => {
    const position = [i, j] as const;
    if (!collector.add(rows[i], columns[j], () => position, kept)) return;
    rowMet[i] = 1;
    columnMet[j] = 1;
  };
  for (let i = 0; i < rows.length; i++) for (let j = 0; j < columns.length; j++) add(i, j);
  // Only its edges put a vertex on a side, so an empty row or column keeps an unavailable one.
  rows.forEach((_, i) => rowMet[i] || add(i, 0, true));
  columns.forEach((_, j) => columnMet[j] || add(0, j, true));
  return { vertices: [...rows, ...columns], sides: [rows, columns], edges: collector.finish() };
}

export function graphOf(grid: Grid, notes: Notes, usual: Numbers["usual"]): Graph {
  checkVertices(Math.max(grid.height, grid.width));
  const collector = new Collector(grid, notes, usual);
  const distances = asDistances(grid);
  return distances
    ? betweenPlaces(distances, collector, notes)
    : betweenSides(grid, collector, notes);
}
