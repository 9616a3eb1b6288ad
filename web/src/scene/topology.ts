import type { Instance } from "#wasm/model";

/** An instance's graph by index. It exists for invalid instances too, so that they can be drawn. */
export interface Topology {
  /** Listed vertices first, then the others as edges name them. */
  ids: string[];
  labels: string[];
  index: Map<string, number>;
  /** Each edge's ends. */
  ends: [number, number][];
  /** Each edge's place among those with the same ends: 0 alone, ±0.5 in a pair. Loops count from 0. */
  lanes: number[];
  /** Without loops and repeats. */
  neighbours: number[][];
}

const known = new WeakMap<Instance, Topology>();

export function topologyOf(instance: Instance): Topology {
  let topology = known.get(instance);
  if (!topology) {
    topology = build(instance);
    known.set(instance, topology);
  }
  return topology;
}

/** "a – b", by the vertices' labels. */
export function edgeName(instance: Instance, edge: number): string {
  const { ends, labels } = topologyOf(instance);
  return (ends[edge] ?? []).map((vertex) => labels[vertex]).join(" – ");
}

function build(instance: Instance): Topology {
  const ids: string[] = [];
  const labels: string[] = [];
  const neighbours: number[][] = [];
  const index = new Map<string, number>();
  const find = (id: string, label?: string): number => {
    const found = index.get(id);
    if (found !== undefined) return found;
    index.set(id, ids.length);
    labels.push(label ?? id);
    neighbours.push([]);
    return ids.push(id) - 1;
  };
  for (const { id, label } of instance.vertices ?? []) find(String(id), label);
  const ends = instance.edges.map(({ u, v }): [number, number] => [
    find(String(u)),
    find(String(v)),
  ]);

  const pair = (u: number, v: number) => Math.min(u, v) * ids.length + Math.max(u, v);
  const copies = new Map<number, number>();
  const ranks = ends.map(([u, v]) => {
    const rank = copies.get(pair(u, v)) ?? 0;
    copies.set(pair(u, v), rank + 1);
    if (rank === 0 && u !== v) {
      neighbours[u]!.push(v);
      neighbours[v]!.push(u);
    }
    return rank;
  });
  const lanes = ends.map(([u, v], edge) => {
    if (u === v) return ranks[edge]!;
    const lane = ranks[edge]! - (copies.get(pair(u, v))! - 1) / 2;
    return u < v ? lane : -lane;
  });
  return { ids, labels, index, ends, lanes, neighbours };
}
