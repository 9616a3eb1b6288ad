/** What cannot be chosen at the stage on view. */
import type { Edge, Instance } from "#wasm/model";
import { memo } from "./memo.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing } from "./types.ts";

type View = Drawing["scenario"];

/** With all scenarios overlaid, an edge is unavailable if no stage has it. */
export function isUnavailable({ first, second }: Edge, view: View): boolean {
  if (typeof view === "number") return second[view] === null;
  return first === null && (view === "now" || second.every((weight) => weight === null));
}

export const hasUnavailable = memo(({ edges }: Instance): boolean =>
  edges.some(({ first, second }) => first === null || second.includes(null)),
);

/** The ids of the vertices that have edges, but none that is available or already chosen. */
export function absentVertices({ instance, scenario, plan }: Drawing): ReadonlySet<string> {
  const absent = new Set<string>();
  if (!hasUnavailable(instance)) return absent;
  const { ids, ends } = topologyOf(instance);
  const kept = new Set(plan?.first);
  const present = new Uint8Array(ids.length);
  ends.forEach(([u, v], edge) => {
    if (kept.has(edge) || !isUnavailable(instance.edges[edge]!, scenario)) {
      present[u] = 1;
      present[v] = 1;
    }
  });
  for (const pair of ends) {
    for (const vertex of pair) if (!present[vertex]) absent.add(ids[vertex]!);
  }
  return absent;
}
