/** A whole picture for export: one scene or several panels, and the legend below. */
import type { Result } from "#wasm/model";
import { fit, frameOf } from "./camera.ts";
import { clamp, type Point, type Size } from "./geometry.ts";
import { drawnLegend, scenarioTitle, type LegendEntry } from "./legend.ts";
import { fitMatrix } from "./matrix/fit.ts";
import { scenarioPaint, type Paint } from "./palette.ts";
import { buildScene } from "./scene.ts";
import { sidesOf } from "./sides.ts";
import { isMatrix } from "./tangle.ts";
import { spansWidth, textWidth } from "./text.ts";
import type { Drawing, Label, Scene, Span } from "./types.ts";
import { weightKey } from "./weights.ts";

export interface Panel {
  title: string;
  /** The title's colour. */
  paint?: Paint;
  drawing: Drawing;
}

/** What a view shows: a drawing, or panels side by side in its place. */
export interface Shown {
  drawing: Drawing;
  panels?: Panel[];
  /** The plan to export, of the drawing's instance, if it is not the one that Solve found. */
  plan?: { name: string; result: Result };
}

export const scenarioPanel = (drawing: Drawing, scenario: number): Panel => ({
  title: scenarioTitle(drawing, scenario),
  paint: scenarioPaint(scenario),
  drawing: { ...drawing, scenario },
});

export const LEGEND_FONT_SIZE = 13;
/** A legend's text starts this far from the start of its sample. */
export const LEGEND_INDENT = 44;

export interface Figure extends Size {
  /** The instance's name, for a file's name or title. It is not drawn. */
  name: string;
  /** Each scene with its top left corner. */
  panels: (Point & { scene: Scene })[];
  /** Panel titles and the key to the weights, in the figure's coordinates. */
  captions: Label[];
  /** x is where the sample starts, y the middle of the line. */
  legend: (Point & LegendEntry)[];
}

const WIDTH = 840;
const ROW = 26;

/** The whole graph, uncropped, whatever the zoom on the screen. */
export function buildFigure({ drawing, panels: titled }: Shown): Figure {
  const drawings = titled?.map((panel) => panel.drawing) ?? [drawing];
  const across = Math.min(drawings.length, drawings.length <= 4 ? 2 : 3);
  const size = naturalSize(drawing, WIDTH / across);
  const titleHeight = titled ? ROW : 0;
  const panels = drawings.map((own, i) => ({
    x: (i % across) * size.width,
    y: Math.floor(i / across) * (size.height + titleHeight) + titleHeight,
    scene: buildScene(own, size),
  }));
  const captions = (titled ?? []).map(({ title, paint = "ink" }, i) => {
    const { x, y } = panels[i]!;
    return caption([{ text: title, paint, bold: true }], x + size.width / 2, y - ROW / 3);
  });

  const scenes = panels.map(({ scene }) => scene);
  let bottom = panels.at(-1)!.y + size.height - ROW / 3;
  const legend = flow(drawnLegend(drawings, scenes), bottom + ROW);
  bottom = legend.at(-1)?.y ?? bottom;
  const parts = scenes.find(({ weights }) => weights)?.weights;
  if (parts) {
    const several = new Set(drawings.map(({ scenario }) => scenario)).size > 1;
    const key = weightKey(drawings[0]!, parts, several);
    bottom += ROW;
    captions.push(caption([{ text: "Weights: ", paint: "muted" }, ...key], WIDTH / 2, bottom));
  }
  const name = drawing.instance.name ?? "";
  return { name, width: WIDTH, height: Math.ceil(bottom + ROW), panels, captions, legend };
}

/** How many unchosen edges a panel leaves out, at most. */
export const omittedIn = ({ panels }: Figure): number =>
  Math.max(...panels.map(({ scene }) => scene.omitted));

/** As tall as the picture needs at this width, within reason. */
export function naturalSize(drawing: Drawing, width: number): Size {
  if (isMatrix(drawing)) {
    const { camera, top } = fitMatrix(drawing, { width, height: width * 0.85 });
    const { rows } = sidesOf(drawing.instance)!;
    return { width, height: Math.ceil(top + camera.scaleY * rows.length + 4) };
  }
  const frame = frameOf(drawing);
  const { scaleY } = fit(frame, { width, height: width * 0.7 });
  const height = (frame.bottom - frame.top) * scaleY + Math.min(120, width * 0.25);
  return { width, height: Math.round(clamp(height, Math.min(200, width * 0.4), width * 0.7)) };
}

function caption(spans: Span[], x: number, y: number): Label {
  const width = spansWidth(spans, LEGEND_FONT_SIZE);
  return { x, y, width, height: ROW * 0.7, spans, fontSize: LEGEND_FONT_SIZE };
}

/** In centred rows. */
function flow(entries: LegendEntry[], top: number): Figure["legend"] {
  const gap = 22;
  const rows = [{ width: 0, items: [] as (LegendEntry & { x: number })[] }];
  for (const entry of entries) {
    const width = LEGEND_INDENT + textWidth(entry.text, LEGEND_FONT_SIZE) + gap;
    if (rows.at(-1)!.width + width > WIDTH - gap) rows.push({ width: 0, items: [] });
    const row = rows.at(-1)!;
    row.items.push({ ...entry, x: row.width });
    row.width += width;
  }
  return rows.flatMap(({ width, items }, i) =>
    items.map((item) => ({ ...item, x: item.x + (WIDTH - width + gap) / 2, y: top + i * ROW })),
  );
}
