/** A figure as an SVG file, by the painter that draws the screen. */
import { LEGEND_FONT_SIZE, LEGEND_INDENT, type Figure } from "../scene/figure.ts";
import type { Point, Size } from "../scene/geometry.ts";
import type { Palette } from "../scene/palette.ts";
import { FONT } from "../scene/text.ts";
import { extentOf } from "./extent.ts";
import { xml, xmlFile, type Markup } from "./markup.ts";
import { svgPainter } from "./painter.ts";

export function figureSvg(figure: Figure, palette: Palette): string {
  const { paintScene, paintSample, paintLabel } = svgPainter(xml, null, (paint) => palette[paint]);
  const panels = figure.panels.map(
    ({ x, y, scene }) => xml`<g transform="translate(${x} ${y})">${paintScene(scene)}</g>`,
  );
  const legend = figure.legend.map(
    (entry) => xml`<g transform="translate(${entry.x} ${entry.y})">${paintSample(entry)}
      <text x=${LEGEND_INDENT} dy="0.35em">${entry.text}</text></g>`,
  );
  const content = xml`${panels}${figure.captions.map(paintLabel)}
    <g id="legend" font-size=${LEGEND_FONT_SIZE} fill=${palette.ink}>${legend}</g>`;
  return svgFile(figure.name, extentOf(figure), palette, content);
}

/** A file that needs no style sheet, since drawing programs know nothing of custom properties. */
export function svgFile(
  title: string,
  { x, y, width, height }: Point & Size,
  palette: Palette,
  content: Markup,
): string {
  const picture = xml`<svg xmlns="http://www.w3.org/2000/svg" width=${width} height=${height}
    viewBox="${x} ${y} ${width} ${height}" font-family=${FONT} role="img">
    <title>${title || "twostage"}</title>
    <rect x=${x} y=${y} width=${width} height=${height} fill=${palette.surface} />
    ${content}</svg>`;
  return (
    xmlFile(picture)
      // Some drawing programs would drop the spaces between a label's parts.
      .replace(/<text\b/g, '$& xml:space="preserve"')
      .replace(/(<\/g>|\/>)(?=<)/g, "$1\n")
  );
}
