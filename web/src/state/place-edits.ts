/** Changes to the vertices' places and penalties. */
import { PROBLEMS, type Instance, type Vertex } from "#wasm/model";
import { requiredOf } from "../scene/sides.ts";
import { topologyOf } from "../scene/topology.ts";

/** With every vertex listed, and changed. What is made undefined is dropped. */
export function withVertices(
  instance: Instance,
  change: (id: string) => Partial<Vertex>,
): Instance {
  const listed = new Map(instance.vertices?.map((vertex) => [vertex.id, vertex]));
  const vertices = topologyOf(instance).ids.map((id) => {
    const fields = Object.entries<unknown>({ ...listed.get(id), id, ...change(id) });
    return { id, ...Object.fromEntries(fields.filter(([, value]) => value !== undefined)) };
  });
  return { ...instance, vertices };
}

export function withCapacity(instance: Instance, ids: readonly string[], places: number): Instance {
  if (!Number.isSafeInteger(places) || places < 0) {
    throw new Error("Places are a whole number from 0 up.");
  }
  const chosen = new Set(ids);
  const capacity = places === 1 ? undefined : places;
  return withVertices(instance, (id) => (chosen.has(id) ? { capacity } : {}));
}

/** Whoever is given a penalty may be left out at that price. The others stay as required as they were. */
export function withPenalty(
  instance: Instance,
  ids: readonly string[],
  penalty: Vertex["penalty"],
): Instance {
  if ([penalty].flat().some((price) => (price ?? 0) < 0)) {
    throw new Error("A penalty is a number from 0 up.");
  }
  const count = instance.scenarios.length;
  if (Array.isArray(penalty) && penalty.length !== count) {
    throw new Error(`Give one penalty, or one for each of the ${count} scenarios.`);
  }
  const chosen = new Set(ids);
  const required = requiredOf(instance);
  const stays = (id: string) => required.has(id) && !(chosen.has(id) && penalty !== undefined);
  return withVertices(instance, (id) => ({
    ...(PROBLEMS[instance.problem].covers && { required: stays(id) }),
    ...(chosen.has(id) && { penalty }),
  }));
}

/** The `vertices` of an instance whose scenarios change, with each list of penalties changed alike. */
export function penaltiesBy(
  { vertices }: Instance,
  change: (prices: (number | null)[]) => Vertex["penalty"],
): Pick<Instance, "vertices"> {
  const changed = (vertex: Vertex) =>
    Array.isArray(vertex.penalty) ? { ...vertex, penalty: change(vertex.penalty) } : vertex;
  return vertices ? { vertices: vertices.map(changed) } : {};
}
