/** A matching's places and penalties, and what a plan makes of them. Vertices are known by index. */
import { PROBLEMS, type Instance, type Vertex } from "#wasm/model";
import { memo } from "./memo.ts";
import { topologyOf } from "./topology.ts";
import type { Plan } from "./types.ts";

export interface Places {
  capacities: number[];
  penalties: Vertex["penalty"][];
  /** Whether any vertex has other than one place, and whether any has a penalty. */
  counted: boolean;
  priced: boolean;
}

export const placesOf = memo((instance: Instance): Places => {
  const { ids, index } = topologyOf(instance);
  const capacities = ids.map(() => 1);
  const penalties = ids.map((): Vertex["penalty"] => undefined);
  const listed = PROBLEMS[instance.problem].shape === "pairs" ? instance.vertices : undefined;
  for (const { id, capacity, penalty } of listed ?? []) {
    const vertex = index.get(String(id))!;
    capacities[vertex] = capacity ?? 1;
    penalties[vertex] = penalty;
  }
  const counted = capacities.some((capacity) => capacity !== 1);
  return { capacities, penalties, counted, priced: penalties.some((it) => it !== undefined) };
});

/** The price of an empty place in a scenario. null if none may stay empty. */
export const priceIn = (penalty: Vertex["penalty"] = 0, scenario: number): number | null =>
  Array.isArray(penalty) ? (penalty[scenario] ?? null) : penalty;

/** How many of its edges each vertex has now, or with those that a scenario adds. */
export function filledIn(instance: Instance, plan: Plan, scenario?: number): Int32Array {
  const { ids, ends } = topologyOf(instance);
  const filled = new Int32Array(ids.length);
  for (const edges of [plan.first, plan.second[scenario ?? -1] ?? []]) {
    for (const edge of edges) for (const end of ends[edge] ?? []) filled[end]!++;
  }
  return filled;
}

/** The vertices whose `empty` places cost a penalty in a scenario, and what that adds to its total. */
export function penaltiesIn(instance: Instance, plan: Plan, scenario: number) {
  const { capacities, penalties, priced } = placesOf(instance);
  if (!priced) return [];
  const filled = filledIn(instance, plan, scenario);
  const sign = instance.sense === "min" ? 1 : -1;
  return capacities.flatMap((capacity, vertex) => {
    const empty = capacity - filled[vertex]!;
    const price = priceIn(penalties[vertex], scenario);
    return price && empty > 0 ? { vertex, empty, weight: sign * price * empty } : [];
  });
}
