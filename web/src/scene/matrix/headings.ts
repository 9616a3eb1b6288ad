/** The names of a matrix's rows and columns, with their marks. They stay in sight as it is panned. */
import { absentVertices } from "../availability.ts";
import type { Camera } from "../camera.ts";
import { turned, type Box, type Point } from "../geometry.ts";
import { haloOpacity } from "../palette.ts";
import { requiredOf } from "../sides.ts";
import { cutToFit, spansWidth, vertexText } from "../text.ts";
import { topologyOf } from "../topology.ts";
import type { Drawing, Label, Span, Tile, VertexMark } from "../types.ts";
import { NAME_GAP, type Fit } from "./fit.ts";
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

function nameSpans(name: string, mark: VertexMark, width: number, fontSize: number): Span[] {
  const note: Span[] = mark.label ? [{ text: ` ${mark.label}`, paint: "accent", bold: true }] : [];
  const text = cutToFit(vertexText(name), width - spansWidth(note, fontSize), fontSize);
  return [{ text, paint: mark.faded ? "idle" : "ink" }, ...note];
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
    const longest = across ? fit.columnName : fit.rowName;
    const angle = across && longest + 3 > pitch ? fit.angle : 0;
    const needed = across && !angle ? longest + 3 : fontSize * (angle === 45 ? 1.5 : 1.08);
    const stride = roundUp(needed / pitch);
    (across ? grid.columns : grid.rows).forEach((vertex, i) => {
      const along = (across ? camera.x : camera.y) + (i + 0.5) * pitch;
      const [from, to] = across ? [body.left, body.right] : [body.top, body.bottom];
      if (along < from || along > to) return;
      const outside = (by: number) =>
        across ? { x: along, y: body.top - by } : { x: body.left - by, y: along };
      const id = ids[vertex]!;
      const mark = drawing.vertexMarks?.get(id) ?? { faded: absent.has(id) };
      const back = mark.halo ?? mark.fill;
      const bar = (by: number, thickness: number, length: number) =>
        requiredBar(outside(by), across ? length : thickness, across ? thickness : length);
      if (required.has(id)) tiles.push(bar(3.5, 3, Math.min(pitch * 0.7, 26)));
      if (i % stride) {
        // A mark shows even where its name has no room.
        const look = back && { role: "halo", paint: back, opacity: 2 * haloOpacity(back) };
        if (look) tiles.push({ ...bar(4, 7, Math.max(pitch, 2)), ...look } as Tile);
        return;
      }
      const spans = nameSpans(names[vertex]!, mark, longest, fontSize);
      const width = spansWidth(spans, fontSize) + 4;
      const label = { spans, fontSize, width, height: fontSize * 1.35, vertex: id, back };
      const foot = outside(NAME_GAP - 1);
      if (!across) labels.push({ ...label, ...foot, x: foot.x - width / 2, align: "end" });
      else if (!angle) labels.push({ ...label, ...foot, y: foot.y - fontSize * 0.6 });
      else {
        const start = outside(NAME_GAP + (angle === 45 ? 2 : -1));
        const middle = turned({ ...start, x: start.x + width / 2 }, start, angle);
        labels.push({ ...label, ...middle, angle, align: "start" });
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
