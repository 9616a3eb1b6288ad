/** The two sides of a graph that has them. Vertices are known by their index in the topology. */
import { PROBLEMS, type Instance } from "#wasm/model";
import { components } from "./layout/search.ts";
import { memo } from "./memo.ts";
import { placesOf } from "./places.ts";
import { topologyOf } from "./topology.ts";

export interface Sides {
  /** Each in the instance's order. A vertex with no edge is a row. */
  rows: number[];
  columns: number[];
  isColumn: boolean[];
  /** Whether every edge is written from a row to a column. */
  written: boolean;
}

/** null if there is no edge, or a cycle of odd length. */
export const sidesOf = memo((instance: Instance): Sides | null => {
  const { ids, ends, neighbours } = topologyOf(instance);
  if (!ends.length) return null;
  let isColumn = ids.map(() => false);
  for (const [, v] of ends) isColumn[v] = true;
  const written = ends.every(([u]) => !isColumn[u]);
  if (!written) isColumn = Array.from(components(neighbours).depth, (level) => level % 2 === 1);
  if (ends.some(([u, v]) => isColumn[u] === isColumn[v])) return null;
  const rows = [...ids.keys()].filter((v) => !isColumn[v]);
  const columns = [...ids.keys()].filter((v) => isColumn[v]);
  return { rows, columns, isColumn, written };
});

/** The edges between two vertices, in either direction. */
export const edgesBetween = memo((instance: Instance) => {
  const { ids, ends } = topologyOf(instance);
  const pair = (u: number, v: number) => Math.min(u, v) * ids.length + Math.max(u, v);
  const edges = new Map<number, number[]>();
  ends.forEach(([u, v], edge) => {
    const known = edges.get(pair(u, v));
    if (known) known.push(edge);
    else edges.set(pair(u, v), [edge]);
  });
  return (u: number, v: number): readonly number[] => edges.get(pair(u, v)) ?? [];
});

/**
 * The ids of the vertices that a full matching must cover. This repeats the engine's rule, because
 * a half-built instance, which the engine refuses, must be drawn too.
 */
export const requiredOf = memo((instance: Instance): ReadonlySet<string> => {
  if (!PROBLEMS[instance.problem].covers) return new Set();
  const { vertices = [] } = instance;
  const { capacities, priced } = placesOf(instance);
  if (priced || vertices.some(({ required }) => required !== undefined)) {
    return new Set(vertices.filter(({ required }) => required).map(({ id }) => String(id)));
  }
  const { ids, ends } = topologyOf(instance);
  if (ends.length && !sidesOf(instance)?.written) return new Set(ids);
  const from = [...new Set(ends.map(([u]) => u))];
  const to = [...new Set(ends.map(([, v]) => v))];
  const places = (side: number[]) => side.reduce((sum, v) => sum + capacities[v]!, 0);
  return new Set((places(from) <= places(to) ? from : to).map((v) => ids[v]!));
});
