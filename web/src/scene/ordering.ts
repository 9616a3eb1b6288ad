/** An order of the two sides that suits a plan: it uncrosses a graph and gives a matrix a diagonal. */
import type { Instance } from "#wasm/model";
import { memo } from "./memo.ts";
import { sidesOf } from "./sides.ts";
import { topologyOf } from "./topology.ts";
import type { Plan } from "./types.ts";

export interface Order {
  rows: number[];
  columns: number[];
}

/** For each vertex, its partners in the second stage and the probability of each. */
type Pulls = Map<number, number>[];

const SWEEPS = 6;

const orders = memo((instance: Instance) => memo((plan: Plan) => sort(instance, plan)));

/**
 * The vertices of the first stage come first, partner beside partner. The rest follow, each as
 * near as can be to its likely partners. The instance must have two sides.
 */
export const orderFor = (instance: Instance, plan: Plan): Order => orders(instance)(plan);

function sort(instance: Instance, plan: Plan): Order {
  const { rows, columns, isColumn } = sidesOf(instance)!;
  const { ids, ends } = topologyOf(instance);
  const now = ids.map((): number[] => []);
  for (const edge of plan.first) {
    const [u, v] = ends[edge]!;
    now[u]!.push(v);
    now[v]!.push(u);
  }
  const pulls = pullsOf(instance, plan);
  const likeliestFirst = pulls.map((pull) =>
    [...pull.keys()].sort((a, b) => pull.get(b)! - pull.get(a)!),
  );

  const seen = new Uint8Array(ids.length);
  const split = (vertices: number[]): Order => ({
    rows: vertices.filter((v) => !isColumn[v]),
    columns: vertices.filter((v) => isColumn[v]),
  });
  const committed = split(walk(rows, now, seen));
  const waiting = split(walk(rows, likeliestFirst, seen));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    waiting.columns = byBarycentre(waiting.columns, waiting.rows, pulls);
    waiting.rows = byBarycentre(waiting.rows, waiting.columns, pulls);
  }
  return {
    rows: [...committed.rows, ...waiting.rows, ...rows.filter((v) => !seen[v])],
    columns: [...committed.columns, ...waiting.columns, ...columns.filter((v) => !seen[v])],
  };
}

function pullsOf(instance: Instance, plan: Plan): Pulls {
  const { ids, ends } = topologyOf(instance);
  const pulls: Pulls = ids.map(() => new Map());
  plan.second.forEach((edges, s) => {
    const probability = instance.scenarios[s]?.probability ?? 0;
    for (const edge of edges) {
      const [u, v] = ends[edge]!;
      const pull = (pulls[u]!.get(v) ?? 0) + probability;
      pulls[u]!.set(v, pull);
      pulls[v]!.set(u, pull);
    }
  });
  return pulls;
}

/** Depth first from each root that has a partner, through the vertices not yet `seen`. */
function walk(roots: number[], partners: number[][], seen: Uint8Array): number[] {
  const order: number[] = [];
  const stack = roots.filter((v) => partners[v]!.length).reverse();
  while (stack.length) {
    const vertex = stack.pop()!;
    if (seen[vertex]) continue;
    seen[vertex] = 1;
    order.push(vertex);
    for (const next of partners[vertex]!.toReversed()) stack.push(next);
  }
  return order;
}

/** Sugiyama's rule: each vertex goes to the mean place of its partners, weighted by probability. */
function byBarycentre(side: number[], other: number[], pulls: Pulls): number[] {
  const places = new Map(other.map((v, place) => [v, place]));
  const centre = (vertex: number) => {
    let moment = 0;
    let total = 0;
    for (const [partner, pull] of pulls[vertex]!) {
      if (!places.has(partner)) continue;
      moment += pull * places.get(partner)!;
      total += pull;
    }
    return total ? moment / total : other.length;
  };
  const centres = new Map(side.map((v) => [v, centre(v)]));
  return side.toSorted((a, b) => centres.get(a)! - centres.get(b)!);
}
