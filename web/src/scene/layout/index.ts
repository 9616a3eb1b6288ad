/** Where the vertices stand: chosen to suit the graph when it is opened, then kept across edits. */
import type { Instance } from "#wasm/model";
import { boundsOf, distance, moved, type Point } from "../geometry.ts";
import { sidesOf } from "../sides.ts";
import { topologyOf } from "../topology.ts";
import { forces } from "./forces.ts";
import { components, type Neighbours } from "./search.ts";
import { circle, columns, line, rootedTree } from "./shapes.ts";

export type LayoutKind = "given" | "line" | "tree" | "columns" | "circle" | "forces" | "parts";

export interface Layout {
  kind: LayoutKind;
  /** By vertex id, in graph coordinates: those of the instance's `x` and `y`. */
  positions: ReadonlyMap<string, Point>;
  /** Shared by a layout and all that edits derive from it. */
  origin: object;
  /** Shared until an edit has the graph laid out again. The picture refits when it changes. */
  arrangement: object;
}

/** A fresh layout. */
export function arrange(instance: Instance): Layout {
  const topology = topologyOf(instance);
  const given = givenPositions(instance);
  const { left, right, top, bottom } = boundsOf(given.values());
  const spread = right > left || bottom > top || topology.ids.length === 1;
  if (spread && given.size * 2 > topology.ids.length) {
    return rearrange({ kind: "given", positions: given, origin: {}, arrangement: {} }, instance);
  }
  const { kind, points } = suit(instance);
  return {
    kind,
    positions: new Map(topology.ids.map((id, v) => [id, points[v]!])),
    origin: {},
    arrangement: {},
  };
}

/** The layout after an edit: given positions win, old vertices stay, new ones find a free place. */
export function rearrange(layout: Layout, instance: Instance): Layout {
  const { ids, neighbours } = topologyOf(instance);
  const given = givenPositions(instance);
  const positions = new Map<string, Point>();
  for (const id of ids) {
    const point = given.get(id) ?? layout.positions.get(id);
    if (point) positions.set(id, point);
  }
  const missing = ids.length - positions.size;
  if (missing > positions.size && missing > 2) return arrange(instance);

  const box = boundsOf(positions.values());
  const extent = Math.max(box.right - box.left, box.bottom - box.top);
  const step = extent / Math.sqrt(positions.size + 1) || 1;
  const middle = { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2 };
  ids.forEach((id, v) => {
    if (positions.has(id)) return;
    const anchor = neighbours[v]!.map((next) => positions.get(ids[next]!)).find(Boolean);
    const taken = missing * ids.length < 1e5 ? [...positions.values()] : [];
    positions.set(id, freePlace(anchor ?? middle, step, taken, v));
  });
  return { ...layout, positions };
}

/** The instance with every vertex listed at its place, so that it is drawn the same when reopened. */
export function pinned(instance: Instance, layout: Layout): Instance {
  const listed = new Map(instance.vertices?.map((vertex) => [vertex.id, vertex]));
  const vertices = topologyOf(instance).ids.map((id) => ({
    ...listed.get(id),
    id,
    ...layout.positions.get(id),
  }));
  return { ...instance, vertices };
}

export const isPinned = ({ vertices = [] }: Instance): boolean =>
  vertices.some(({ x }) => x !== undefined);

function givenPositions(instance: Instance): Map<string, Point> {
  const positions = new Map<string, Point>();
  for (const { id, x = NaN, y = NaN } of instance.vertices ?? []) {
    if (Number.isFinite(x) && Number.isFinite(y)) positions.set(String(id), { x, y });
  }
  return positions;
}

/** The first place on a spiral around `anchor` that is clear of the others. */
function freePlace(anchor: Point, step: number, taken: Point[], phase: number): Point {
  for (let turn = 0; ; turn++) {
    const radius = step * (0.8 + turn / 10);
    const angle = phase + turn * 2.4;
    const place = {
      x: anchor.x + radius * Math.cos(angle),
      y: anchor.y + radius * Math.sin(angle),
    };
    if (turn > 200 || taken.every((other) => distance(place, other) > step * 0.6)) return place;
  }
}

