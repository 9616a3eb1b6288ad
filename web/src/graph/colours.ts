import { LIGHT, PAINTS, type Paint, type Palette } from "../scene/palette.ts";

/** The colours in force at an element, with the theme and the host page's choices applied. */
export function readPalette(element: Element): Palette {
  const style = getComputedStyle(element);
  const read = (paint: Paint) => style.getPropertyValue(`--ts-${paint}`).trim() || LIGHT[paint];
  return Object.fromEntries(PAINTS.map((paint) => [paint, read(paint)])) as Palette;
}
