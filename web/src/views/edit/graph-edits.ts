/**
 * Changes to the graph. Each returns a copy that shares what it keeps, or throws an Error that says
 * why not. Those that touch vertices pin all of them, so that a vertex outlives its last edge and a
 * file or link shows the picture as it was drawn.
 */
import {
  checkVertices,
  checkWeights,
  PROBLEMS,
  tidy,
  type Edge,
  type Instance,
  type Vertex,
  type Weight,
} from "#wasm/model";
import type { Item } from "../../graph/picking.ts";
import type { Point } from "../../scene/geometry.ts";
import { pinned, type Layout } from "../../scene/layout/index.ts";
import { sidesOf } from "../../scene/sides.ts";
import { topologyOf } from "../../scene/topology.ts";

export interface Drawn {
  instance: Instance;
  layout: Layout;
}

export const NEW_WEIGHT = 1;

export function emptyInstance({ problem, sense }: Instance): Instance {
  const scenarios = ["s1", "s2"].map((name) => ({ name, probability: 0.5 }));
  return { format: "twostage/1", problem, ...(sense && { sense }), scenarios, edges: [] };
}

export function vertexName(instance: Instance, id: string): string {
  const { index, labels } = topologyOf(instance);
  return labels[index.get(id) ?? -1] ?? id;
}

/** Finds vertices by the names that the picture shows, and makes those that are not there. */
export class Names {
  readonly #drawn: Drawn;
  readonly #taken: Set<string>;
  /** null where several vertices share the name. */
  readonly #ids = new Map<string, string | null>();
  readonly #made: Vertex[] = [];

  constructor(drawn: Drawn) {
    const { ids, labels } = topologyOf(drawn.instance);
    this.#drawn = drawn;
    this.#taken = new Set(ids);
    labels.map(tidy).forEach((name, v) => {
      this.#ids.set(name, this.#ids.has(name) ? null : ids[v]!);
    });
  }

  has(name: string): boolean {
    return this.#ids.has(tidy(name));
  }

  isShared(name: string): boolean {
    return this.#ids.get(tidy(name)) === null;
  }

  /** A name that no vertex has: the next number if all are numbers, else the next letter. */
  unused(): string {
    const numbered =
      this.#ids.size > 0 && [...this.#ids.keys()].every((name) => /^\d+$/.test(name));
    const free = (name: string) => !this.has(name) && !this.#taken.has(name);
    const letter = numbered ? undefined : [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].find(free);
    for (let number = 1; !letter; number++) if (free(String(number))) return String(number);
    return letter;
  }

  /** `at` places the vertex if it is new. */
  idOf(text: string, at?: Point): string {
    const name = tidy(text);
    if (!name) throw new Error("A vertex needs a name.");
    const found = this.#ids.get(name);
    if (found === null) throw new Error(`Several vertices are named “${name}”. Rename one first.`);
    return found ?? this.add(name, at);
  }

  /** A new vertex such as "Row 3", or with the next number that is free. */
  numbered(noun: string, number: number): string {
    const name = `${noun} ${number}`;
    return this.has(name) ? this.numbered(noun, number + 1) : this.add(name);
  }