interface Placed {
  kind: LayoutKind;
  points: Point[];
}

function suit(instance: Instance): Placed {
  const { neighbours, labels } = topologyOf(instance);
  const { parts } = components(neighbours);
  const count = neighbours.length;
  const pairs = countPairs(neighbours);
  const sides = pairs > count - parts.length ? sidesOf(instance) : null;
  // An assignment is written from one side to the other; otherwise only a dense graph is one.
  if (sides && (sides.written || pairs > 0.6 * sides.rows.length * sides.columns.length)) {
    return { kind: "columns", points: columns(sides.isColumn) };
  }
  if (parts.length === 1) {
    const { kind, points } = suitConnected(neighbours);
    if (kind !== "circle") return { kind, points };
    // Round a circle, names run in order.
    const inOrder = [...labels].sort(new Intl.Collator("en", { numeric: true }).compare);
    const distinct = new Set(labels).size === count;
    return {
      kind,
      points: distinct ? labels.map((name) => points[inOrder.indexOf(name)]!) : points,
    };
  }
  return { kind: "parts", points: sideBySide(neighbours) };
}

/** Each component laid out by itself. */
export function sideBySide(neighbours: Neighbours): Point[] {
  const { parts } = components(neighbours);
  const count = neighbours.length;
  const local = new Int32Array(count);
  const pictures = parts.map((part) => {
    part.sort((a, b) => a - b).forEach((v, i) => (local[v] = i));
    return suitConnected(part.map((v) => neighbours[v]!.map((next) => local[next]!))).points;
  });
  const points = new Array<Point>(count);
  pack(pictures).forEach((picture, p) => {
    picture.forEach((point, i) => (points[parts[p]![i]!] = point));
  });
  return points;
}

function suitConnected(neighbours: Neighbours): Placed {
  const count = neighbours.length;
  const pairs = countPairs(neighbours);
  if (pairs === count - 1) {
    return neighbours.every((around) => around.length <= 2)
      ? { kind: "line", points: line(neighbours) }
      : { kind: "tree", points: rootedTree(neighbours) };
  }
  const density = (2 * pairs) / (count * (count - 1));
  return count <= 60 && (density === 1 || (density >= 0.3 && pairs > 2.2 * count))
    ? { kind: "circle", points: circle(count) }
    : { kind: "forces", points: forces(neighbours) };
}

const countPairs = (neighbours: Neighbours): number =>
  neighbours.reduce((sum, around) => sum + around.length, 0) / 2;

/** Sets pictures side by side, in rows that make a landscape whole. */
function pack(pictures: Point[][]): Point[][] {
  const boxes = pictures.map(boundsOf);
  const area = boxes.reduce((sum, b) => sum + (b.right - b.left + 1) * (b.bottom - b.top + 1), 0);
  const rowWidth = Math.sqrt(area * 2.5);
  const rows = [{ width: 0, height: 0, members: [] as { i: number; x: number }[] }];
  boxes.forEach(({ left, right, top, bottom }, i) => {
    const filled = rows.at(-1)!.width;
    if (filled && filled + right - left > rowWidth) rows.push({ width: 0, height: 0, members: [] });
    const row = rows.at(-1)!;
    row.members.push({ i, x: row.width });
    row.width += right - left + 1;
    row.height = Math.max(row.height, bottom - top);
  });
  let rowTop = 0;
  return rows.flatMap(({ width, height, members }) => {
    const middle = rowTop + height / 2;
    rowTop += height + 1;
    return members.map(({ i, x }) => {
      const { left, top, bottom } = boxes[i]!;
      const shift = { x: x - width / 2 - left, y: middle - (top + bottom) / 2 };
      return pictures[i]!.map((point) => moved(point, shift, 1));
    });
  });
}
