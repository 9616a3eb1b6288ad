/** Layouts for graphs of a known shape. Neighbours stand about one unit apart. */
import { stratify, tree } from "d3-hierarchy";
import type { Point } from "../geometry.ts";
import { reach, unreached, type Neighbours } from "./search.ts";

/** A chain from its first end: on one line, or winding in rows when it is long. */
export function line(neighbours: Neighbours): Point[] {
  const end = neighbours.findIndex((around) => around.length < 2);
  const order = reach(neighbours, end, unreached(neighbours));
  const perRow = order.length <= 10 ? order.length : Math.ceil(Math.sqrt(order.length * 2));
  const points = new Array<Point>(order.length);
  order.forEach((vertex, place) => {
    const row = Math.floor(place / perRow);
    const column = place % perRow;
    points[vertex] = { x: row % 2 ? perRow - 1 - column : column, y: row };
  });
  return points;
}

/** A tidy tree. It hangs from its first vertex, or from its centre if that is a leaf. */
export function rootedTree(neighbours: Neighbours): Point[] {
  const root = neighbours[0]!.length > 1 ? 0 : centre(neighbours);
  const depth = unreached(neighbours);
  const order = reach(neighbours, root, depth);
  const hierarchy = stratify<number>()
    .id((vertex) => String(vertex))
    .parentId((vertex) => neighbours[vertex]!.find((v) => depth[v]! < depth[vertex]!)?.toString())(
    order,
  );
  const placed = tree<number>()
    .nodeSize([1, 1.2])
    .separation((a, b) => (a.parent === b.parent ? 1 : 1.2))(hierarchy);
  const points = new Array<Point>(order.length);
  for (const { data, x, y } of placed) points[data] = { x, y };
  // A wide tree gets taller levels, or its edges would lie almost flat.
  const levels = Math.max(1, hierarchy.height);
  const stretch = Math.max(1, hierarchy.leaves().length / (3 * levels));
  return points.map(({ x, y }) => ({ x, y: y * stretch }));
}

function centre(neighbours: Neighbours): number {
  const far = reach(neighbours, 0, unreached(neighbours)).at(-1)!;
  const depth = unreached(neighbours);
  let vertex = reach(neighbours, far, depth).at(-1)!;
  const half = Math.floor(depth[vertex]! / 2);
  while (depth[vertex]! > half) {
    const level = depth[vertex]!;
    vertex = neighbours[vertex]!.find((v) => depth[v]! < level)!;
  }
  return vertex;
}

/** The two sides of a bipartite graph, each in the instance's order. */
export function columns(onRight: boolean[]): Point[] {
  const right = onRight.filter(Boolean).length;
  const counts = [onRight.length - right, right];
  const height = Math.max(...counts);
  const next = [0, 0];
  return onRight.map((isRight) => {
    const side = Number(isRight);
    return { x: side * height * 1.1, y: ((next[side]!++ + 0.5) * height) / counts[side]! };
  });
}

/** For dense graphs, where any vertex inside the picture would sit on other vertices' edges. */
export function circle(count: number): Point[] {
  const radius = 0.5 / Math.sin(Math.PI / count);
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  });
}
