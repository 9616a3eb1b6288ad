/** Where each edge runs: straight, fanned out beside its parallels, or round a vertex in its way. */
import { arc, crosses, distance, distanceToCurve, loop } from "./geometry.ts";
import type { Box, Point } from "./geometry.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing, Node, Route } from "./types.ts";

/** With more edges or vertices than this, edges no longer make way. */
const MOST_DETOURED = 120;

export function buildRoutes(
  { instance, layout }: Drawing,
  points: Point[],
  nodes: Node[],
  view: Box,
  zoom: number,
): Route[] {
  const { ids, ends, lanes, neighbours } = topologyOf(instance);
  const careful = layout.kind !== "columns" && Math.max(ends.length, ids.length) <= MOST_DETOURED;
  const routes: Route[] = [];
  ends.forEach(([u, v], edge) => {
    const from = points[u]!;
    const to = points[v]!;
    const lane = lanes[edge]!;
    const gap = lane && Math.min(46 * zoom, distance(from, to) * 0.3);
    // Many parallel edges crowd together instead of fanning out of the picture.
    let bend = u === v ? (36 + 10 * lane) * zoom : 3 * Math.tanh(lane / 3) * gap;
    if (careful && u !== v && !lane) {
      const others = nodes.filter(({ id }) => id !== ids[u] && id !== ids[v]);
      bend = u < v ? detour(from, to, others) : -detour(to, from, others);
    }
    const around = () => neighbours[u]!.slice(0, MOST_DETOURED).map((next) => points[next]!);
    const curve = u === v ? loop(from, openSide(from, around()), bend) : arc(from, to, bend);
    if (crosses(curve, view)) routes.push({ edge, u: ids[u]!, v: ids[v]!, bend, curve });
  });
  return routes;
}

/** The middle of the widest angle between a vertex's edges, as a unit vector. */
function openSide(at: Point, neighbours: Point[]): Point {
  const angles = neighbours.map(({ x, y }) => Math.atan2(y - at.y, x - at.x)).sort((a, b) => a - b);
  let widest = { gap: 0, middle: -Math.PI / 2 };
  angles.forEach((angle, i) => {
    const gap = (angles[i + 1] ?? angles[0]! + 2 * Math.PI) - angle;
    if (gap > widest.gap + 1e-6) widest = { gap, middle: angle + gap / 2 };
  });
  return { x: Math.cos(widest.middle), y: Math.sin(widest.middle) };
}

/** A line through another vertex would be read as two edges. This is the least bend that clears it. */
function detour(from: Point, to: Point, others: Node[]): number {
  const blocker = (bend: number, margin: number) => {
    const curve = arc(from, to, bend);
    return others.find((node) => distanceToCurve(node, curve) < node.height / 2 + margin);
  };
  const first = blocker(0, 1);
  if (!first) return 0;
  // Longer edges swing wider, so that those along one row nest.
  const step = Math.max(first.height * 0.6, distance(from, to) * 0.07);
  const bends = [1, -1, 2, -2, 3, -3].map((steps) => steps * step);
  return bends.find((bend) => !blocker(bend, 4 + first.height / 4)) ?? 0;
}
