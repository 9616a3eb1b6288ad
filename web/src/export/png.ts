/** A figure as pixels, by the painter that draws large graphs on the screen. */
import { extentOf } from "../draw/extent.ts";
import { paintCanvas, paintLabel, paintTile, usePen } from "../graph/paint-canvas.ts";
import { LEGEND_FONT_SIZE, LEGEND_INDENT, type Figure } from "../scene/figure.ts";
import { SAMPLE_WIDTH } from "../scene/legend.ts";
import type { Palette } from "../scene/palette.ts";
import { FONT } from "../scene/text.ts";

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
  context.lineCap = "round";
  for (const { x, y, pen, tiles, text } of figure.legend) {
    context.save();
    context.translate(x, y);
    context.globalAlpha = 1;
    context.fillStyle = palette.ink;
    context.fillText(text, LEGEND_INDENT, 0);
    if (pen) {
      usePen(context, pen, palette);
      context.stroke(new Path2D(`M3 0H${SAMPLE_WIDTH - 3}`));
      context.setLineDash([]);
    }
    for (const tile of tiles) paintTile(context, tile, palette);
    context.restore();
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
