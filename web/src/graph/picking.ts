/** What is under a pointer or the keyboard's cursor. It reads the scene, so SVG and canvas agree. */
import { boxAround, contains, distance, distanceToCurve, pointOn } from "../scene/geometry.ts";
import type { Point } from "../scene/geometry.ts";
import { topologyOf } from "../scene/topology.ts";
import type { Drawing, Scene } from "../scene/types.ts";

export type Item = { kind: "edge"; index: number } | { kind: "vertex"; id: string };

export const sameItem = (a: Item | null, b: Item | null): boolean =>
  a?.kind === "edge"
    ? b?.kind === "edge" && a.index === b.index
    : a?.id === (b?.kind === "edge" ? null : b?.id);

/** The item at a point in pixels, or within `reach` of it. Vertices come first, then labels. */
export function itemAt(scene: Scene, point: Point, reach: number): Item | null {
  const node = nearest(scene.nodes, Infinity, (node) => {
    const slack = Math.max(0, 1.5 * reach - node.height);
    const box = boxAround(node, node.width + slack, node.height + slack);
    return contains(box, point) ? distance(node, point) : Infinity;
  });
  if (node) return { kind: "vertex", id: node.id };
  const label = scene.labels.find((l) => contains(boxAround(l, l.width, l.height), point));
  if (label?.edge !== undefined) return { kind: "edge", index: label.edge };
  if (label?.vertex !== undefined) return { kind: "vertex", id: label.vertex };
  // Among crossing lines, a pointer most likely means the one that stands out.
  const stroke = nearest(
    scene.strokes,
    reach,
    ({ curve, pen, stage }) =>
      distanceToCurve(point, curve) - (stage === "halo" ? 0 : pen.width / 2),
  );
  return stroke ? { kind: "edge", index: stroke.route.edge } : null;
}

function nearest<T>(items: T[], within: number, measure: (item: T) => number): T | undefined {
  let best: T | undefined;
  for (const item of items) {
    const away = measure(item);
    if (away < within) [best, within] = [item, away];
  }
  return best;
}

/** Where an item is in the picture, if it is in it. */
export function placeOf(scene: Scene, item: Item): Point | undefined {
  if (item.kind === "vertex") return scene.nodes.find(({ id }) => id === item.id);
  const route = scene.routes.find(({ edge }) => edge === item.index);
  return route && pointOn(route.curve, 0.5);
}

/** An item's middle in graph coordinates, or undefined if the drawing no longer has it. */
export function positionOf({ instance, layout }: Drawing, item: Item): Point | undefined {
  if (item.kind === "vertex") return layout.positions.get(item.id);
  const { ids, ends } = topologyOf(instance);
  const [a, b] = (ends[item.index] ?? []).map((v) => layout.positions.get(ids[v]!));
  return a && b && pointOn([a, b], 0.5);
}

/** The next or previous item of a kind, going round at the ends. */
export function stepFrom(
  drawing: Drawing,
  from: Item | null,
  kind: Item["kind"],
  by: 1 | -1,
): Item | null {
  const { ids, index, ends } = topologyOf(drawing.instance);
  const count = kind === "edge" ? ends.length : ids.length;
  if (!count) return from;
  let place = by > 0 ? 0 : count - 1;
  if (from?.kind === kind) {
    place = ((from.kind === "edge" ? from.index : (index.get(from.id) ?? 0)) + by + count) % count;
  }
  return kind === "edge" ? { kind, index: place } : { kind, id: ids[place]! };
}
