/** A figure as an SVG file, by the painter that draws the screen. */
import { render, svg } from "lit";
import { paintLabel, paintSample, paintScene } from "../graph/paint-svg.ts";
import { LEGEND_FONT_SIZE, LEGEND_INDENT, type Figure } from "../scene/figure.ts";
import type { Point, Size } from "../scene/geometry.ts";
import { cssPaint, PAINTS, type Palette } from "../scene/palette.ts";
import { FONT } from "../scene/text.ts";
import { extentOf } from "./extent.ts";

export function figureSvg(figure: Figure, palette: Palette): string {
  const panels = figure.panels.map(
    ({ x, y, scene }) => svg`<g transform="translate(${x} ${y})">${paintScene(scene)}</g>`,
  );
  const legend = figure.legend.map(
    (entry) => svg`<g transform="translate(${entry.x} ${entry.y})">${paintSample(entry)}
      <text x=${LEGEND_INDENT} dy="0.35em">${entry.text}</text></g>`,
  );
  const content = svg`${panels}${figure.captions.map(paintLabel)}
    <g id="legend" font-size=${LEGEND_FONT_SIZE} fill=${cssPaint("ink")}>${legend}</g>`;
  return svgFile(figure.name, extentOf(figure), palette, content);
}

/** A file that needs no style sheet, since drawing programs know nothing of custom properties. */
export function svgFile(
  title: string,
  extent: Point & Size,
  palette: Palette,
  content: unknown,
): string {
  const { x, y, width, height } = extent;
  const holder = document.createDocumentFragment();
  render(
    svg`<svg width=${width} height=${height} viewBox="${x} ${y} ${width} ${height}"
      font-family=${FONT} role="img">
    <title>${title || "twostage"}</title>
    <rect x=${x} y=${y} width=${width} height=${height} fill=${palette.surface} />
    ${content}</svg>`,
    holder,
  );
  const picture = holder.firstElementChild!;
  const colours = new Map(PAINTS.map((paint) => [cssPaint(paint), palette[paint]]));
  colours.set("var(--plot-background)", palette.surface);
  for (const { attributes } of picture.querySelectorAll("*")) {
    for (const attribute of attributes) {
      const { name, value } = attribute;
      if (name.startsWith("data-")) continue;
      attribute.value = colours.get(value) ?? value.replace(/\d\.\d{3}\d+/g, (n) => n.slice(0, 5));
    }
  }
  // Some drawing programs would drop the spaces between a label's parts.
  for (const text of picture.querySelectorAll("text")) text.setAttribute("xml:space", "preserve");
  const text = new XMLSerializer()
    .serializeToString(picture)
    // A name's "<" is escaped by now, so these are the marks that Lit leaves.
    .replace(/<!--.*?-->/g, "")
    .replace(/(<\/g>|\/>)(?=<)/g, "$1\n")
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd"); // Not allowed in XML.
  return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
}
