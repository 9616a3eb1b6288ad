/** A two-sided instance as a matrix: a row or a column for each vertex, and a cell for each edge. */
import { project, type Camera, type Room } from "../camera.ts";
import { cropped, isInside } from "../geometry.ts";
import type { Drawing, Scene } from "../types.ts";
import { buildCellText } from "./cell-text.ts";
import { cellsIn } from "./cells.ts";
import { fillCells } from "./fill.ts";
import { fitMatrix } from "./fit.ts";
import { gridOf } from "./grid.ts";
import { buildHeadings } from "./headings.ts";

export function buildMatrix(drawing: Drawing, size: Room, given?: Camera): Scene {
  const grid = gridOf(drawing);
  const fit = fitMatrix(drawing, size);
  const camera = given ?? fit.camera;
  const end = project(camera, { x: grid.columns.length, y: grid.rows.length });
  const body = {
    left: Math.max(camera.x, fit.left),
    top: Math.max(camera.y, fit.top),
    right: Math.min(end.x, size.width),
    bottom: Math.min(end.y, size.height),
  };
  const empty = { ...size, routes: [], strokes: [], nodes: [] };
  if (body.left >= body.right || body.top >= body.bottom) {
    return { ...empty, cells: [], tiles: [], labels: [], omitted: 0, weights: null };
  }

  const cells = cellsIn(drawing, grid, camera, body);
  const { tiles, entries, omitted } = fillCells(drawing, grid, cells, camera, body);
  const whole = entries.filter(({ place }) => isInside(place, body, 0.5));
  const { labels, weights } = buildCellText(drawing, whole, size);
  const headings = buildHeadings(drawing, grid, fit, camera, body);
  return {
    ...empty,
    cells: cells.flatMap((cell) => cropped(cell, body) ?? []),
    tiles: [...tiles, ...headings.tiles],
    labels: [...headings.labels, ...labels],
    omitted,
    weights,
  };
}
