/** A layout for any connected graph, quick enough for the main thread at every size. */
import { forceCollide, forceLink, forceManyBody, forceSimulation } from "d3-force";
import { boundsOf, distance, type Point } from "../geometry.ts";
import { reach, unreached, type Neighbours } from "./search.ts";
import { relaxed } from "./stress.ts";

const PIVOTS = 16;
/** Vertices times ticks that the simulation may spend; large graphs keep their first sketch. */
const EFFORT = 9000;
/** d3's forces are tuned for links of this length. */
const LINK = 30;

/** Up to this many vertices and edges together, every pair of vertices gets a spring. */
const MOST_RELAXED = 220;

export function forces(neighbours: Neighbours): Point[] {
  const size = neighbours.reduce((sum, around) => sum + 1 + around.length / 2, 0);
  const points =
    size <= MOST_RELAXED
      ? relaxed(neighbours, scaled(sketch(neighbours), neighbours, 1))
      : simulated(neighbours);
  return scaled(upright(points, neighbours), neighbours, 1);
}

function simulated(neighbours: Neighbours): Point[] {
  const nodes = scaled(sketch(neighbours), neighbours, LINK);
  const links = neighbours.flatMap((around, source) =>
    around.filter((target) => target > source).map((target) => ({ source, target })),
  );
  const ticks = Math.min(300, Math.floor(EFFORT / (nodes.length + links.length / 10)));
  if (ticks >= 20) {
    forceSimulation(nodes)
      .stop()
      .alphaDecay(1 - 0.001 ** (1 / ticks))
      .force("link", forceLink(links).distance(LINK).iterations(2))
      .force("charge", forceManyBody().strength(-90))
      .force("collide", forceCollide(LINK / 2))
      .tick(ticks);
  }
  return nodes;
}

/** Turned so that edges run across and down as far as they can, and wider than it is tall. */
function upright(points: Point[], neighbours: Neighbours): Point[] {
  const lean = { x: 0, y: 0 };
  let count = 0;
  neighbours.forEach((around, v) => {
    for (const next of around) {
      const angle = 4 * Math.atan2(points[next]!.y - points[v]!.y, points[next]!.x - points[v]!.x);
      lean.x += Math.cos(angle);
      lean.y += Math.sin(angle);
      count++;
    }
  });
  // Only a mesh has a grain to follow.
  const grained = Math.hypot(lean.x, lean.y) > 0.4 * count;
  const turn = grained ? -Math.atan2(lean.y, lean.x) / 4 : -longAxis(points);
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  const turned = points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
  const { left, right, top, bottom } = boundsOf(turned);
  return bottom - top > right - left ? turned.map(({ x, y }) => ({ x: y, y: x })) : turned;
}

/** The angle along which the points spread most. */
function longAxis(points: Point[]): number {
  const mean = (of: (point: Point) => number) =>
    points.reduce((sum, point) => sum + of(point), 0) / points.length;
  const middle = { x: mean(({ x }) => x), y: mean(({ y }) => y) };
  const shear = mean(({ x, y }) => (x - middle.x) * (y - middle.y));
  const excess = mean(({ x, y }) => (x - middle.x) ** 2 - (y - middle.y) ** 2);
  return Math.atan2(2 * shear, excess) / 2;
}

/** Pivot MDS (Brandes and Pich): the two main axes of the distances to a few far-apart vertices. */
function sketch(neighbours: Neighbours): Point[] {
  const count = neighbours.length;
  const nearest = new Float64Array(count).fill(Infinity);
  const rows: Float64Array[] = [];
  let pivot = 0;
  while (rows.length < Math.min(PIVOTS, count)) {
    const depth = unreached(neighbours);
    reach(neighbours, pivot, depth);
    const row = new Float64Array(count);
    let mean = 0;
    for (let v = 0; v < count; v++) {
      mean += (row[v] = depth[v]! ** 2) / count;
      nearest[v] = Math.min(nearest[v]!, depth[v]!);
    }
    for (let v = 0; v < count; v++) {
      row[v]! -= mean;
      if (nearest[v]! > nearest[pivot]!) pivot = v;
    }
    rows.push(row);
  }
  for (let v = 0; v < count; v++) {
    let mean = 0;
    for (const row of rows) mean += row[v]! / rows.length;
    for (const row of rows) row[v]! -= mean;
  }

  const [across, down] = mainAxes(rows.map((a) => rows.map((b) => dot(a, b))));
  const points = neighbours.map((_, v) => {
    const column = rows.map((row) => row[v]!);
    return { x: dot(column, across!), y: dot(column, down!) };
  });
  // Vertices with the same distances to every pivot would coincide.
  const box = boundsOf(points);
  const nudge = (0.25 * (box.right - box.left || 1)) / Math.sqrt(count);
  const reachOf = (v: number) => nudge * Math.sqrt((v * 0.754877) % 1);
  return points.map(({ x, y }, v) => ({
    x: x + reachOf(v) * Math.cos(v * 2.399963),
    y: y + reachOf(v) * Math.sin(v * 2.399963),
  }));
}

/** The two leading eigenvectors of a small symmetric matrix, by power iteration. */
function mainAxes(matrix: number[][]): number[][] {
  const axes: number[][] = [];
  for (const seed of [1, 2]) {
    let axis = matrix.map((_, i) => Math.sin(seed * (i + 1) ** 2));
    for (let round = 0; round < 60; round++) {
      let next = matrix.map((row) => dot(row, axis));
      for (const found of axes) {
        const shared = dot(next, found);
        next = next.map((value, i) => value - shared * found[i]!);
      }
      const length = Math.hypot(...next) || 1;
      axis = next.map((value) => value / length);
    }
    axes.push(axis);
  }
  return axes;
}

function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i]! * b[i]!;
  return sum;
}

/** The same picture, with edges of this mean length. */
function scaled(points: Point[], neighbours: Neighbours, length: number): Point[] {
  let total = 0;
  let count = 0;
  neighbours.forEach((around, v) => {
    for (const next of around) total += distance(points[v]!, points[next]!);
    count += around.length;
  });
  const factor = total ? (length * count) / total : 1;
  return points.map(({ x, y }) => ({ x: x * factor, y: y * factor }));
}
