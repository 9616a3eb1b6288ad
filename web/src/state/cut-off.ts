import { PROBLEMS, type Instance } from "#wasm/model";
import { components } from "../scene/layout/search.ts";
import { topologyOf } from "../scene/topology.ts";

const known = new WeakMap<Instance, string[][]>();

/** Where a solution must join every vertex, the vertices of each component but the largest. */
export function cutOffParts(instance: Instance): string[][] {
  if (PROBLEMS[instance.problem].shape !== "tree") return [];
  if (!known.has(instance)) {
    const { ids, neighbours } = topologyOf(instance);
    const parts = components(neighbours).parts.sort((a, b) => b.length - a.length);
    known.set(
      instance,
      parts.slice(1).map((part) => part.map((v) => ids[v]!)),
    );
  }
  return known.get(instance)!;
}
