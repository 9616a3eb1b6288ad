/** Where a matrix's cells lie in the picture. */
import { project, type Camera } from "../camera.ts";
import { boxOf, overlap, type Box } from "../geometry.ts";
import { edgesBetween } from "../sides.ts";
import { topologyOf } from "../topology.ts";
import type { Cell, Drawing } from "../types.ts";
import { cellOf, type Grid } from "./grid.ts";

/** Smaller cells, in pixels, have no gaps between them and no crosses. */
const LEAST_SEPARATE = 8;

export const areSeparate = ({ scaleX, scaleY }: Camera): boolean =>
  Math.min(scaleX, scaleY) >= LEAST_SEPARATE;

/** The cells in `body`, with the empty ones if they can be seen. Parallel edges share a cell. */
export function cellsIn(drawing: Drawing, grid: Grid, camera: Camera, body: Box): Cell[] {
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
