/** A whole picture for export: one scene or a panel for each scenario, and the legend below. */
import { fit, frameOf } from "./camera.ts";
import { clamp, type Point, type Size } from "./geometry.ts";
import { showsWeights } from "./labels.ts";
import { legendEntry, legendOf, PANEL_KEY, scenarioTitle, weightKey } from "./legend.ts";
import type { LegendEntry } from "./legend.ts";
import { scenarioPaint } from "./palette.ts";
import { buildScene } from "./scene.ts";
import { textWidth } from "./text.ts";
import type { Drawing, Label, Scene, Span } from "./types.ts";

/** What a view shows. With `panels`, the drawing is repeated for each of these scenarios. */
export interface Shown {
  drawing: Drawing;
  panels?: number[];
}

export const LEGEND_FONT_SIZE = 13;
/** A legend's sample runs this far from its x; the text starts LEGEND_INDENT from x. */
export const LEGEND_SAMPLE = 34;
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
export function buildFigure({ drawing, panels: scenarios }: Shown): Figure {
  const across = scenarios ? Math.min(scenarios.length, scenarios.length <= 4 ? 2 : 3) : 1;
  const size = naturalSize(drawing, WIDTH / across);
  const title = scenarios ? ROW : 0;
  const captions: Label[] = [];
  const panels = (scenarios ?? [drawing.scenario]).map((scenario, i) => {
    const x = (i % across) * size.width;
    const y = Math.floor(i / across) * (size.height + title) + title;
    if (scenarios && scenario != null) {
      const span = { text: scenarioTitle(drawing, scenario), paint: scenarioPaint(scenario) };
      captions.push(caption([{ ...span, bold: true }], x + size.width / 2, y - ROW / 3));
    }
    return { x, y, scene: buildScene({ ...drawing, scenario }, size) };
  });

  const entries = scenarios
    ? (["first", ...scenarios, "idle"] as const).map((stage) => legendEntry(drawing, stage))
    : legendOf(drawing);
  const legend = flow(entries, (panels.at(-1)?.y ?? 0) + size.height + ROW / 2);
  let bottom = legend.at(-1)!.y;
  if (panels.some(({ scene }) => showsWeights(scene))) {
    const key = scenarios ? PANEL_KEY : weightKey(drawing);
    bottom += ROW;
    captions.push(caption([{ text: "Weights: ", paint: "muted" }, ...key], WIDTH / 2, bottom));
  }
  const name = drawing.instance.name ?? "";
  return { name, width: WIDTH, height: Math.ceil(bottom + ROW), panels, captions, legend };
}

/** As tall as the graph needs at this width, within reason. */
export function naturalSize(drawing: Drawing, width: number): Size {
  const frame = frameOf(drawing);
  const { scaleY } = fit(frame, { width, height: width * 0.7 });
  const height = (frame.bottom - frame.top) * scaleY + Math.min(120, width * 0.25);
  return { width, height: Math.round(clamp(height, Math.min(200, width * 0.4), width * 0.7)) };
}

function caption(spans: Span[], x: number, y: number): Label {
  const width = textWidth(spans.map(({ text }) => text).join(""), LEGEND_FONT_SIZE);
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
