/** The edges' lines: unchosen ones at the back, then halos, scenarios and the first stage. */
import { isUnavailable } from "./availability.ts";
import { shifted } from "./geometry.ts";
import { haloPen, penOf, unavailablePen, type Pen, type Stage } from "./palette.ts";
import { choiceAt, choicesOf } from "./stages.ts";
import { isSampled, isTangled, MOST_TANGLED } from "./tangle.ts";
import type { Drawing, Role, Route, Stroke } from "./types.ts";

/** More unchosen edges than this in one picture are thinned to an even sample. */
const MOST_IDLE = 1500;
/** More dash patterns than this on one edge are noise, so its scenarios form one striped band. */
const MOST_STRANDS = 3;
const BAND_PITCH = 2.3;

/** A picture has few distinct pens, and each is made once. */
class Pens {
  readonly #made = new Map<string, Pen>();
  readonly #scale: number;

  constructor(scale: number) {
    this.#scale = scale;
  }

  get(key: string, make: (scale: number) => Pen): Pen {
    if (!this.#made.has(key)) this.#made.set(key, make(this.#scale));
    return this.#made.get(key)!;
  }

  plain(stage: Stage): Pen {
    return this.get(`${stage}`, (scale) => penOf(stage, scale));
  }

  band(stage: Stage): Pen {
    return this.get(`band ${stage}`, (scale) => ({
      ...penOf(stage, scale),
      width: BAND_PITCH * scale * 0.9,
      dash: [14, 6].map((length) => +(length * scale).toFixed(2)),
    }));
  }

  blended(chance: number): Pen {
    const tenths = Math.ceil(Math.min(1, chance) * 10 - 1e-9) / 10;
    return this.get(`chance ${tenths}`, (scale) => ({
      ...penOf("later", Math.max(scale, 0.4) * (0.7 + 0.75 * tenths)),
      opacity: 0.55 + 0.45 * tenths,
    }));
  }
}

/** Unchosen edges fade as they multiply, and sooner if there is a plan to see. */
function idleOpacity({ plan }: Drawing, count: number, tangled: boolean): number {
  if (!plan) return count > 300 ? 0.5 : 1;
  if (count > 300) return tangled ? 0.25 : 0.4;
  if (count > 40) return tangled ? 0.35 : 0.55;
  return tangled ? 0.6 : 1;
}

export function buildStrokes(
  drawing: Drawing,
  routes: Route[],
  scale: number,
): { strokes: Stroke[]; omitted: number } {
  const { instance, plan, scenario, tidied } = drawing;
  const choices = choicesOf(drawing);
  const idle: Stroke[] = [];
  const halos: Stroke[] = [];
  const later: Stroke[] = [];
  const first: Stroke[] = [];

  const unchosen = routes.reduce((count, { edge }) => count + Number(!choices.has(edge)), 0);
  const tangled = isTangled(drawing);
  // Zooming in on a part of the graph brings them back.
  const mostInSight = 2 * routes.length > instance.edges.length;
  const cleared = tidied && tangled && mostInSight && choices.size > 0 && unchosen > MOST_TANGLED;
  const kept = cleared ? 0 : MOST_IDLE / unchosen;
  const pens = new Pens(scale);
  pens.plain("idle").opacity = idleOpacity(drawing, unchosen, tangled);
  // The edges chosen now must stand out of any number added later.
  const least = (plan?.first.length ?? 0) <= 200 ? 0.62 : 0;
  pens.get("first", () => penOf("first", Math.max(scale, least)));
  let omitted = 0;

  for (const route of routes) {
    const mark = drawing.edgeMarks?.get(route.edge);
    const choice = choiceAt(drawing, choices, route.edge);
    if (!choice && !mark && !isSampled(route.edge, kept)) {
      omitted++;
      continue;
    }
    const stages = choice?.stages ?? [];
    const banded = stages.length > MOST_STRANDS;
    const pitch = (banded ? BAND_PITCH : 4.6) * scale;
    const add = (layer: Stroke[], role: Role, pen: Pen, shift = 0) => {
      const faint = { ...pen, opacity: Math.min(pen.opacity, choice ? 0.22 : 0.45) };
      const curve = shifted(route.curve, shift);
      layer.push({ route, role, shift, curve, pen: mark?.faded && role !== "halo" ? faint : pen });
    };
    stages.forEach((stage, i) => {
      const own = banded ? pens.band(stage) : pens.plain(stage);
      const pen = stage === "later" ? pens.blended(choice!.chance) : own;
      add(stage === "first" ? first : later, stage, pen, ((stages.length - 1) / 2 - i) * pitch);
    });
    if (!choice && isUnavailable(instance.edges[route.edge]!, scenario)) {
      add(idle, "unavailable", pens.get("unavailable", unavailablePen));
    } else if (!choice) add(idle, "idle", pens.plain("idle"));
    if (mark?.halo) {
      const width = Math.max(7, 11 * scale + Math.max(1, stages.length) * pitch);
      add(halos, "halo", haloPen(mark.halo, width));
    }
  }
  return { strokes: [...idle, ...halos, ...later, ...first], omitted };
}
