/**
 * A matrix for each stage: rows → sections from top to bottom → matrices from left to right → one
 * grid of cells, matched by label → edges.
 */
import type { Draft } from "../draft.ts";
import { refuse, type Notes } from "../notes.ts";
import { SHOWN, shownCell } from "../outline.ts";
import { askedColumn, chooseStages, partsOf, type Column, type Stages } from "../stages.ts";
import { Directives } from "../table/directives.ts";
import { usualMark, type Table } from "../table/split.ts";
import { VertexNames } from "../table/vertices.ts";
import { show } from "../words.ts";
import { findBlocks, type Block, type Found } from "./blocks.ts";
import { graphOf } from "./edges.ts";
import { overlay } from "./grid.ts";
import { declares, placeIn, readSheet, type Sheet } from "./lines.ts";
import { headingsOf, isAboutCosts, readOtherRows, readProbabilityRows } from "./names.ts";
import { findSize, fitsSize, unwrap } from "./size-line.ts";

/** Two numbers over rows of two are a row themselves, unless the count says otherwise. */
function withoutSizeLine(sheet: Sheet): Sheet {
  const size = findSize(sheet);
  if (!size) return sheet;
  const alike = sheet.lines.slice(size.at).every(({ weights }) => weights <= size.numbers.length);
  return alike && !fitsSize(sheet, size) ? sheet : { ...sheet, lines: unwrap(sheet, size) };
}

function openingCells({ corner, rows, columns, rowLabels, columnLabels }: Block): string[][] {
  const shown = columns.slice(0, SHOWN.columns);
  const body = rows
    .slice(0, SHOWN.rows)
    .map(({ cells }, i) => [rowLabels?.[i] ?? "", ...shown.map((at) => cells[at])]);
  return [[corner, ...shown.map((_, j) => columnLabels?.[j] ?? "")], ...body].map((row) =>
    row.map((cell) => shownCell(cell)),
  );
}

function stagesOf(
  found: Found,
  notes: Notes,
): Pick<Stages, "scenarios" | "partial"> & { first: Column } {
  const { blocks } = found;
  const single = blocks.length === 1;
  const title = blocks[0].titles.at(0) ?? "matrix";
  const columns: Column[] = single
    ? [{ text: title, name: title, key: "", index: 0, numeric: true, role: "first" }]
    : headingsOf(blocks, notes);
  notes.outline = () => ({
    layout: "matrix",
    noun: "matrix",
    freeEnds: false,
    parts: partsOf(columns, "matrix", ({ index }) => openingCells(blocks[index])),
  });
  readOtherRows(found, single ? [] : columns, notes);
  const source = { notes, noun: "matrix", place: "" } as const;
  if (single) {
    const { first, second = [] } = notes.asked;
    if (first !== undefined) askedColumn(columns, first, "first", source);
    for (const name of second) askedColumn(columns, name, "second", source);
    notes.add("There is one matrix. It is used now and in one scenario.");
    return { first: columns[0], scenarios: [], partial: false };
  }
  readProbabilityRows(found, columns);
  const { first, ...stages } = chooseStages(columns, source);
  return { ...stages, first: first ?? refuse("", "no matrix holds the first stage.") };
}

function noteSkipped({ skipped }: Found, sheets: Sheet[], notes: Notes): void {
  for (const { label, as } of skipped) {
    const what = as === "text" ? "The column" : "The row or column";
    notes.repeat(as, () => `${what} ${show(label)} was skipped as ${as}.`);
  }
  for (const { table, lines } of sheets) {
    for (const { comment, weights, label = "", line } of lines) {
      if (!comment || weights < 2 || /^prob/i.test(label)) continue;
      notes.repeat("comment", () => `${placeIn(table, line)}: a row was skipped as a comment.`);
    }
  }
}

export function readMatrices(tables: Table[], notes: Notes): Draft {
  notes.outline = () => ({ layout: "matrix", noun: "matrix", freeEnds: false, parts: [] });
  const sheets = tables.map((table) => withoutSizeLine(readSheet(table)));
  const names = new VertexNames(notes, declares(sheets, "case", "sensitive"));
  const found = findBlocks(sheets);
  if (found.blocks.length === 0) refuse("", "no matrix was found: no row has weights in it.");
  const { first, scenarios, partial } = stagesOf(found, notes);
  noteSkipped(found, sheets, notes);

  const stages = [first, ...scenarios].map(({ index, text }) => ({
    block: found.blocks[index],
    title: show(text),
  }));
  const grid = overlay(stages, (label, place) => names.id(label, place));
  const graph = graphOf(grid, notes, usualMark(stages[0].block.table.delimiter));

  let place = "";
  const directives = new Directives(notes, (cell) => names.id(cell, () => place));
  for (const { table, directives: rows } of sheets) {
    for (const row of rows) {
      place = placeIn(table, row.line);
      directives.read(row.cells, place);
    }
  }
  names.noteLookalikes();
  // A file that we wrote lists its own vertices, if it has any to list.
  const implied = declares(sheets, "layout", "matrix")
    ? undefined
    : graph.vertices.map((id) => ({ id }));
  return {
    ...directives.about,
    scenarios: scenarios.map(({ name, probability }) => ({ name, probability })),
    vertices: directives.vertices ?? implied,
    edges: graph.edges,
    placeOfEdge: () => "",
    costs: stages.some(({ block }) => isAboutCosts(block)),
    partial,
    native: true,
  };
}
