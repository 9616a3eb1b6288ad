/** Mean ratios and times as lines, against whatever the study varies. */
import { areaY, dot, line, pointer, tip, type PlotOptions } from "@observablehq/plot";
import { html, nothing, svg } from "lit";
import {
  cellName,
  joined,
  kindTitle,
  meanRatio,
  type CellSummary,
  type Estimate,
  type Study,
} from "#wasm/experiment";
import { formatNumber, formatSeconds } from "../../format.ts";
import {
  algorithmTitle,
  casesOf,
  inCell,
  least,
  methodTitle,
  worstOf,
  type OpenCase,
} from "./cases.ts";
import { algorithmLook, figure, keyEntry, lineEntry, lookOf } from "./figure.ts";
import type { Look, Pickable } from "./figure.ts";
import type { Pager } from "./pager.ts";

type Measure = "ratio" | "seconds";
type Axis = "alpha" | "size" | "scenarios";

export interface Trend {
  measure: Measure;
  withGuarantee: boolean;
  open: OpenCase;
  page: Pager;
}

const PAGE_PLOTS = 12;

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
  guarantee?: number | null;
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
    const heading = inCell(name, cell);
    const point = {
      ...estimate,
      x,
      panel,
      series: name,
      entry: algorithmTitle(method.algorithm),
      look: algorithmLook(method.algorithm),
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
        guarantee: method.measured?.guarantee,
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

const bestOf = (points: Point[]) => least(points, ({ mean }) => -mean)!;

function seriesMarks(points: Point[], axis: Axis, { measure, withGuarantee }: Trend) {
  const { colour, dash } = points[0].look;
  const place = { x: "x", y: "mean" };
  const floor = { x: "x", y: "guarantee", stroke: colour };
  const ofRatios = [
    areaY(points, { x: "x", y1: low, y2: high, fill: colour, opacity: 0.12 }),
    dot(points, { x: "x", y: "published", stroke: colour, symbol: "times", r: 4 }),
    dot(axis === "alpha" ? [bestOf(points)] : [], { ...place, stroke: colour, r: 7 }),
    line(withGuarantee ? points : [], { ...floor, strokeWidth: 1 }),
    dot(withGuarantee ? points : [], { ...floor, symbol: "triangle", r: 4 }),
  ];
  return [
    ...(measure === "ratio" ? ofRatios : []),
    line(points, { ...place, stroke: colour, strokeWidth: 2, strokeDasharray: dash || undefined }),
    dot(points, { ...place, fill: colour, r: 3 }),
  ];
}

function draw(points: Point[], axis: Axis, trend: Trend, width: number): PlotOptions {
  const values = [...new Set(points.map(({ x }) => x))].sort((a, b) => a - b);
  const span = values.at(-1)! - values[0];
  const apart = values.slice(1).every((x, at) => ((x - values[at]) / span) * width > 28);
  return {
    height: 340,
    marginTop: 34,
    marginBottom: 42,
    marginLeft: 52,
    x: {
      label: AXIS_NAMES[axis],
      inset: 14,
      ticks: apart ? values : undefined,
      tickFormat: (x: number) => formatNumber(x),
    },
    y: {
      label: MEASURE_NAMES[trend.measure],
      grid: true,
      inset: 10,
      ...(trend.measure === "seconds" && { type: "log", nice: true, ticks: 5, tickFormat: "~g" }),
    },
    marks: [
      ...groupBy(points, "series").flatMap(([, own]) => seriesMarks(own, axis, trend)),
      tip(points, pointer({ x: "x", y: "mean", title: "tip", lineHeight: 1.3, maxRadius: 24 })),
    ],
  };
}

/** Such as "The best α is 0.9 for r = 2, 1 for r = 5." */
function bestAlphas(points: Point[]): string {
  const best = groupBy(points, "series").map(([name, own]) => `${bestOf(own).x} for ${name}`);
  return `The best α is ${best.join(", ")}.`;
}

export function trends(study: Study, cells: readonly CellSummary[], trend: Trend) {
  const { measure, withGuarantee, open, page } = trend;
  const axis = axisOf(study, measure);
  const points = cells.flatMap((cell) => pointsOf(study, cell, measure));
  const [panels, pager] = page(groupBy(points, "panel"), PAGE_PLOTS, "plot");
  const about = `${MEASURE_NAMES[measure].toLowerCase()}, against ${AXIS_NAMES[axis].toLowerCase()}`;
  const stroked = (path: string) => svg`<path d=${path} fill="none" stroke="currentColor" />`;
  const guaranteed = withGuarantee && points.some(({ guarantee }) => guarantee);
  const compared = points.some(({ published }) => published);
  const caption =
    measure === "seconds"
      ? "The scale is logarithmic, and a browser's clock is coarse, so short times need many " +
        "instances. Click a point to open its slowest instance."
      : "The true mean lies within its band with 95% confidence. Click a point to open its worst instance.";
  return html`${pager}
    <div class="key row muted small">
      ${groupBy(points, "entry").map(([entry, [{ look }]]) => lineEntry(entry, look))}
      ${compared ? keyEntry("In the paper", stroked("M10 3l8 8m0-8l-8 8")) : nothing}
      ${guaranteed ? keyEntry("Worst-case guarantee", stroked("M1 8h26M14 2l5 9H9z")) : nothing}
    </div>
    <div class="figures">
      ${panels.map(([title, own]) => {
        const note = axis === "alpha" ? bestAlphas(own) : "";
        return figure(title, about, (width) => draw(own, axis, trend, width), open, note);
      })}
    </div>
    <p class="muted small">${caption}</p>`;
}
