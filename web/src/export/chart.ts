/** The charts that a view shows, as files. Each is copied from the screen, with its key below. */
import { svg } from "lit";
import { cssPaint, type Palette } from "../scene/palette.ts";
import { textWidth } from "../scene/text.ts";
import type { Chart } from "../ui/chart.ts";
import { svgFile } from "./svg.ts";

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

/** An entry is a sample, which is a small picture or a coloured glyph, and then words. */
function paintEntry(entry: Element, x: number, y: number) {
  const sample = entry.firstElementChild as HTMLElement | SVGSVGElement;
  const words = entry.textContent.replace(sample.textContent, "").trim();
  const { width, height } = sample.getBoundingClientRect();
  const mark =
    sample instanceof SVGSVGElement
      ? svg`<svg x=${x} y=${y - height / 2} width=${width} height=${height} overflow="visible"
          viewBox=${sample.getAttribute("viewBox") ?? `0 0 ${width} ${height}`}
          >${[...sample.children].map((shape) => shape.cloneNode(true))}</svg>`
      : svg`<text x=${x + INDENT / 2} y=${y} dy="0.35em" fill=${sample.style.color}
          >${sample.textContent}</text>`;
  return {
    end: x + INDENT + textWidth(words, FONT_SIZE),
    painted: svg`${mark}<text x=${x + INDENT} y=${y} dy="0.35em">${words}</text>`,
  };
}

export function chartSvg(chart: Chart, palette: Palette): string {
  const plot = plotOf(chart)!;
  const marks = [...plot.children].map((mark) => mark.cloneNode(true) as Element);
  for (const mark of marks) {
    if (mark.ariaLabel?.includes("-axis")) mark.setAttribute("color", cssPaint("muted"));
  }

  // Labels may reach beyond the plot's own rectangle.
  const box = plot.getBBox();
  let [x, y, right] = [box.x, box.y + box.height + ROW, box.x + box.width];
  const key = keyEntries(chart).map((entry) => {
    if (x > box.x && paintEntry(entry, x, y).end > box.x + box.width) [x, y] = [box.x, y + ROW];
    const { end, painted } = paintEntry(entry, x, y);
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
  const content = svg`<g color=${cssPaint("ink")} fill="currentColor" font-size=${FONT_SIZE}>
    <g text-anchor="middle">${marks}</g><g id="legend">${key}</g></g>`;
  return svgFile(chart.label, extent, palette, content);
}
