/** The names of a matrix's rows and columns, with their marks. They stay in sight as it is panned. */
import { absentVertices } from "../availability.ts";
import type { Camera } from "../camera.ts";
import { turned, type Box, type Point } from "../geometry.ts";
import { haloOpacity } from "../palette.ts";
import { marksOf } from "../place-marks.ts";
import { requiredOf } from "../sides.ts";
import { fittedName, spansWidth } from "../text.ts";
import { topologyOf } from "../topology.ts";
import type { Drawing, Label, Span, Tile, VertexMark } from "../types.ts";
import { LINE_HEIGHT, NAME_GAP, pitchFor, type Fit, type Headings } from "./fit.ts";
import type { Grid } from "./grid.ts";

export const requiredBar = (at: Point, width: number, height: number): Tile => ({
  ...at,
  width,
  height,
  role: "required",
  form: "fill",
  paint: "ink",
  opacity: 1,
});

function linesOf(
  names: string[],
  vertex: number,
  mark: VertexMark,
  style: Headings,
  fontSize: number,
): Span[][] {
  const note: Span[] = mark.label ? [{ text: ` ${mark.label}`, paint: "accent", bold: true }] : [];
  const room = style.length - spansWidth(note, fontSize);
  return fittedName(names, vertex, room / fontSize, style.lines > 1).map((text, i, { length }) => [
    { text, paint: mark.faded ? "idle" : "ink" },
    ...(i === length - 1 ? note : []),
  ]);
}

/** `foot` is the place beside the row, or above the column, that the name stands against. */
function nameLabels(
  lines: Span[][],
  foot: Point,
  across: boolean,
  angle: number,
  fontSize: number,
) {
  const step = fontSize * LINE_HEIGHT;
  return lines.map((spans, i): Label => {
    const width = spansWidth(spans, fontSize) + 4;
    const label = { spans, fontSize, width, height: lines.length > 1 ? step : fontSize * 1.35 };
    const offset = (i - (lines.length - 1) / 2) * step;
    if (!across) return { ...label, x: foot.x - width / 2, y: foot.y + offset, align: "end" };
    if (!angle) return { ...label, x: foot.x, y: foot.y - (lines.length - i - 0.45) * step };
    const radians = (angle * Math.PI) / 180;
    const start = { x: foot.x + offset / Math.sin(radians), y: foot.y - 5 * Math.cos(radians) };
    const middle = turned({ x: start.x + width / 2, y: start.y }, start, angle);
    return { ...label, ...middle, angle, align: "start" };
  });
}

/** `body` is the part of the matrix that is in sight. */
export function buildHeadings(
  drawing: Drawing,
  grid: Grid,
  fit: Fit,
  camera: Camera,
  body: Box,
): { labels: Label[]; tiles: Tile[] } {
  const { ids, labels: names } = topologyOf(drawing.instance);
  const absent = absentVertices(drawing);
  const required = requiredOf(drawing.instance);
  const { fontSize } = fit;
  const labels: Label[] = [];
  const tiles: Tile[] = [];

  for (const across of [false, true]) {
    const pitch = across ? camera.scaleX : camera.scaleY;
    const fitted = across ? fit.columns : fit.rows;
    // Zoomed in, turned names may find room to lie level.
    const style = fitted.length + 1 <= pitch ? { ...fitted, angle: 0 } : fitted;
    const stride = roundUp(pitchFor(style, across, fontSize) / pitch);
    const [from, to] = across ? [body.left, body.right] : [body.top, body.bottom];
    (across ? grid.columns : grid.rows).forEach((vertex, i) => {
      const along = (across ? camera.x : camera.y) + (i + 0.5) * pitch;
      if (along < from || along > to) return;
      const outside = (by: number) =>
        across ? { x: along, y: body.top - by } : { x: body.left - by, y: along };
      const bar = (by: number, thickness: number, length: number) =>
        requiredBar(outside(by), across ? length : thickness, across ? thickness : length);
      const id = ids[vertex]!;
      const mark = marksOf(drawing).vertexMarks?.get(id) ?? { faded: absent.has(id) };
      const back = mark.halo ?? mark.fill;
      if (required.has(id)) tiles.push(bar(3.5, 3, Math.min(pitch * 0.7, 26)));
      if (i % stride === 0) {
        const lines = linesOf(names, vertex, mark, style, fontSize);
        const own = nameLabels(lines, outside(NAME_GAP - 1), across, style.angle, fontSize);
        labels.push(...own.map((label) => ({ ...label, vertex: id, back })));
      } else if (back) {
        // A mark shows even where its name has no room.
        const opacity = Math.min(1, 2 * haloOpacity(back));
        tiles.push({ ...bar(4, 7, Math.max(pitch, 2)), role: "halo", paint: back, opacity });
      }
    });
  }
  return { labels, tiles };
}

/** To 1, 2, 3, 5, 10, 20, 30, 50 and so on. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, value)));
  return power * [1, 2, 3, 5, 10].find((step) => power * step >= value - 1e-9)!;
}
