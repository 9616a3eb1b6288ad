/** Carries out the reading of a matrix for each stage: matrices → one grid, matched by label → edges. */
import type { Draft } from "../draft.ts";
import type { Notes } from "../notes.ts";
import type { Cell } from "../reading.ts";
import { Directives } from "../sheet/directives.ts";
import { usualMark } from "../sheet/split.ts";
import { VertexNames } from "../sheet/vertices.ts";
import { graphOf } from "./edges.ts";
import { overlay, type Matrix } from "./grid.ts";

export interface MatrixReading extends Pick<Draft, "scenarios" | "costs" | "partial"> {
  /** The first stage, and then the scenarios. */
  matrices: Matrix[];
  /** Rows such as "# @sense,min". */
  directives: { cells: Cell[]; place: string }[];
  caseSensitive: boolean;
  /** Set for a file like those that we write, which lists its own vertices if it has any to list. */
  declared: boolean;
}

export function readMatrices(reading: MatrixReading, notes: Notes): Draft {
  const { matrices, scenarios, costs, partial } = reading;
  const names = new VertexNames(notes, reading.caseSensitive);
  const grid = overlay(matrices, (label, place) => names.id(label, place));
  const { vertices, sides, edges } = graphOf(grid, notes, usualMark(matrices[0].table.delimiter));

  let here = "";
  const directives = new Directives(notes, (cell) => names.id(cell, () => here));
  for (const { cells, place } of reading.directives) directives.read(cells, (here = place));
  names.noteLookalikes();
  return {
    ...directives.about,
    ...{ scenarios, costs, partial, sides, edges },
    vertices:
      directives.vertices ?? (reading.declared ? undefined : vertices.map((id) => ({ id }))),
    placeOfEdge: () => "",
    native: true,
  };
}
