/** Breadth-first search, as the layouts need it. */
export type Neighbours = number[][];

/** The vertices reached from `root`, nearest first. Writes their depths where `depth` held -1. */
export function reach(neighbours: Neighbours, root: number, depth: Int32Array): number[] {
  const order = [root];
  depth[root] = 0;
  for (const vertex of order) {
    for (const next of neighbours[vertex]!) {
      if (depth[next] === -1) {
        depth[next] = depth[vertex]! + 1;
        order.push(next);
      }
    }
  }
  return order;
}

export const unreached = (neighbours: Neighbours): Int32Array =>
  new Int32Array(neighbours.length).fill(-1);

/** Each component's vertices, and each vertex's depth below its component's first. */
export function components(neighbours: Neighbours): { parts: number[][]; depth: Int32Array } {
  const depth = unreached(neighbours);
  const parts: number[][] = [];
  for (let vertex = 0; vertex < neighbours.length; vertex++) {
    if (depth[vertex] === -1) parts.push(reach(neighbours, vertex, depth));
  }
  return { parts, depth };
}
