/** Whether a graph's lines are too tangled to read, and which picture a drawing then gets. */
import { intersect, type Point } from "./geometry.ts";
import { sidesOf } from "./sides.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing } from "./types.ts";

/** Crossings for each edge. All pairs between two sides of 3 have 1, and of 4 have 2.25. */
const MOST_CROSSINGS = 2;
/** More unchosen edges than this in a tangle hide the plan, and a tidied picture leaves them out. */
export const MOST_TANGLED = 60;
/** The crossings of a larger graph are estimated from this many of its edges. */
const SAMPLE = 240;

/** By the layout's arrangement, so that moving a vertex or drawing an edge never swaps the picture. */
const verdicts = new WeakMap<object, boolean>();

export function isTangled({ instance, layout }: Pick<Drawing, "instance" | "layout">): boolean {
  const known = verdicts.get(layout.arrangement);
  if (known !== undefined) return known;
  const { ids, ends } = topologyOf(instance);
  const share = Math.min(1, SAMPLE / ends.length);
  const lines = ends
    .filter((_, edge) => isSampled(edge, share))
    .map((pair) => pair.map((v) => layout.positions.get(ids[v]!) ?? { x: 0, y: 0 }));
  let crossings = 0;
  (lines as [Point, Point][]).forEach((line, i, all) => {
    for (let j = 0; j < i; j++) crossings += Number(intersect(line, all[j]!));
  });
  const tangled = crossings / share ** 2 > MOST_CROSSINGS * ends.length;
  verdicts.set(layout.arrangement, tangled);
  return tangled;
}

/** An even sample of the edges. It depends on the index alone, so it holds still while panning. */
export const isSampled = (edge: number, share: number): boolean =>
  (edge * 0.6180339887) % 1 < share;

export function isMatrix(drawing: Drawing): boolean {
  const { picture = "graph", instance } = drawing;
  if (picture === "graph" || (picture === "auto" && !isTangled(drawing))) return false;
  return sidesOf(instance) !== null;
}
