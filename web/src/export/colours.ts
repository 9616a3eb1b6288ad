import { readPalette } from "../graph/colours.ts";
import { PAINTS, type Palette } from "../scene/palette.ts";

/** The colours in force at an element as "#rrggbb", however the host page spelt them. */
export function plainPalette(element: Element): Palette {
  const palette = readPalette(element);
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  for (const paint of PAINTS) {
    if (/^#[\da-f]{6}$/i.test(palette[paint])) continue;
    // The surface comes first in PAINTS, so that a translucent colour is mixed with it.
    for (const layer of ["#ffffff", palette.surface, palette[paint]]) {
      context.fillStyle = layer;
      context.fillRect(0, 0, 1, 1);
    }
    const [...rgb] = context.getImageData(0, 0, 1, 1).data.subarray(0, 3);
    palette[paint] = `#${rgb.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
  }
  return palette;
}