  /** A new vertex, even if another has its name, as a matrix's row and column may. */
  add(name: string, at?: Point): string {
    let id = name;
    while (this.#taken.has(id)) id += "'";
    checkVertices(this.#taken.add(id).size);
    this.#ids.set(name, this.#ids.has(name) ? null : id);
    this.#made.push({ id, ...(id !== name && { label: name }), ...at });
    return id;
  }

  /** The instance with these edges and the vertices that were made. */
  finish(edges = this.#drawn.instance.edges): Instance {
    const { instance, layout } = this.#drawn;
    checkWeights(edges.length, instance.scenarios.length);
    const vertices = [...pinned(instance, layout).vertices!, ...this.#made];
    return { ...instance, vertices, edges };
  }
}

export function addVertex(drawn: Drawn, at?: Point): { instance: Instance; id: string } {
  const names = new Names(drawn);
  const id = names.idOf(names.unused(), at);
  return { instance: names.finish(), id };
}

/** In an assignment it runs from row to column, like the others, whichever end comes first. */
export function newEdge(instance: Instance, from: string, to: string): Edge {
  const sides = PROBLEMS[instance.problem].covers && sidesOf(instance);
  const isColumn = (id: string) => sides && sides.isColumn[topologyOf(instance).index.get(id)!];
  const [u, v] = isColumn(from) && !isColumn(to) ? [to, from] : [from, to];
  return { u, v, first: NEW_WEIGHT, second: instance.scenarios.map(() => NEW_WEIGHT) };
}

export function addEdge(instance: Instance, u: string, v: string): Instance {
  checkWeights(instance.edges.length + 1, instance.scenarios.length);
  return { ...instance, edges: [...instance.edges, newEdge(instance, u, v)] };
}

function changeVertex({ instance, layout }: Drawn, id: string, change: Partial<Vertex>): Instance {
  const { vertices } = pinned(instance, layout);
  return { ...instance, vertices: vertices!.map((v) => (v.id === id ? { ...v, ...change } : v)) };
}

export const moveVertex = (drawn: Drawn, id: string, { x, y }: Point): Instance =>
  changeVertex(drawn, id, { x, y });

/** A vertex that is known by its id gets a new id, so that every file format shows the new name. */
export function renameVertex(drawn: Drawn, id: string, text: string): Instance {
  const name = tidy(text);
  const old = vertexName(drawn.instance, id);
  if (name === tidy(old)) return drawn.instance;
  if (!name) throw new Error("A vertex needs a name.");
  if (new Names(drawn).has(name)) throw new Error(`Another vertex is named “${name}”.`);
  if (old !== id || topologyOf(drawn.instance).index.has(name)) {
    return changeVertex(drawn, id, { label: name });
  }
  const renamed = changeVertex(drawn, id, { id: name });
  const vertices = renamed.vertices!.map(({ label, ...vertex }) =>
    label === undefined || vertex.id === name ? vertex : { ...vertex, label },
  );
  const end = (vertex: string) => (vertex === id ? name : vertex);
  const edges = renamed.edges.map((edge) => ({ ...edge, u: end(edge.u), v: end(edge.v) }));
  return { ...renamed, vertices, edges };
}

/** A vertex takes its edges with it. */
export function remove({ instance, layout }: Drawn, item: Item): Instance {
  const { vertices, edges } = pinned(instance, layout);
  return item.kind === "edge"
    ? { ...instance, vertices, edges: edges.filter((_, index) => index !== item.index) }
    : {
        ...instance,
        vertices: vertices!.filter(({ id }) => id !== item.id),
        edges: edges.filter(({ u, v }) => u !== item.id && v !== item.id),
      };
}

/** Attaches one end of an edge to the vertex of this name. */
export function moveEnd(drawn: Drawn, index: number, end: "u" | "v", name: string): Instance {
  const { instance } = drawn;
  const edge = instance.edges[index]!;
  if (tidy(name) === tidy(vertexName(instance, edge[end]))) return instance;
  const names = new Names(drawn);
  return names.finish(instance.edges.with(index, { ...edge, [end]: names.idOf(name) }));
}

/** Stage 0 is now, and stage s + 1 is scenario s. */
export const weightAt = ({ first, second }: Edge, stage: number): Weight =>
  stage ? (second[stage - 1] as Weight) : first;

/** By stage, the weights that were made unavailable here, so that they can be brought back. */
const formerWeights = new WeakMap<Edge, ReadonlyMap<number, number>>();

export const formerWeight = (edge: Edge, stage: number): number | undefined =>
  formerWeights.get(edge)?.get(stage);

export function withWeight(edge: Edge, stage: number, weight: Weight): Edge {
  const old = weightAt(edge, stage);
  if (old === weight) return edge;
  const change = stage ? { second: edge.second.with(stage - 1, weight) } : { first: weight };
  const changed = { ...edge, ...change };
  if (weight === null || formerWeights.has(edge)) {
    const former = new Map(formerWeights.get(edge));
    formerWeights.set(changed, old === null ? former : former.set(stage, old));
  }
  return changed;
}

export function setWeight(instance: Instance, index: number, stage: number, weight: Weight) {
  const edge = withWeight(instance.edges[index]!, stage, weight);
  if (edge === instance.edges[index]) return instance;
  return { ...instance, edges: instance.edges.with(index, edge) };
}

/** Without positions, so that it is laid out afresh. */
export function unpinned(instance: Instance): Instance {
  return { ...instance, vertices: instance.vertices?.map(({ x, y, ...vertex }) => vertex) };
}
