/** A graph that is drawn as two columns. */
import type { Instance } from "#wasm/model";
import type { Point } from "./geometry.ts";
import type { Layout } from "./layout/index.ts";
import { memo } from "./memo.ts";
import { orderFor, type Order } from "./ordering.ts";
import { sidesOf } from "./sides.ts";
import { isTangled } from "./tangle.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing } from "./types.ts";

const dividers = memo((layout: Layout) =>
  memo((instance: Instance): number | null => {
    const sides = sidesOf(instance);
    if (!sides) return null;
    const { ids } = topologyOf(instance);
    const [left, right] = [sides.rows, sides.columns].map((side) => {
      const xs = new Set(side.map((v) => layout.positions.get(ids[v]!)?.x));
      return xs.size === 1 ? [...xs][0] : undefined;
    });
    return left === undefined || right === undefined || left === right ? null : (left + right) / 2;
  }),
);

/** The x halfway between the columns, or null if each side does not stand in one. */
export const dividerOf = ({ instance, layout }: Drawing): number | null =>
  dividers(layout)(instance);

const sorted = new WeakMap<Order, { layout: Layout; positions: Layout["positions"] }>();

/** Where the vertices are drawn: as laid out, or with the columns sorted for the plan. */
export function positionsOf(drawing: Drawing): Layout["positions"] {
  const { instance, layout, plan, tidied } = drawing;
  // Places that an author chose are kept, unless they make a tangle.
  const free = tidied && plan && (layout.kind === "columns" || isTangled(drawing));
  if (!free || dividerOf(drawing) === null) return layout.positions;
  const order = orderFor(instance, plan);
  const known = sorted.get(order);
  if (known?.layout === layout) return known.positions;

  const { ids } = topologyOf(instance);
  const positions = new Map<string, Point>();
  for (const side of [order.rows, order.columns]) {
    const places = side.map((v) => layout.positions.get(ids[v]!)!).sort((a, b) => a.y - b.y);
    side.forEach((v, i) => positions.set(ids[v]!, places[i]!));
  }
  sorted.set(order, { layout, positions });
  return positions;
}
