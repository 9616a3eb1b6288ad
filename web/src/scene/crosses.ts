/** The mark of what is unavailable. */
import { boxAround, boxOf, clamp, distance, overlap, pointOn, type Point } from "./geometry.ts";
import type { Label, Stroke, Tile } from "./types.ts";

/** With more unavailable edges than this in a graph's picture, their dots alone mark them. */
const MOST_CROSSES = 300;

export function crossAt({ x, y }: Point, side: number, edge?: number): Tile {
  const look = { role: "unavailable", form: "cross", paint: "bad", opacity: 0.85 } as const;
  return { ...look, x, y, width: side, height: side, line: clamp(side / 6, 1, 2), edge };
}

/** A cross on each unavailable edge, clear of the labels if that can be. */
export function buildCrosses(strokes: Stroke[], labels: Label[], zoom: number): Tile[] {
  const closed = strokes.filter(({ role }) => role === "unavailable");
  if (closed.length > MOST_CROSSES) return [];
  const taken = labels.map(boxOf);
  return closed.map(({ curve, route }) => {
    const length = distance(curve[0], curve.at(-1)!) || Infinity;
    const side = clamp(length / 5, 4, (closed.length > 20 ? 7 : 11) * zoom);
    const places = [0.5, 0.3, 0.7, 0.2, 0.8].map((along) => pointOn(curve, along));
    const free = places.find((at) => !taken.some((box) => overlap(box, boxAround(at, side, side))));
    return crossAt(free ?? places[0]!, side, route.edge);
  });
}
