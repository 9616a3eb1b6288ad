/** A figure as pixels, by the painter that draws large graphs on the screen. */
import { paintCanvas, paintLabel } from "../graph/paint-canvas.ts";
import { LEGEND_FONT_SIZE, LEGEND_INDENT, LEGEND_SAMPLE, type Figure } from "../scene/figure.ts";
import type { Palette } from "../scene/palette.ts";
import { FONT } from "../scene/text.ts";
import { extentOf } from "./extent.ts";

/** Pixels to one of the figure's: about 400 to the inch across a printed page. */
const DENSITY = 3;

export function figureCanvas(
  figure: Figure,
  palette: Palette,
  density = DENSITY,
): HTMLCanvasElement {
  const extent = extentOf(figure);
  const canvas = document.createElement("canvas");
  canvas.width = extent.width * density;
  canvas.height = extent.height * density;
  const context = canvas.getContext("2d")!;
  context.fillStyle = palette.surface;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(density, density);
  context.translate(-extent.x, -extent.y);

  for (const { x, y, scene } of figure.panels) {
    context.save();
    context.translate(x, y);
    paintCanvas(context, scene, palette);
    context.restore();
  }
  for (const caption of figure.captions) paintLabel(context, caption, palette);

  context.font = `${LEGEND_FONT_SIZE}px ${FONT}`;
  context.textAlign = "left";
  context.textBaseline = "middle";
  context.fillStyle = palette.ink;
  context.lineCap = "round";
  for (const { x, y, pen, text } of figure.legend) {
    context.strokeStyle = palette[pen.paint];
    context.lineWidth = pen.width;
    context.setLineDash(pen.dash);
    context.stroke(new Path2D(`M${x} ${y}h${LEGEND_SAMPLE}`));
    context.fillText(text, x + LEGEND_INDENT, y);
  }
  return canvas;
}

/** An SVG file of ours, at the same density. */
export async function svgCanvas(file: string): Promise<HTMLCanvasElement> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(file)}`;
  await image.decode().catch(() => {
    throw new Error("This page forbids pictures made by a script. Save it as SVG instead.");
  });
  const canvas = document.createElement("canvas");
  canvas.width = image.width * DENSITY;
  canvas.height = image.height * DENSITY;
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas;
}

export function pngOf(canvas: HTMLCanvasElement): Promise<Blob> {
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The browser could not make so large a picture.")),
    ),
  );
}
