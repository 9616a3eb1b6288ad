/** A scene on a canvas: for graphs too large for SVG, and for pictures saved as pixels. */
import { clip, type Point, type Size } from "../scene/geometry.ts";
import type { Palette, Pen } from "../scene/palette.ts";
import { haloOpacity } from "../scene/strokes.ts";
import { FONT } from "../scene/text.ts";
import type { Label, Node, Scene, Stroke } from "../scene/types.ts";

type Context = CanvasRenderingContext2D;

/** How many shapes are painted between two chances to pause. */
const PART = 150;

export function paintCanvas(context: Context, scene: Scene, palette: Palette): void {
  Array.from(paintInParts(context, scene, palette));
}

/** Paints a little more at each step. */
export function* paintInParts(context: Context, scene: Scene, palette: Palette): Generator<void> {
  const { strokes, nodes, labels } = scene;
  for (let from = 0; from < strokes.length; from += PART) {
    yield paintStrokes(context, strokes.slice(from, from + PART), scene, palette);
  }
  for (let from = 0; from < nodes.length; from += PART) {
    yield nodes.slice(from, from + PART).forEach((node) => paintNode(context, node, palette));
  }
  for (const label of labels) paintLabel(context, label, palette);
}

function paintNode(context: Context, node: Node, palette: Palette): void {
  if (node.halo) {
    context.globalAlpha = haloOpacity(node.halo);
    fillPill(context, node, 6, palette[node.halo]);
  }
  context.globalAlpha = node.opacity;
  fillPill(context, node, 0, palette[node.fill]);
  if (!node.text) return;
  context.lineWidth = 1.5;
  context.strokeStyle = palette[node.outline];
  context.stroke();
  context.textBaseline = "middle";
  context.textAlign = "center";
  context.font = `${node.fontSize}px ${FONT}`;
  context.fillStyle = palette[node.ink];
  context.fillText(node.text, node.x, node.y);
}

function paintStrokes(context: Context, strokes: Stroke[], size: Size, palette: Palette): void {
  const view = { left: -20, top: -20, right: size.width + 20, bottom: size.height + 20 };
  context.lineCap = "round";
  let current: Pen | undefined;
  // One path for each line: a single path of thousands that cross is far slower to fill.
  for (const { curve, pen } of strokes) {
    if (pen !== current) {
      current = pen;
      context.strokeStyle = palette[pen.paint];
      context.lineWidth = pen.width;
      context.globalAlpha = pen.opacity;
      context.setLineDash(pen.dash);
    }
    const points = curve.length === 2 ? clip(curve[0], curve[1], view) : curve;
    if (!points) continue;
    const [a, b, c, d] = points;
    context.beginPath();
    context.moveTo(a.x, a.y);
    if (c && d) context.bezierCurveTo(b.x, b.y, c.x, c.y, d.x, d.y);
    else context.lineTo(b.x, b.y);
    context.stroke();
  }
  context.setLineDash([]);
}

function fillPill(context: Context, shape: Point & Size, grow: number, colour: string): void {
  const width = shape.width + 2 * grow;
  const height = shape.height + 2 * grow;
  const [left, top] = [shape.x - width / 2, shape.y - height / 2];
  context.fillStyle = colour;
  if (height < 4) return context.fillRect(left, top, width, height);
  context.beginPath();
  context.roundRect(left, top, width, height, height / 2);
  context.fill();
}

export function paintLabel(context: Context, label: Label, palette: Palette): void {
  context.globalAlpha = 1;
  fillPill(context, label, 0, palette.surface);
  context.textAlign = "left";
  context.textBaseline = "middle";
  const setFont = (bold = false) =>
    (context.font = `${bold ? 700 : 400} ${label.fontSize}px ${FONT}`);
  const widths = label.spans.map(({ text, bold }) => {
    setFont(bold);
    return context.measureText(text).width;
  });
  let x = label.x - widths.reduce((sum, width) => sum + width, 0) / 2;
  label.spans.forEach(({ text, paint, bold }, i) => {
    setFont(bold);
    context.fillStyle = palette[paint];
    context.fillText(text, x, label.y);
    x += widths[i]!;
  });
}
