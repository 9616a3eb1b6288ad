import type { Instance, Result } from "#wasm/model";
import { sidesOf } from "../../scene/sides.ts";
import { topologyOf } from "../../scene/topology.ts";

/** What a matching's plan does with the vertices that it leaves free now, each by its index. */
export interface Fates {
  /** Matched later in some scenario. Of a graph with two sides, those of the shorter one. */
  waiting: number[];
  /** Matched in no scenario, and in some but not all. */
  never: number[];
  sometimes: number[];
  /** The fewest and the most that one scenario leaves unmatched. */
  fewest: number;
  most: number;
  /** The size of the side that holds all of those, or else of the graph. */
  among: number;
}

export function fatesOf(instance: Instance, { first, second }: Result): Fates {
  const { ids, ends } = topologyOf(instance);
  const scenarios = second.length;
  const matchedIn = ids.map(() => 0);
  for (const edge of second.flat()) for (const end of ends[edge]!) matchedIn[end]!++;
  const taken = new Set(first.flatMap((edge) => ends[edge]!));
  const free = [...ids.keys()].filter((v) => !taken.has(v));
  const never = free.filter((v) => !matchedIn[v]);
  const waiting = free.filter((v) => matchedIn[v]);
  const sometimes = waiting.filter((v) => matchedIn[v]! < scenarios);
  const unmatched = second.map(({ length }) => free.length - 2 * length).sort((a, b) => a - b);

  const { rows = [], columns = [], isColumn = [] } = sidesOf(instance) ?? {};
  const longer = columns.length >= rows.length;
  const oneSided = [...never, ...sometimes].every((v) => isColumn[v] === longer);
  return {
    waiting: waiting.filter((v) => isColumn[v] !== longer),
    never,
    sometimes,
    fewest: unmatched[0] ?? 0,
    most: unmatched.at(-1) ?? 0,
    among: oneSided ? Math.max(rows.length, columns.length) : ids.length,
  };
}
