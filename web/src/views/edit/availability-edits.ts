/** Changes to what may be chosen: unavailable weights and absent vertices. */
import type { Edge, Instance } from "#wasm/model";
import { formerWeight, NEW_WEIGHT, weightAt, withWeight } from "./graph-edits.ts";

/** What the weight was before it was made unavailable, or else the edge's weight at another stage. */
const restored = (edge: Edge, stage: number): number =>
  formerWeight(edge, stage) ??
  [edge.first, ...edge.second].find((weight) => weight !== null) ??
  NEW_WEIGHT;

export function toggleWeight(instance: Instance, index: number, stage: number): Instance {
  const edge = instance.edges[index]!;
  const weight = weightAt(edge, stage) === null ? restored(edge, stage) : null;
  return { ...instance, edges: instance.edges.with(index, withWeight(edge, stage, weight)) };
}

const touches = (id: string) => (edge: Edge) => edge.u === id || edge.v === id;

/** The ids of the vertices that have edges, none of which is available in the scenario. */
export function absentIn({ edges }: Instance, scenario: number): Set<string> {
  const absent = new Set(edges.flatMap(({ u, v }) => [u, v]));
  for (const { u, v, second } of edges) {
    if (second[scenario] === null) continue;
    absent.delete(u);
    absent.delete(v);
  }
  return absent;
}

/** Takes a vertex out of a scenario, by making all its edges unavailable there, or puts it back. */
export function toggleVertex(instance: Instance, id: string, scenario: number): Instance {
  const stage = scenario + 1;
  const own = instance.edges.filter(touches(id));
  if (!own.length) throw new Error("This vertex has no edges, so no scenario uses it.");
  const absent = absentIn(instance, scenario);
  const returning = absent.has(id);
  // Edges that were closed before it left stay closed, and so do those to others who are away.
  const closedWithIt = own.filter((edge) => formerWeight(edge, stage) !== undefined);
  const candidates = closedWithIt.length ? closedWithIt : own;
  const toPresent = candidates.filter(({ u, v }) => !absent.has(u === id ? v : u));
  const changed = new Set(returning ? (toPresent.length ? toPresent : candidates) : own);
  const edges = instance.edges.map((edge) =>
    changed.has(edge) ? withWeight(edge, stage, returning ? restored(edge, stage) : null) : edge,
  );
  return { ...instance, edges };
}
