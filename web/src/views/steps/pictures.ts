/** Marks and plans that several scripts draw. */
import type { Instance } from "#wasm/model";
import { topologyOf } from "../../scene/topology.ts";
import type { EdgeMark, Plan, VertexMark } from "../../scene/types.ts";

/** A marked edge is never thinned out of a crowded picture, so larger graphs are not faded. */
const MOST_FADED = 1500;

export const marked = <Key, Mark>(keys: readonly Key[], mark: Mark): Map<Key, Mark> =>
  new Map(keys.map((key) => [key, mark]));

export const firstStageOnly = (first: readonly number[]): Plan => ({ first, second: [] });

/** One scenario's edges, on top of a first stage. */
export const inScenario = (
  { scenarios }: Instance,
  scenario: number,
  first: readonly number[],
  added: readonly number[],
) => ({
  scenario,
  plan: { first, second: scenarios.map((_, s) => (s === scenario ? added : [])) },
});

/** From edges and their stages: a scenario, or −1 for the first. */
export function planOf(
  instance: Instance,
  { edges, stages }: { edges: number[]; stages: number[] },
): Plan {
  const first: number[] = [];
  const second = instance.scenarios.map((): number[] => []);
  edges.forEach((edge, i) => (second[stages[i]!] ?? first).push(edge));
  return { first, second };
}

/** Marks that fade everything but these vertices and the edges among them. */
export function spotlight(instance: Instance, lit: readonly string[]) {
  const edgeMarks = new Map<number, EdgeMark>();
  const vertexMarks = new Map<string, VertexMark>();
  const { ids, ends } = topologyOf(instance);
  if (Math.max(ids.length, ends.length) <= MOST_FADED) {
    const inside = new Set(lit);
    for (const id of ids) if (!inside.has(id)) vertexMarks.set(id, { faded: true });
    ends.forEach((pair, edge) => {
      if (pair.some((vertex) => !inside.has(ids[vertex]!))) edgeMarks.set(edge, { faded: true });
    });
  }
  return { edgeMarks, vertexMarks };
}
