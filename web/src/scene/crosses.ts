/** The mark of what is unavailable. */
import {
  boxAround,
  boxOf,
  clamp,
  distance,
  distanceToCurve,
  overlap,
  pointOn,
  type Point,
} from "./geometry.ts";
import type { Label, Stroke, Tile } from "./types.ts";

/** With more unavailable edges than this in a graph's picture, their dots alone mark them. */
const MOST_CROSSES = 300;
const MOST_AVOIDED = 100;
/** Where along an edge a cross may stand, best first. */
const ALONG = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];

export function crossAt({ x, y }: Point, side: number, edge?: number): Tile {
  const look = { role: "unavailable", form: "cross", paint: "bad", opacity: 0.85 } as const;
  return { ...look, x, y, width: side, height: side, line: clamp(side / 6, 1, 2), edge };
}

/** A cross on each unavailable edge, where no label covers it and it is furthest from other lines. */
export function buildCrosses(strokes: Stroke[], labels: Label[], zoom: number): Tile[] {
  const closed = strokes.filter(({ role }) => role === "unavailable");
  if (closed.length > MOST_CROSSES) return [];
  const taken = labels.map(boxOf);
  const avoided = strokes.length <= MOST_AVOIDED ? strokes : [];
  return closed.map(({ curve, route }) => {
    const length = distance(curve[0], curve.at(-1)!) || Infinity;
    const side = clamp(length / 5, 4, (closed.length > 20 ? 7 : 11) * zoom);
    const others = avoided.filter((stroke) => stroke.route !== route);
    const clearance = (at: Point) =>
      taken.some((box) => overlap(box, boxAround(at, side, side)))
        ? -1
        : Math.min(side, ...others.map((other) => distanceToCurve(at, other.curve)));
    const places = ALONG.map((along) => pointOn(curve, along));
    const clearances = places.map(clearance);
    return crossAt(places[clearances.indexOf(Math.max(...clearances))]!, side, route.edge);
  });
}
