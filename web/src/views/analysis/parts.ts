/** What the topics share: the three quantities' looks, axes, keys, tables and notices. */
import { pointerX, ruleX, type ScaleOptions } from "@observablehq/plot";
import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import type { Analysis, Instance, Interval } from "#wasm/model";
import { formatCount, formatNumber, formatPercent } from "../../format.ts";
import { cssPaint } from "../../scene/palette.ts";
import { textWidth } from "../../scene/text.ts";
import { runsOnMainThread } from "../../solver/client.ts";
import { isSolverFailure } from "../../state/latest.ts";
import type { Query } from "../../state/query.ts";
import type { Store } from "../../state/store.ts";
import { icon } from "../../styles/icons.ts";
import "../../ui/chart.ts";
import type { DrawChart } from "../../ui/chart.ts";
import { fold } from "../../ui/fold.ts";
import { numberText } from "../../ui/number.ts";
import { wordsFor } from "../../ui/words.ts";

export interface Series {
  name: string;
  colour: string;
  dash?: string;
  /** A pale band stands for it. */
  broad?: boolean;
  /** A dot of this shape stands for it, in place of a line. */
  symbol?: keyof typeof GLYPHS;
}

const MOST_NAMED_EDGES = 4;
const GLYPHS = { circle: "●", diamond2: "◆", square: "■" };

/** Colours that no scenario has, since the graph stands beside these. Shapes tell them apart. */
export const SERIES = {
  waitAndSee: {
    id: "foresight",
    name: "Wait-and-see",
    colour: cssPaint("ink"),
    dash: "6 4",
    symbol: "diamond2",
    gap: "EVPI",
  },
  optimum: { id: "best", name: "Best plan", colour: cssPaint("accent"), symbol: "circle", gap: "" },
  meanValuePlan: {
    id: "mean",
    name: "Mean-value plan",
    colour: cssPaint("muted"),
    dash: "2 3",
    symbol: "square",
    gap: "VSS",
  },
} as const;

/** Those of the three that exist, with their expected values and their outcomes. */
export const plansOf = (analysis: Analysis) =>
  (["waitAndSee", "optimum", "meanValuePlan"] as const).flatMap((plan) => {
    const totals = analysis.outcomes[plan];
    return totals ? { ...SERIES[plan], value: analysis[plan]!, totals } : [];
  });
export type Compared = ReturnType<typeof plansOf>[number];

export const MUTED = cssPaint("muted");
const CHART_FONT_SIZE = 13;

export const range = ([low, high]: Interval, digits?: number) =>
  `${formatNumber(low, digits)} to ${formatNumber(high, digits)}`;

/** An interval, with more digits if it takes them to tell its ends apart. */
export function distinctRange(interval: Interval): string {
  const [low, high] = interval;
  let digits = 6;
  while (digits < 12 && formatNumber(low, digits) === formatNumber(high, digits)) digits++;
  return range(interval, digits);
}

/** Names a few edges, or counts many. */
export function edgeList(instance: Instance, edges: readonly number[]): string {
  if (edges.length === 0) return "Nothing";
  if (edges.length > MOST_NAMED_EDGES) return formatCount(edges.length, "edge");
  return edges.map(wordsFor(instance).edge).join(", ");
}

/** Says on an axis which way is better. */
export const withSense = (label: string, { sense }: Instance) =>
  `${label} (${sense === "min" ? "lower" : "higher"} is better)`;

export function without(edges: readonly number[], others: readonly number[]): number[] {
  const excluded = new Set(others);
  return edges.filter((edge) => !excluded.has(edge));
}

/** How a line of this series is drawn. */
export const pen = ({ colour, dash }: Series, strokeWidth = 1.5) => ({
  stroke: colour,
  strokeDasharray: dash,
  strokeWidth,
});

export const widest = (texts: string[]) =>
  Math.ceil(Math.max(...texts.map((text) => textWidth(text, CHART_FONT_SIZE))));

/** An axis around these values, which need not differ, and the room that one of its ticks takes. */
export function valueAxis(values: number[]): { scale: ScaleOptions; room: number } {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  const size = Math.max(-low, high);
  const margin = high - low > 1e-9 * size ? (high - low) / 12 : size / 10 || 1;
  const tickFormat = (value: number) => formatNumber(value, size < 1e9 ? 11 : 6);
  const digits = Math.max(2, Math.ceil(Math.log10(size / margin)) || 0);
  const widths = [low, high].map((end) => formatNumber(end + margin / 7, Math.min(digits + 1, 11)));
  return {
    scale: { domain: [low - margin, high + margin], tickFormat, grid: true, tickSize: 0 },
    room: widest(widths) + 12,
  };
}

/** The frame of a chart that has these values up its side. */
export function upright(values: number[], label: string, height: number) {
  const { scale, room } = valueAxis(values);
  const y = { ...scale, ticks: Math.round(height / 48), label, labelArrow: "none" as const };
  return { height, marginLeft: room, marginBottom: 38, y };
}

export const centred = (label: string): ScaleOptions => ({
  label,
  labelAnchor: "center",
  labelArrow: "none",
});

