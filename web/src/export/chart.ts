/** The charts that a view shows, as files. Each is copied from the screen, with its key below. */
import { Markup, xml } from "../draw/markup.ts";
import { svgFile } from "../draw/svg.ts";
import { cssPaint, PAINTS, type Palette } from "../scene/palette.ts";
import { textWidth } from "../scene/text.ts";
import type { Chart } from "../ui/chart.ts";

const MARGIN = 12;
const FONT_SIZE = 12.5;
const ROW = 22;
/** A key's text starts this far from the start of its sample. */
const INDENT = 34;

const plotOf = (chart: Chart) => chart.renderRoot.querySelector("svg");

export function chartsIn({ shadowRoot }: Element): Chart[] {
  return [...(shadowRoot?.querySelectorAll("*") ?? [])].flatMap((element) => {
    if (element.localName !== "twostage-chart") return chartsIn(element);
    return element.clientWidth > 0 && plotOf(element as Chart) ? [element as Chart] : [];
  });
}

/** The key is the nearest element of that class, and each of its children an entry. */
function keyEntries(from: ParentNode | null): Element[] {
  if (!from) return [];
  const key = from.querySelector(".key");
  return key ? [...key.children] : keyEntries(from.parentNode);
}

/** A copy of what is on the screen, with the palette's colours in place of the custom properties. */
function copied(element: Element, palette: Palette): Markup {
  const colours = new Map(PAINTS.map((paint) => [cssPaint(paint), palette[paint]]));
  colours.set("var(--plot-background)", palette.surface);
  const copy = element.cloneNode(true) as Element;
  if (copy.ariaLabel?.includes("-axis")) copy.setAttribute("color", palette.muted);
  for (const { attributes } of [copy, ...copy.querySelectorAll("*")]) {
    for (const attribute of attributes) {
      const { value } = attribute;
      attribute.value = colours.get(value) ?? value.replace(/\d\.\d{3}\d+/g, (n) => n.slice(0, 5));
    }
  }
  // A name's "<" is escaped by now, so these are the marks that Lit leaves.
  return new Markup(new XMLSerializer().serializeToString(copy).replace(/<!--.*?-->/g, ""));
}

/** An entry is a sample, which is a small picture or a coloured glyph, and then words. */
function paintEntry(entry: Element, x: number, y: number, palette: Palette) {
  const sample = entry.firstElementChild as HTMLElement | SVGSVGElement;
  const words = entry.textContent.replace(sample.textContent, "").trim();
  const { width, height } = sample.getBoundingClientRect();
  const paint = PAINTS.find((it) => cssPaint(it) === sample.style.color);
  const colour = paint ? palette[paint] : sample.style.color;
  const mark =
    sample instanceof SVGSVGElement
      ? xml`<svg x=${x} y=${y - height / 2} width=${width} height=${height} overflow="visible"
          viewBox=${sample.getAttribute("viewBox") ?? `0 0 ${width} ${height}`}>${[...sample.children].map((shape) => copied(shape, palette))}</svg>`
      : xml`<text x=${x + INDENT / 2} y=${y} dy="0.35em" fill=${colour}>${sample.textContent}</text>`;
  return {
    end: x + INDENT + textWidth(words, FONT_SIZE),
    painted: xml`${mark}<text x=${x + INDENT} y=${y} dy="0.35em">${words}</text>`,
  };
}

export function chartSvg(chart: Chart, palette: Palette): string {
  const plot = plotOf(chart)!;
  const marks = [...plot.children].map((mark) => copied(mark, palette));

  // Labels may reach beyond the plot's own rectangle.
  const box = plot.getBBox();
  let [x, y, right] = [box.x, box.y + box.height + ROW, box.x + box.width];
  const key = keyEntries(chart).map((entry) => {
    if (x > box.x && paintEntry(entry, x, y, palette).end > box.x + box.width)
      [x, y] = [box.x, y + ROW];
    const { end, painted } = paintEntry(entry, x, y, palette);
    [x, right] = [end + ROW, Math.max(right, end)];
    return painted;
  });
  const [left, top] = [Math.floor(box.x) - MARGIN, Math.floor(box.y) - MARGIN];
  const bottom = key.length > 0 ? y + ROW / 2 : box.y + box.height;
  const extent = {
    x: left,
    y: top,
    width: Math.ceil(right) + MARGIN - left,
    height: Math.ceil(bottom) + MARGIN - top,
  };
  const content = xml`<g color=${palette.ink} fill="currentColor" font-size=${FONT_SIZE}>
    <g text-anchor="middle">${marks}</g><g id="legend">${key}</g></g>`;
  return svgFile(chart.label, extent, palette, content);
}
