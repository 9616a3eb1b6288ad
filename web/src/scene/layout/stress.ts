/** For small graphs: vertices stand as far apart as their paths are long, with few crossings. */
import { forceLink, forceSimulation } from "d3-force";
import { distanceToCurve, intersect, type Point } from "../geometry.ts";
import { reach, unreached, type Neighbours } from "./search.ts";

const TICKS = 100;
/** Springs that all attempts together may hold. */
const EFFORT = 5000;
const MOST_ATTEMPTS = 12;

/** The tidiest of a few attempts. The first starts from `sketch`, whose edges are about 1 long. */
export function relaxed(neighbours: Neighbours, sketch: Point[]): Point[] {
  const pairs = neighbours.flatMap((_, source) => {
    const depth = unreached(neighbours);
    return reach(neighbours, source, depth)
      .filter((target) => target > source)
      .map((target) => ({ source, target, length: depth[target]! }));
  });
  const edges = pairs.filter(({ length }) => length === 1);
  const attempts = Math.min(MOST_ATTEMPTS, Math.ceil(EFFORT / pairs.length));
  let best = { points: sketch, faults: Infinity };
  for (let attempt = 0; attempt < attempts && best.faults > 0; attempt++) {
    const points = sketch.map(({ x, y }, v) => {
      const phase = (v + 1) ** 2 * attempt;
      return attempt ? { x: 2 * Math.sin(phase), y: 2 * Math.cos(phase * 1.7) } : { x, y };
    });
    const springs = forceLink<Point & { index?: number }, (typeof pairs)[number]>(
      pairs.map((pair) => ({ ...pair })),
    )
      .distance(({ length }) => length)
      .strength(({ length }) => 1 / length ** 2);
    forceSimulation(points)
      .stop()
      .alphaDecay(1 - 0.01 ** (1 / TICKS))
      .force("springs", springs)
      .tick(TICKS);
    const faults = countFaults(points, edges);
    if (faults < best.faults) best = { points, faults };
  }
  return best.points;
}

/** Crossings, and worse, vertices that sit on another's edge. */
function countFaults(points: Point[], edges: { source: number; target: number }[]): number {
  const lines = edges.map(({ source, target }): [Point, Point] => [
    points[source]!,
    points[target]!,
  ]);
  let faults = 0;
  lines.forEach((line, i) => {
    for (let j = 0; j < i; j++) faults += Number(intersect(line, lines[j]!));
    for (const point of points) {
      if (!line.includes(point) && distanceToCurve(point, line) < 0.2) faults += 3;
    }
  });
  return faults;
}
