import type { Instance, Result } from "#wasm/model";
import { filledIn, placesOf, priceIn } from "../../scene/places.ts";
import { sidesOf } from "../../scene/sides.ts";
import { topologyOf } from "../../scene/topology.ts";

/** What a matching's plan does with the vertices that it leaves free now, each by its index. */
export interface Fates {
  /** Matched later in some scenario: those with one place if others have more, else the shorter side. */
  waiting: number[];
  /** Left out in every scenario, and in some but not all. If there are penalties, only those count. */
  never: number[];
  sometimes: number[];
  /** The fewest and the most that one scenario leaves out. */
  fewest: number;
  most: number;
  /** How many have a penalty, or the size of the side that holds all of those, or of the graph. */
  among: number;
  /** Matched, but in some scenario with an empty place that costs a penalty. */
  unfilled: number[];
}

export function fatesOf(instance: Instance, result: Result): Fates {
  const all = [...topologyOf(instance).ids.keys()];
  const { capacities, penalties, priced } = placesOf(instance);
  const now = filledIn(instance, result);
  const free = all.filter((v) => now[v]! < capacities[v]!);
  const [waiting, unfilled] = [new Set<number>(), new Set<number>()];
  const missedIn = all.map(() => 0);
  const counts = result.second.map((_, s) => {
    const filled = filledIn(instance, result, s);
    let count = 0;
    for (const v of free) {
      const matters = !priced || priceIn(penalties[v], s);
      if (filled[v]! > now[v]!) waiting.add(v);
      if (!matters || filled[v] === capacities[v]) continue;
      if (!filled[v]) {
        missedIn[v]!++;
        count++;
      } else if (priced) unfilled.add(v);
    }
    return count;
  });
  counts.sort((a, b) => a - b);
  const missed = free.filter((v) => missedIn[v]);

  const { rows = [], columns = [], isColumn = [] } = sidesOf(instance) ?? {};
  const longer = columns.length >= rows.length;
  const oneSided = missed.every((v) => isColumn[v] === longer);
  const several = capacities.some((places) => places > 1);
  const isNamed = (v: number) => (several ? capacities[v] === 1 : isColumn[v] !== longer);
  const side = oneSided ? Math.max(rows.length, columns.length) : all.length;
  return {
    waiting: free.filter((v) => waiting.has(v) && isNamed(v)),
    never: missed.filter((v) => missedIn[v] === counts.length),
    sometimes: missed.filter((v) => missedIn[v]! < counts.length),
    fewest: counts[0] ?? 0,
    most: counts.at(-1) ?? 0,
    among: priced ? penalties.filter((it) => it !== undefined).length : side,
    unfilled: free.filter((v) => unfilled.has(v)),
  };
}