export const probabilityAxis = (label: string): ScaleOptions => ({
  domain: [0, 1],
  ticks: 5,
  tickFormat: (share: number) => formatPercent(share),
  ...centred(label),
});

/** Outcomes in rising order, each with the stretch of probability that it takes up. */
export function stacked({ scenarios }: Instance, outcomes: number[]) {
  let reached = 0;
  return [...outcomes.keys()]
    .sort((a, b) => outcomes[a]! - outcomes[b]!)
    .map((scenario) => {
      const from = reached;
      reached += scenarios[scenario]!.probability;
      return { scenario, from, to: reached, value: outcomes[scenario]! };
    });
}

/** Marks a share from 0 to 1, and lets a click on the chart pick another hundredth. */
export const cursor = (chosen: number) => [
  ruleX([chosen], { stroke: cssPaint("highlight"), strokeWidth: 3 }),
  ruleX(
    Array.from({ length: 101 }, (_, i) => ({ at: i / 100 })),
    pointerX({ x: "at", stroke: MUTED, strokeOpacity: 0.5 }),
  ),
];

/** Drawn again only when one of `inputs` changes. `pick` gets the datum under a click. */
export function chart<T>(
  label: string,
  inputs: unknown[],
  draw: DrawChart,
  pick?: (datum: T) => void,
) {
  return html`<twostage-chart
    label=${label}
    ?pickable=${!!pick}
    .draw=${guard([label, ...inputs], () => draw)}
    @chart-pick=${({ detail }: CustomEvent<T>) => pick?.(detail)}
  ></twostage-chart>`;
}

export function key(entries: Series[], as: "lines" | "dots" = "lines") {
  const sample = ({ colour, dash, broad, symbol }: Series) =>
    as === "dots" && symbol
      ? html`<span aria-hidden="true" style=${styleMap({ color: colour })}>${GLYPHS[symbol]}</span>`
      : html`<svg width="22" height="8" aria-hidden="true">
          <path
            d="M0 4H22"
            stroke=${colour}
            stroke-width=${broad ? 8 : 2}
            opacity=${broad ? 0.2 : 1}
            stroke-dasharray=${dash ?? "none"}
          />
        </svg>`;
  return html`<ul class="key small" aria-label="Key">
    ${entries.map((series) => html`<li>${sample(series)} ${series.name}</li>`)}
  </ul>`;
}

const MOST_ROWS = 200;

/** A chart's numbers. `cells` makes a row; only the columns in `words` are not numbers. */
export function table<T>(
  label: string,
  columns: string[],
  items: readonly T[],
  cells: (item: T, index: number) => unknown[],
  { words = [0], current = -1 } = {},
) {
  const kind = (column: number) => (words.includes(column) ? "" : "number");
  const shown = (content: unknown) =>
    typeof content === "number" || content === null ? numberText(content) : content;
  const cell = (content: unknown, column: number) =>
    column === 0
      ? html`<th scope="row">${shown(content)}</th>`
      : html`<td class=${kind(column)}>${shown(content)}</td>`;
  return html`<table aria-label=${label}>
      <thead>
        <tr>
          ${columns.map((name, i) => html`<th scope="col" class=${kind(i)}>${name}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${items.slice(0, MOST_ROWS).map(
          (item, i) =>
            html`<tr class=${i === current ? "current" : ""}>
              ${cells(item, i).map(cell)}
            </tr>`,
        )}
      </tbody>
    </table>
    ${items.length > MOST_ROWS ? html`<p class="small muted">The first ${MOST_ROWS} rows.</p>` : nothing}`;
}

export const folded = (store: Store, content: () => unknown, summary = "The chart as a table") =>
  fold(
    store,
    "chart-table",
    summary,
    () => html`<div class="scroll" tabindex="0" role="group" aria-label="Table">${content()}</div>`,
  );

/** What stands in for an answer that has not come, and why a query has failed. */
export function waiting<T>(query: Query<T>) {
  if (!query.error) return query.answer ? nothing : html`<p class="muted late">Working…</p>`;
  const retry = html`<button @click=${() => query.suspend()}>Try again</button>`;
  return html`<div class="notice error row apart">
    <p role="alert">${query.error.message}</p>
    ${isSolverFailure(query.error.code) ? retry : nothing}
  </div>`;
}

/** Says that an answer is not final. One button throughout, so that it keeps the focus. */
export function unfinished<T>(query: Query<T>, text: string) {
  return html`<div class="notice warning unfinished small">
    <p>${text}</p>
    <button
      @click=${() => (query.pending ? query.stop() : query.searchLonger())}
      ?hidden=${runsOnMainThread()}
    >
      ${query.pending ? html`${icon("stop")} Stop` : "Search longer"}
    </button>
  </div>`;
}

export function slider(
  label: string,
  shown: string,
  value: number,
  set: (value: number) => void,
  most = 1,
) {
  return html`<label class="field">
    <span>${label}: <strong>${shown}</strong></span>
    <input
      type="range"
      aria-label=${label}
      aria-valuetext=${shown}
      min="0"
      max=${most}
      step="0.01"
      .value=${live(String(value))}
      @input=${({ target }: { target: HTMLInputElement }) => set(target.valueAsNumber)}
    />
  </label>`;
}
