/** A scene on a canvas: for graphs too large for SVG, and for pictures saved as pixels. */
import { boxOf, clip, type Point, type Size } from "../scene/geometry.ts";
import { backOpacity, haloOpacity, type Palette, type Pen } from "../scene/palette.ts";
import { FONT, textStart } from "../scene/text.ts";
import type { Label, Node, Scene, Stroke, Tile } from "../scene/types.ts";

type Context = CanvasRenderingContext2D;

/** How many shapes are painted between two chances to pause. */
const PART = 150;

export function paintCanvas(context: Context, scene: Scene, palette: Palette): void {
  Array.from(paintInParts(context, scene, palette));
}

/** Paints a little more at each step. */
export function* paintInParts(context: Context, scene: Scene, palette: Palette): Generator<void> {
  for (const part of partsOf(scene.strokes)) yield paintStrokes(context, part, scene, palette);
  for (const part of partsOf(scene.tiles)) {
    yield part.forEach((tile) => paintTile(context, tile, palette));
  }
  for (const part of partsOf(scene.nodes)) {
    yield part.forEach((node) => paintNode(context, node, palette));
  }
  for (const part of partsOf(scene.labels)) {
    yield part.forEach((label) => paintLabel(context, label, palette));
  }
}

function* partsOf<Shape>(shapes: Shape[]): Generator<Shape[]> {
  for (let from = 0; from < shapes.length; from += PART) yield shapes.slice(from, from + PART);
}

export function paintTile(context: Context, tile: Tile, palette: Palette): void {
  const { left, top, right, bottom } = boxOf(tile);
  context.globalAlpha = tile.opacity;
  context.beginPath();
  if (tile.form === "cross") {
    context.moveTo(left, top);
    context.lineTo(right, bottom);
    context.moveTo(left, bottom);
    context.lineTo(right, top);
  } else context.roundRect(left, top, tile.width, tile.height, tile.radius);
  if (tile.form === "fill") {
    context.fillStyle = palette[tile.paint];
    return context.fill();
  }
  context.strokeStyle = palette[tile.paint];
  context.lineWidth = tile.line ?? 1;
  context.stroke();
}

function paintNode(context: Context, node: Node, palette: Palette): void {
  if (node.halo) {
    context.globalAlpha = haloOpacity(node.halo);
    fillPill(context, node, 6, palette[node.halo]);
  }
  context.globalAlpha = 1;
  fillPill(context, node, 0, palette[node.fill]);
  if (!node.text) return;
  context.lineWidth = node.line;
  context.strokeStyle = palette[node.outline];
  context.stroke();
  context.textBaseline = "middle";
  context.textAlign = "center";
  context.font = `${node.fontSize}px ${FONT}`;
  context.fillStyle = palette[node.ink];
  context.fillText(node.text, node.x, node.y);
}

export function usePen(context: Context, pen: Pen, palette: Palette): void {
  context.strokeStyle = palette[pen.paint];
  context.lineWidth = pen.width;
  context.globalAlpha = pen.opacity;
  context.setLineDash(pen.dash);
}

function paintStrokes(context: Context, strokes: Stroke[], size: Size, palette: Palette): void {
  const view = { left: -20, top: -20, right: size.width + 20, bottom: size.height + 20 };
  context.lineCap = "round";
  let current: Pen | undefined;
  // One path for each line: a single path of thousands that cross is far slower to fill.
  for (const { curve, pen } of strokes) {
    if (pen !== current) usePen(context, pen, palette);
    current = pen;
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
  context.save();
  context.translate(label.x, label.y);
  context.rotate((-(label.angle ?? 0) * Math.PI) / 180);
  context.translate(-label.x, -label.y);
  if (label.back) {
    context.globalAlpha = backOpacity(label.back);
    fillPill(context, label, 0, palette[label.back]);
  }
  context.globalAlpha = 1;
  context.textAlign = "left";
  context.textBaseline = "middle";
  const setFont = (bold = false) =>
    (context.font = `${bold ? 700 : 400} ${label.fontSize}px ${FONT}`);
  const widths = label.spans.map(({ text, bold }) => {
    setFont(bold);
    return context.measureText(text).width;
  });
  let x = textStart(
    label,
    widths.reduce((sum, width) => sum + width, 0),
  );
  label.spans.forEach(({ text, paint, bold }, i) => {
    setFont(bold);
    context.fillStyle = palette[paint];
    context.fillText(text, x, label.y);
    x += widths[i]!;
  });
  context.restore();
}
