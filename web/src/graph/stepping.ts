/** Where an arrow key takes the cursor. */
import type { Point } from "../scene/geometry.ts";
import { gridOf } from "../scene/matrix/grid.ts";
import { edgesBetween } from "../scene/sides.ts";
import { isMatrix } from "../scene/tangle.ts";
import { topologyOf } from "../scene/topology.ts";
import type { Drawing } from "../scene/types.ts";
import { matrixPlace, type Item } from "./picking.ts";

export const stepFrom = (drawing: Drawing, from: Item | null, arrow: Point): Item | null =>
  (isMatrix(drawing) ? stepInMatrix : stepInGraph)(drawing, from, arrow);

/** Sideways through the edges, and up and down through the vertices, going round at the ends. */
function stepInGraph({ instance }: Drawing, from: Item | null, arrow: Point): Item | null {
  const { ids, index, ends } = topologyOf(instance);
  const kind = arrow.x ? "edge" : "vertex";
  const by = arrow.x + arrow.y;
  const count = kind === "edge" ? ends.length : ids.length;
  if (!count) return from;
  let place = by > 0 ? 0 : count - 1;
  if (from?.kind === kind) {
    place = ((from.kind === "edge" ? from.index : (index.get(from.id) ?? 0)) + by + count) % count;
  }
  return kind === "edge" ? { kind, index: place } : { kind, id: ids[place]! };
}

/** As in a spreadsheet, over empty cells and on to the names. */
function stepInMatrix(drawing: Drawing, from: Item | null, arrow: Point): Item | null {
  const { rows, columns } = gridOf(drawing);
  const { ids } = topologyOf(drawing.instance);
  const between = edgesBetween(drawing.instance);
  const itemsAt = ({ x, y }: Point): Item[] => {
    if (x >= 0 && y >= 0)
      return between(rows[y]!, columns[x]!).map((index) => ({ kind: "edge", index }));
    const vertex = x < 0 ? rows[y] : columns[x];
    return vertex === undefined ? [] : [{ kind: "vertex", id: ids[vertex]! }];
  };
  const start = from ? matrixPlace(drawing, from) : { x: -1, y: 0 };
  const by = from ? arrow : { x: 1, y: 0 };
  if (from?.kind === "edge" && by.y) {
    const parallel = between(rows[start.y]!, columns[start.x]!);
    const index = parallel[parallel.indexOf(from.index) + by.y];
    if (index !== undefined) return { kind: "edge", index };
  }
  for (let steps = 1; ; steps++) {
    const at = { x: start.x + steps * by.x, y: start.y + steps * by.y };
    const outside = at.x < -1 || at.y < -1 || at.x >= columns.length || at.y >= rows.length;
    if (outside) return from ?? itemsAt(start)[0]!;
    const item = itemsAt(at).at(by.y < 0 ? -1 : 0);
    if (item) return item;
  }
}
