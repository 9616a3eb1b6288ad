/** A matrix's rows and columns. In its own coordinates, cells are 1 by 1 and start at the origin. */
import type { Point } from "../geometry.ts";
import { memo } from "../memo.ts";
import { orderFor, type Order } from "../ordering.ts";
import { sidesOf } from "../sides.ts";
import { topologyOf } from "../topology.ts";
import type { Drawing } from "../types.ts";

export interface Grid extends Order {
  /** By vertex: the number of its row or its column. */
  place: Int32Array;
  isColumn: boolean[];
}

const placesIn = memo(({ rows, columns }: Order) => {
  const place = new Int32Array(rows.length + columns.length);
  for (const side of [rows, columns]) side.forEach((vertex, i) => (place[vertex] = i));
  return place;
});

/** The instance must have two sides. */
export function gridOf({ instance, plan, order }: Drawing): Grid {
  const sides = sidesOf(instance)!;
  const sorted = order === "diagonal" && plan ? orderFor(instance, plan) : sides;
  const { rows, columns } = sorted;
  return { rows, columns, place: placesIn(sorted), isColumn: sides.isColumn };
}

/** An edge's column and row. */
export function cellOf({ instance }: Drawing, { place, isColumn }: Grid, edge: number): Point {
  const [u, v] = topologyOf(instance).ends[edge]!;
  return isColumn[v] ? { x: place[v]!, y: place[u]! } : { x: place[u]!, y: place[v]! };
}
