/** What is under a pointer or the keyboard's cursor. It reads the scene, so SVG and canvas agree. */
import { positionsOf } from "../scene/positions.ts";
import { boxAround, boxOf, contains, distance, distanceToCurve } from "../scene/geometry.ts";
import { pointOn, turned, type Point } from "../scene/geometry.ts";
import { cellOf, gridOf } from "../scene/matrix/grid.ts";
import { isMatrix } from "../scene/tangle.ts";
import { topologyOf } from "../scene/topology.ts";
import type { Cell, Drawing, Scene } from "../scene/types.ts";

export type Item = { kind: "edge"; index: number } | { kind: "vertex"; id: string };

export const sameItem = (a: Item | null, b: Item | null): boolean =>
  a?.kind === "edge"
    ? b?.kind === "edge" && a.index === b.index
    : a?.id === (b?.kind === "edge" ? null : b?.id);

export const cellAt = ({ cells }: Scene, point: Point): Cell | undefined =>
  cells.find((cell) => contains(boxOf(cell), point));

/** The item at a point in pixels, or within `reach` of it. Vertices come first, then labels. */
export function itemAt(scene: Scene, point: Point, reach: number): Item | null {
  const node = nearest(scene.nodes, Infinity, (node) => {
    const slack = Math.max(0, 1.5 * reach - node.height);
    const box = boxAround(node, node.width + slack, node.height + slack);
    return contains(box, point) ? distance(node, point) : Infinity;
  });
  if (node) return { kind: "vertex", id: node.id };
  const label = scene.labels.find((l) => contains(boxOf(l), turned(point, l, -(l.angle ?? 0))));
  if (label?.vertex !== undefined) return { kind: "vertex", id: label.vertex };
  const index = label?.edge ?? edgeAt(scene, point, reach);
  return index === undefined ? null : { kind: "edge", index };
}

function edgeAt(scene: Scene, point: Point, reach: number): number | undefined {
  if (scene.cells.length) {
    return (cellAt(scene, point) ?? nearest(scene.cells, reach, (c) => distance(c, point)))?.edge;
  }
  // Among crossing lines, a pointer most likely means the one that stands out.
  return nearest(
    scene.strokes,
    reach,
    ({ curve, pen, role }) => distanceToCurve(point, curve) - (role === "halo" ? 0 : pen.width / 2),
  )?.route.edge;
}

function nearest<T>(items: T[], within: number, measure: (item: T) => number): T | undefined {
  let best: T | undefined;
  let least = within;
  for (const item of items) {
    const away = measure(item);
    if (away >= least) continue;
    best = item;
    least = away;
  }
  return best;
}

/** Where an item is in the picture, if it is in it. */
export function placeOf(scene: Scene, item: Item): Point | undefined {
  if (item.kind === "vertex") {
    return (
      scene.nodes.find(({ id }) => id === item.id) ??
      scene.labels.find(({ vertex }) => vertex === item.id) ??
      scene.cells.find(({ ends }) => ends.includes(item.id))
    );
  }
  const route = scene.routes.find(({ edge }) => edge === item.index);
  return route ? pointOn(route.curve, 0.5) : scene.cells.find(({ edge }) => edge === item.index);
}

/** An item's column and row in a matrix. The names are in column −1 and row −1. */
export function matrixPlace(drawing: Drawing, item: Item): Point {
  const grid = gridOf(drawing);
  if (item.kind === "edge") return cellOf(drawing, grid, item.index);
  const vertex = topologyOf(drawing.instance).index.get(item.id)!;
  const place = grid.place[vertex]!;
  return grid.isColumn[vertex] ? { x: place, y: -1 } : { x: -1, y: place };
}

/** An item's middle in the picture's own coordinates, or undefined if the drawing has lost it. */
export function positionOf(drawing: Drawing, item: Item): Point | undefined {
  const { ids, index, ends } = topologyOf(drawing.instance);
  if (item.kind === "edge" ? !ends[item.index] : !index.has(item.id)) return undefined;
  if (isMatrix(drawing)) {
    const { x, y } = matrixPlace(drawing, item);
    return { x: Math.max(0, x) + 0.5, y: Math.max(0, y) + 0.5 };
  }
  const positions = positionsOf(drawing);
  if (item.kind === "vertex") return positions.get(item.id);
  const [a, b] = ends[item.index]!.map((v) => positions.get(ids[v]!));
  return a && b && pointOn([a, b], 0.5);
}
