/** Carries out the reading of a matrix for each stage: matrices → one grid, matched by label → edges. */
import type { Draft } from "../draft.ts";
import { refuse, type Notes } from "../notes.ts";
import { TERMS, type Given, type Term } from "../terms.ts";
import { show } from "../words.ts";
import type { Area, Cell } from "../reading.ts";
import { Directives } from "../sheet/directives.ts";
import { usualMark } from "../sheet/split.ts";
import { VertexNames } from "../sheet/vertices.ts";
import { graphOf } from "./edges.ts";
import { overlay, type Grid, type Matrix } from "./grid.ts";

/** A row or column that holds a term for each column or row of a stage's matrix, in its order. */
export interface Margin {
  term: Term;
  kind: "row" | "column";
  label: string;
  stage: number;
  cells: Cell[];
  area: Area;
}

export interface MatrixReading extends Pick<Draft, "scenarios" | "costs" | "partial"> {
  /** The first stage, and then the scenarios. */
  matrices: Matrix[];
  terms: Margin[];
  /** Rows such as "# @sense,min". */
  directives: { cells: Cell[]; place: string }[];
  caseSensitive: boolean;
  /** Set for a file like those that we write, which lists its own vertices if it has any to list. */
  declared: boolean;
}

/** A margin may be repeated beside each matrix, and a penalty may then differ between scenarios. */
function termsOf(all: Margin[], grid: Grid, sides: string[][]): Given[] {
  const groups = TERMS.flatMap((term) =>
    ["column", "row"].map((kind) => all.filter((it) => it.term === term && it.kind === kind)),
  );
  return groups
    .filter(({ length }) => length > 0)
    .map((margins) => {
      const [{ term, kind, label }] = margins;
      const [source, side] = [`${kind} ${show(label)}`, kind === "column" ? 0 : 1];
      const later = Array.from({ length: grid.stages - 1 }, (_, s) =>
        margins.find(({ stage }) => stage === s + 1),
      );
      const cellsOf = (id: string, at: number): [string, Cell | Cell[]] => {
        const cellIn = ({ cells, stage }: Margin) => cells[grid.orders[side][stage][at]];
        if (new Set(margins.map((it) => `${cellIn(it)}`)).size === 1)
          return [id, cellIn(margins[0])];
        if (term === "penalty" && later.length > 0 && later.every(Boolean))
          return [id, later.map((it) => cellIn(it!))];
        refuse("", `the ${source} stands more than once, and differs for ${show(id)}.`);
      };
      return { term, source, cells: new Map(sides[side].map(cellsOf)) };
    });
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
    terms: termsOf(
      reading.terms,
      grid,
      sides ?? [grid.rowLabels ?? vertices, grid.columnLabels ?? vertices],
    ),
    placeOfEdge: () => "",
    native: true,
  };
}
