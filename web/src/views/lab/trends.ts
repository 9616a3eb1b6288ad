/** Mean ratios and times as lines, against whatever the study varies. */
import { areaY, dot, line, pointer, text, tip, type PlotOptions } from "@observablehq/plot";
import { html, nothing, svg } from "lit";
import { joined, kindTitle, meanRatio } from "../../../../wasm/src/experiment/figures.ts";
import { cellName, type Study } from "../../../../wasm/src/experiment/study.ts";
import type { CellSummary, Estimate } from "../../../../wasm/src/experiment/summary.ts";
import { ALGORITHMS, formatNumber, formatSeconds } from "../../format.ts";
import { cssPaint } from "../../scene/palette.ts";
import { casesOf, least, methodTitle, worstOf, type OpenCase } from "./cases.ts";
import { ALGORITHM_LOOKS, figure, keyEntry, lineEntry, lookOf } from "./figure.ts";
import type { Look, Pickable } from "./figure.ts";

export type Measure = "ratio" | "seconds";
type Axis = "alpha" | "size" | "scenarios";

const AXIS_NAMES: Record<Axis, string> = { alpha: "α", size: "Size", scenarios: "Scenarios" };
const MEASURE_NAMES: Record<Measure, string> = { ratio: "Mean ratio", seconds: "Mean time, ms" };

interface Point extends Pickable, Estimate {
  x: number;
  /** The plot, the line in it, and the line's entry in the key. */
  panel: string;
  series: string;
  entry: string;
  look: Look;
  published?: number;
}

function axisOf({ alphas, sizes, scenarios }: Study, measure: Measure): Axis {
  if (measure === "ratio" && alphas.length > 1) return "alpha";
  return sizes.length === 1 && scenarios.length > 1 ? "scenarios" : "size";
}

function pointsOf(study: Study, cell: CellSummary, measure: Measure): Point[] {
  const axis = axisOf(study, measure);
  const { kind, size, scenarios = 0 } = cell;
  const fixed = { size: { scenarios }, alpha: { size }, scenarios: { size } }[axis];
  const panel = [kind && kindTitle(kind), cellName(fixed)].filter(Boolean).join(", ") || "Results";
  return cell.methods.flatMap((method, at): Point[] => {
    const estimate = method.measured?.[measure];
    const x = axis === "alpha" ? method.alpha : cell[axis];
    if (!estimate || x === undefined) return [];
    const cases = casesOf(cell, at);
    const name = methodTitle(method);
    const heading = `${name} (${cellName(cell)})`;
    const point = {
      ...estimate,
      x,
      panel,
      series: name,
      entry: ALGORITHMS[method.algorithm].name,
      look: ALGORITHM_LOOKS[method.algorithm],
    };
    if (measure === "seconds") {
      const times = `Mean ${formatSeconds(estimate.mean)}, slowest ${formatSeconds(estimate.max)}`;
      const opens = least(cases, ({ outcome }) => -outcome.seconds)!;
      const tip = `${heading}\n${times}\nClick to open the slowest`;
      // A browser's clock is coarse, and a logarithmic scale has no 0.
      return estimate.mean > 0 ? [{ ...point, mean: 1000 * estimate.mean, opens, tip }] : [];
    }
    if (at === 0 && cell.methods.length > 1) return [];
    const row = scenarios ? cellName({ scenarios }) : point.entry;
    const look = lookOf(Math.max(0, study.scenarios.indexOf(scenarios)));
    return [
      {
        ...point,
        ...(axis === "alpha" && { series: row, entry: row, look }),
        published: method.published?.ratio?.[1],
        opens: worstOf(cases)!,
        tip: `${heading}\nMean ratio ${joined(meanRatio(estimate))}\nClick to open the worst`,
      },
    ];
  });
}

function groupBy(points: Point[], key: "panel" | "series" | "entry"): [string, Point[]][] {
  const groups = new Map<string, Point[]>();
  for (const point of points) {
    if (!groups.has(point[key])) groups.set(point[key], []);
    groups.get(point[key])!.push(point);
  }
  return [...groups];
}

const low = ({ mean, margin }: Point) => Math.max(0, mean - (margin ?? 0));
const high = ({ mean, margin }: Point) => Math.min(1, mean + (margin ?? 0));

function seriesMarks(points: Point[], measure: Measure, axis: Axis) {
  const { colour, dash } = points[0].look;
  const place = { x: "x", y: "mean" };
  const best = axis === "alpha" ? [least(points, ({ mean }) => -mean)!] : [];
  return [
    measure === "ratio" && areaY(points, { x: "x", y1: low, y2: high, fill: colour, opacity: 0.12 }),
    line(points, { ...place, stroke: colour, strokeWidth: 2, strokeDasharray: dash || undefined }),
    dot(points, { ...place, fill: colour, r: 3 }),
    dot(points, { x: "x", y: "published", stroke: colour, symbol: "times", r: 4 }),
    dot(best, { ...place, stroke: colour, r: 7 }),
    text(best, {
      ...place,
      text: ({ x }: Point) => `α = ${x}`,
      dy: -16,
      fill: colour,
      stroke: cssPaint("surface"),
      fontWeight: 600,
    }),
  ].filter((mark) => mark !== false);
}

function draw(points: Point[], measure: Measure, axis: Axis): PlotOptions {
  const values = [...new Set(points.map(({ x }) => x))];
  const timed = measure === "seconds";
  return {
    height: 340,
    marginTop: 34,
    marginBottom: 42,
    marginLeft: 52,
    x: {
      label: AXIS_NAMES[axis],
      inset: 14,
      ticks: values.length <= 11 ? values : undefined,
      tickFormat: (x: number) => formatNumber(x),
    },
    y: {
      label: MEASURE_NAMES[measure],
      grid: true,
      inset: 10,
      ...(timed && { type: "log", ticks: 5, tickFormat: "~g" }),
    },
    marks: [
      ...groupBy(points, "series").flatMap(([, own]) => seriesMarks(own, measure, axis)),
      tip(points, pointer({ x: "x", y: "mean", title: "tip", maxRadius: 24 })),
    ],
  };
}

export function trends(
  study: Study,
  cells: readonly CellSummary[],
  measure: Measure,
  open: OpenCase,
) {
  const axis = axisOf(study, measure);
  const points = cells.flatMap((cell) => pointsOf(study, cell, measure));
  const against = axis === "alpha" ? "α" : axis;
  const about = `${MEASURE_NAMES[measure].toLowerCase()}, against ${against}`;
  const cross = svg`<path d="M10 3l8 8m0-8l-8 8" stroke="currentColor" stroke-width="1.5" />`;
  const caption =
    measure === "seconds"
      ? "The scale is logarithmic, and a browser's clock is coarse, so short times need many " +
        "instances. Click a point to open its slowest instance."
      : `Bands are 95% intervals${axis === "alpha" ? ", and a ring marks the best α" : ""}. ` +
        "Click a point to open its worst instance.";
  return html`<div class="key row muted small">
      ${groupBy(points, "entry").map(([entry, [{ look }]]) => lineEntry(entry, look))}
      ${points.some(({ published }) => published) ? keyEntry("In the paper", cross) : nothing}
    </div>
    <div class="figures">
      ${groupBy(points, "panel").map(([title, own]) =>
        figure(title, about, () => draw(own, measure, axis), open),
      )}
    </div>
    <p class="muted small">${caption}</p>`;
}
