/** A glow on what is pointed at. */
import { nothing, svg } from "lit";
import { boundsOf, boxOf, shapeOf } from "../scene/geometry.ts";
import { tile } from "../scene/matrix/tiles.ts";
import type { Pen } from "../scene/palette.ts";
import type { Cell, Scene } from "../scene/types.ts";
import { paintLine, paintPill, paintTile } from "./paint-svg.ts";
import type { Item } from "./picking.ts";

const BAND: Pen = { paint: "accent", width: 18, dash: [], opacity: 0.2 };

export function paintEmphasis(scene: Scene, item: Item) {
  if (scene.cells.length) return inMatrix(scene.cells, item);
  if (item.kind === "vertex") {
    const node = scene.nodes.find(({ id }) => id === item.id);
    return node ? paintPill(node, 5, "accent", null, 0.3) : nothing;
  }
  const route = scene.routes.find(({ edge }) => edge === item.index);
  return route ? paintLine(route.curve, BAND) : nothing;
}

/** A cell is framed, and its row and column lead the eye to its names. */
function inMatrix(cells: Cell[], item: Item) {
  const cell = item.kind === "edge" ? cells.find(({ edge }) => edge === item.index) : undefined;
  const lines = (item.kind === "vertex" ? [item.id] : (cell?.ends ?? [])).map((id) => {
    const boxes = cells.filter(({ ends }) => ends.includes(id)).map(boxOf);
    const corners = boxes.flatMap(({ left, top, right, bottom }) => [
      { x: left, y: top },
      { x: right, y: bottom },
    ]);
    const place = shapeOf(boundsOf(corners));
    return paintTile(tile(place, "ground", "accent", cell ? 0.09 : 0.18));
  });
  const frame = cell && tile({ ...cell, edge: undefined }, "ground", "ink");
  return svg`${lines}${frame ? paintTile({ ...frame, form: "frame", line: 2 }) : nothing}`;
}
