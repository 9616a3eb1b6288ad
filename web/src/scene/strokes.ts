/** The edges' lines: unchosen ones at the back, then halos, scenarios and the first stage. */
import { shifted } from "./geometry.ts";
import { penOf, type Pen, type Stage } from "./palette.ts";
import { choicesOf } from "./stages.ts";
import type { Drawing, Route, Stroke } from "./types.ts";

/** More unchosen edges than this in one picture are thinned to an even sample. */
const MOST_IDLE = 1500;
/** More dash patterns than this on one edge are noise, so its scenarios form one striped band. */
const MOST_STRANDS = 3;
const BAND_PITCH = 2.3;

export function buildStrokes(
  drawing: Drawing,
  routes: Route[],
  scale: number,
): { strokes: Stroke[]; omitted: number } {
  const choices = choicesOf(drawing);
  const idle: Stroke[] = [];
  const halos: Stroke[] = [];
  const later: Stroke[] = [];
  const first: Stroke[] = [];

  // A picture has few distinct pens, and each is made once.
  const pens = new Map<string, Pen>();
  const shared = (key: string, make: () => Pen) => pens.get(key) ?? pens.set(key, make()).get(key)!;
  const pen = (stage: Stage) => shared(`${stage}`, () => penOf(stage, scale));
  const bandPen = (stage: Stage) =>
    shared(`band ${stage}`, () => ({
      ...pen(stage),
      width: BAND_PITCH * scale * 0.9,
      dash: [14, 6].map((length) => +(length * scale).toFixed(2)),
    }));
  const blendedPen = (chance: number) => {
    const tenths = Math.ceil(Math.min(1, chance) * 10 - 1e-9) / 10;
    return shared(`chance ${tenths}`, () => ({
      ...penOf("later", scale * (0.42 + 0.9 * tenths)),
      opacity: 0.65 + 0.35 * tenths,
    }));
  };
  // A few edges chosen now must stand out of any number added later.
  if ((drawing.plan?.first.length ?? 0) <= 30)
    pens.set("first", penOf("first", Math.max(scale, 0.55)));
  const unchosen = routes.reduce((count, { edge }) => count + Number(!choices.has(edge)), 0);
  const kept = MOST_IDLE / unchosen;
  if (unchosen > 300) pen("idle").opacity = drawing.plan ? 0.35 : 0.5;
  else if (drawing.plan && unchosen > 40) pen("idle").opacity = 0.55;
  let omitted = 0;

  for (const route of routes) {
    const mark = drawing.edgeMarks?.get(route.edge);
    const choice = choices.get(route.edge);
    const stages = mark?.stage === undefined ? (choice?.stages ?? ["idle"]) : [mark.stage];
    // The sample depends on the edge's index alone, so that it does not flicker while panning.
    if (!choice && !mark && (route.edge * 0.6180339887) % 1 >= kept) {
      omitted++;
      continue;
    }
    const banded = stages.length > MOST_STRANDS;
    const pitch = (banded ? BAND_PITCH : 4.6) * scale;
    stages.forEach((stage, i) => {
      let style = stage === "later" && choice ? blendedPen(choice.chance) : pen(stage);
      if (banded) style = bandPen(stage);
      if (mark?.faded) style = { ...style, opacity: stage === "idle" ? 0.45 : 0.22 };
      const shift = ((stages.length - 1) / 2 - i) * pitch;
      const layer = stage === "idle" ? idle : stage === "first" ? first : later;
      layer.push({ route, stage, shift, curve: shifted(route.curve, shift), pen: style });
    });
    if (mark?.halo) {
      const width = Math.max(7, 11 * scale + stages.length * pitch);
      const band = { paint: mark.halo, width, dash: [], opacity: haloOpacity(mark.halo) };
      halos.push({ route, stage: "halo", shift: 0, curve: route.curve, pen: band });
    }
  }
  return { strokes: [...idle, ...halos, ...later, ...first], omitted };
}

export const haloOpacity = (paint: string): number => (paint === "highlight" ? 0.65 : 0.28);
