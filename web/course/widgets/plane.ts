/** A chart's axes. Marks are placed in percent, so its text keeps its size at any width. */
import { html, svg } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { cssPaint, type Paint } from "../../src/scene/palette.ts";

export interface Axis {
  label: string;
  from: number;
  to: number;
  ticks: [at: number, text: string][];
}

/** An axis with a tick at each multiple of `step`, just long enough for these values. */
export function axisFor(label: string, values: number[], step: number): Axis {
  const from = step * Math.floor(Math.min(...values) / step);
  const to = step * Math.ceil(Math.max(...values) / step);
  const ticks = Array.from({ length: (to - from) / step + 1 }, (_, i) => from + i * step);
  return { label, from, to, ticks: ticks.map((at) => [at, String(at)]) };
}

type Point = [x: number, y: number];

export function plane(across: Axis, up: Axis) {
  const x = (at: number) => `${(100 * (at - across.from)) / (across.to - across.from)}%`;
  const y = (at: number) => `${(100 * (up.to - at)) / (up.to - up.from)}%`;
  const line = (from: Point, to: Point, paint: Paint, width = 1, dash = "") =>
    svg`<line x1=${x(from[0])} y1=${y(from[1])} x2=${x(to[0])} y2=${y(to[1])}
      stroke=${cssPaint(paint)} stroke-width=${width} stroke-dasharray=${dash} />`;
  const level = (at: number, paint: Paint, width = 1, dash = "") =>
    line([across.from, at], [across.to, at], paint, width, dash);
  return {
    line,
    level,
    dot: (at: Point, paint: Paint, radius: number, opacity = 1) =>
      svg`<circle cx=${x(at[0])} cy=${y(at[1])} r=${radius} fill=${cssPaint(paint)}
        opacity=${opacity} />`,
    note: (at: Point, text: string, textAnchor: "start" | "end", dy = -8, paint: Paint = "ink") =>
      svg`<text class="note" x=${x(at[0])} y=${y(at[1])} dy=${dy}
        style=${styleMap({ textAnchor, fill: cssPaint(paint) })}>${text}</text>`,

    /** To a screen reader it is one image, so say its point in words beside it. */
    draw: (description: string, marks: unknown) =>
      html`<div class="plane">
        <svg role="img" aria-label=${description}>
          <text x="-2.4em" y="-1em" style=${styleMap({ textAnchor: "start" })}>${up.label}</text>
          <text x="50%" y="100%" dy="3em">${across.label}</text>
          ${up.ticks.map(
            ([at, text]) =>
              svg`${level(at, "line")}<text x="-1.5em" y=${y(at)} dy="0.35em">${text}</text>`,
          )}
          ${across.ticks.map(
            ([at, text]) => svg`<text x=${x(at)} y="100%" dy="1.5em">${text}</text>`,
          )}
          ${marks}
        </svg>
      </div>`,
  };
}
