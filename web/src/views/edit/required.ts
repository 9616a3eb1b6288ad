/**
 * Who must be matched. Unless the vertices say so themselves, it follows from the rest: the side
 * with fewer places, or everyone, or with penalties nobody. So almost any edit could change it, and
 * only `toggleRequired` and `withPenalty` may.
 */
import type { Instance } from "#wasm/model";
import { requiredOf } from "../../scene/sides.ts";
import { topologyOf } from "../../scene/topology.ts";
import { withVertices } from "../../state/place-edits.ts";

/** With every vertex saying whether it is required. */
const requiring = (instance: Instance, isRequired: (id: string) => boolean): Instance =>
  withVertices(instance, (id) => ({ required: isRequired(id) }));

/**
 * The edited instance, with each vertex that was there before as required as it was. If the edges
 * no longer give that, it is written on the vertices, and new ones are then optional.
 */
export function keepRequired(before: Instance, edited: Instance): Instance {
  const stated = edited.vertices?.some(({ required }) => required !== undefined);
  if (stated || edited.problem !== before.problem) return edited;
  const [was, is] = [requiredOf(before), requiredOf(edited)];
  const remaining = topologyOf(before).ids.filter((id) => topologyOf(edited).index.has(id));
  const kept = remaining.every((id) => was.has(id) === is.has(id));
  return kept ? edited : requiring(edited, (id) => was.has(id));
}

/** A plain matching requires nobody, so it becomes a full one that requires just this vertex. */
export function toggleRequired(instance: Instance, id: string): Instance {
  const required = requiredOf(instance);
  const toggled = requiring(instance, (other) => required.has(other) !== (other === id));
  return { ...toggled, problem: "full-matching" };
}

/** The vertices that an edit has made, and that stand optional on a side with required ones. */
export function optionalNewcomers(before: Instance, edited: Instance): string[] {
  const required = requiredOf(edited);
  const { ids, ends } = topologyOf(edited);
  const isNew = (id: string) => !topologyOf(before).index.has(id);
  const sides = [0, 1].map((end) => [...new Set(ends.map((pair) => ids[pair[end]!]!))]);
  const bound = new Set(sides.filter((side) => side.some((id) => required.has(id))).flat());
  return ids.filter((id) => isNew(id) && bound.has(id) && !required.has(id));
}
