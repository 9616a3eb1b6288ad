/** A two-sided instance as a matrix: a row or a column for each vertex, and a cell for each edge. */
import { isUnavailable } from "../availability.ts";
import { project, type Camera, type Room } from "../camera.ts";
import { crossAt } from "../crosses.ts";
import { boxOf, contains, cropped, overlap, type Box } from "../geometry.ts";
import { edgesBetween } from "../sides.ts";
import { choiceAt, choicesOf, laterStages } from "../stages.ts";
import { isSampled } from "../tangle.ts";
import { topologyOf } from "../topology.ts";
import type { Cell, Drawing, Scene, Tile } from "../types.ts";
import { buildCellText, type Entry } from "./cell-text.ts";
import { fitMatrix } from "./fit.ts";
import { cellOf, gridOf, type Grid } from "./grid.ts";
import { buildHeadings } from "./headings.ts";
import { chosenTiles, haloTiles, idleTile, shadedTile, shortSide, tile } from "./tiles.ts";

/** Smaller cells, in pixels, have no gaps between them and no crosses. */
const LEAST_SEPARATE = 8;
/** Of more unchosen cells than this that are too small to tell apart, an even sample is drawn. */
const MOST_SPECKS = 3000;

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
  const { tiles, entries, omitted } = fill(drawing, grid, cells, camera, body);
  const inSight = (entry: Entry) => isInside(boxOf(entry.place), body);
  const { labels, weights } = buildCellText(drawing, entries.filter(inSight), size);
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

const grown = ({ left, top, right, bottom }: Box, by: number): Box => ({
  left: left - by,
  top: top - by,
  right: right + by,
  bottom: bottom + by,
});

const isInside = (inner: Box, outer: Box): boolean =>
  contains(grown(outer, 0.5), { x: inner.left, y: inner.top }) &&
  contains(grown(outer, 0.5), { x: inner.right, y: inner.bottom });

const areSeparate = ({ scaleX, scaleY }: Camera) => Math.min(scaleX, scaleY) >= LEAST_SEPARATE;

/** The cells in sight. Parallel edges share theirs, one above another. */
function cellsIn(drawing: Drawing, grid: Grid, camera: Camera, body: Box): Cell[] {
  const { ids, ends } = topologyOf(drawing.instance);
  const between = edgesBetween(drawing.instance);
  const cells: Cell[] = [];
  const add = (column: number, row: number, edge?: number) => {
    const [u, v] = [grid.rows[row]!, grid.columns[column]!];
    const sharing = between(u, v);
    const count = Math.max(1, sharing.length);
    const rank = count > 1 ? sharing.indexOf(edge!) : 0;
    const { x, y } = project(camera, { x: column + 0.5, y: row + (rank + 0.5) / count });
    const height = camera.scaleY / count;
    const cell: Cell = { x, y, width: camera.scaleX, height, edge, ends: [ids[u]!, ids[v]!] };
    if (overlap(boxOf(cell), body)) cells.push(cell);
  };
  for (const edge of ends.keys()) {
    const { x, y } = cellOf(drawing, grid, edge);
    add(x, y, edge);
  }
  if (!areSeparate(camera)) return cells;
  const span = (from: number, to: number, start: number, pitch: number, side: number[]) =>
    [...side.keys()].slice(Math.floor((from - start) / pitch), Math.ceil((to - start) / pitch));
  const columns = span(body.left, body.right, camera.x, camera.scaleX, grid.columns);
  for (const row of span(body.top, body.bottom, camera.y, camera.scaleY, grid.rows)) {
    for (const column of columns) {
      if (!between(grid.rows[row]!, grid.columns[column]!).length) add(column, row);
    }
  }
  return cells;
}

/** The cells' tiles, from the unchosen at the back to the halos in front, and what text needs of them. */
function fill(drawing: Drawing, grid: Grid, cells: Cell[], camera: Camera, body: Box) {
  const { instance, scenario, edgeMarks } = drawing;
  const choices = choicesOf(drawing);
  const bands = laterStages(drawing).length;
  const separate = areSeparate(camera);
  const gap = separate ? Math.min(2.5, Math.min(camera.scaleX, camera.scaleY) / 10) : 0;
  const whole = wholeOf(body);
  const complete = grid.rows.every(
    (v) => topologyOf(instance).neighbours[v]!.length === grid.columns.length,
  );
  // Cells that run together are drawn as one, and a matrix with holes gets a frame.
  const merged = complete && !separate;
  const back: Tile[] = merged ? [idleTile(whole)] : [];
  if (!complete) back.push({ ...tile(whole, "ground", "line"), form: "frame", line: 1 });
  const later: Tile[] = [];
  const first: Tile[] = [];
  const halos: Tile[] = [];
  const entries: Entry[] = [];
  const kept = separate || merged ? 1 : MOST_SPECKS / cells.length;
  let omitted = 0;

  for (const cell of cells) {
    const { edge } = cell;
    const place = { ...cell, width: cell.width - gap, height: cell.height - gap };
    if (edge === undefined) {
      back.push(tile({ ...place, width: 2, height: 2 }, "ground", "line"));
      continue;
    }
    const mark = edgeMarks?.get(edge);
    const choice = choiceAt(drawing, choices, edge);
    const closed = !choice && isUnavailable(instance.edges[edge]!, scenario);
    if (!choice && !mark && !isSampled(edge, kept)) {
      omitted++;
      continue;
    }
    if (!merged && choice?.stages[0] !== "first") {
      const ground = separate ? idleTile(place) : speck(place);
      back.push(choice || closed ? { ...ground, role: "ground" } : ground);
    }
    if (closed) {
      back.push(
        separate ? crossAt(place, Math.min(12, shortSide(place) * 0.45), edge) : shadedTile(place),
      );
    } else if (separate) entries.push({ place: { ...place, edge }, stages: choice?.stages ?? [] });
    for (const part of choice ? chosenTiles(place, choice, bands) : []) {
      const shown = mark?.faded ? { ...part, opacity: part.opacity * 0.25 } : part;
      (part.role === "first" ? first : later).push(shown);
    }
    if (mark?.halo) halos.push(...haloTiles(place, mark.halo));
  }
  const crop = (part: Tile) => {
    if (isInside(boxOf(part), grown(body, 3))) return part;
    return part.form === "cross" ? [] : (cropped(part, body) ?? []);
  };
  return { tiles: [...back, ...later, ...first, ...halos].flatMap(crop), entries, omitted };
}

/** An unchosen cell among holes, which must show however small it is. */
function speck(place: Cell): Tile {
  const sized = { ...place, width: Math.max(1, place.width), height: Math.max(1, place.height) };
  return { ...idleTile(sized), opacity: 0.8 };
}

const wholeOf = ({ left, top, right, bottom }: Box) => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
  width: right - left,
  height: bottom - top,
});
