/** What a plan made from a sample promises, against what it earns, as the sample grows. */
import { areaY, dot, line, ruleX, ruleY, type PlotOptions } from "@observablehq/plot";
import { html, nothing } from "lit";
import type { Estimate, Instance } from "#wasm/model";
import { formatNumber, formatPercent } from "../../format.ts";
import { cssPaint } from "../../scene/palette.ts";
import { selectField } from "../../ui/choices.ts";
import { conclusion } from "./enough.ts";
import type { SampleSizes } from "./findings.ts";
import { centred, chart, folded, key, MUTED, pen, range, SERIES, table } from "./parts.ts";
import { unfinished, upright, waiting, withSense, type Series } from "./parts.ts";
import type { Topic } from "./topic.ts";

const LINES = {
  promised: { name: "Promised by the sample", colour: cssPaint("ink"), dash: "6 4" },
  earned: { name: "Got on fresh scenarios", colour: SERIES.optimum.colour },
} satisfies Record<string, Series>;
const OPTIMUM: Series = { name: "True optimum", colour: MUTED, dash: "2 3" };
const MISS: Series = { name: "Usual error of a promise", colour: cssPaint("ink"), broad: true };

/** By the spread of their noise. */
const SOURCES = [0, 0.1, 0.3, 0.6].map((spread): [number, string] => [
  spread,
  spread
    ? `Noise of ${formatPercent(spread)} round today's weights`
    : "These scenarios, as a history",
]);

function draw(instance: Instance, rows: SampleSizes, optimum: number[]): PlotOptions {
  const series = (["promised", "earned"] as const).map((id, lane) => ({
    look: LINES[id],
    dx: 6 * lane - 3,
    points: rows.flatMap((row) => (row[id] ? [{ ...row[id], size: row.size }] : [])),
  }));
  const misses = rows.flatMap(({ size, earned, miss }) =>
    earned && miss ? { size, low: earned.mean - miss.mean, high: earned.mean + miss.mean } : [],
  );
  const spans = [...misses, ...series.flatMap(({ points }) => points)];
  const heights = [...spans.flatMap(({ low, high }) => [low, high]), ...optimum];
  return {
    ...upright(heights, withSense("Value", instance), 250),
    x: {
      type: "point",
      domain: rows.map(({ size }) => size),
      ...centred("Scenarios in the sample"),
    },
    marks: [
      areaY(misses, { x: "size", y1: "low", y2: "high", fill: MISS.colour, fillOpacity: 0.12 }),
      ruleY(optimum, pen(OPTIMUM)),
      series.map(({ look, dx, points }) => [
        ruleX(points, { x: "size", y1: "low", y2: "high", dx, stroke: look.colour }),
        line(points, { x: "size", y: "mean", dx, ...pen(look, 2) }),
        dot(points, { x: "size", y: "mean", dx, r: 3, fill: look.colour }),
      ]),
    ],
  };
}

const withInterval = (estimate: Estimate | null) =>
  estimate && `${formatNumber(estimate.mean)} (${range([estimate.low, estimate.high])})`;

export const samplingTopic: Topic = {
  name: "Sample size",
  question: "How many scenarios are enough?",
  lead: "A plan made from a few scenarios fits their luck, so what it promises is not what it gets.",
  render({ store, analysis, findings }) {
    const { instance, noise } = store.state;
    const spread = noise ?? (instance.scenarios.length > 1 ? 0 : 0.3);
    const query = findings.sampleSizes(spread);
    const control = selectField("Draw scenarios from", SOURCES, spread, (noise) =>
      store.update({ noise }),
    );
    const rows = query.answer;
    const optimum = !spread && analysis.status === "optimal" ? [analysis.optimum] : [];
    if (!rows?.some(({ promised }) => promised)) {
      const none = rows && !query.pending ? html`<p>No sample had a plan.</p>` : nothing;
      return { panel: html`${control} ${waiting(query)} ${none}` };
    }

    const label = "Promise and result against the size of the sample";
    const columns = ["Scenarios", "Promised", "Got", "Off by", "Samples", "Failed"];
    const cells = ({ size, promised, earned, miss, repeats, failed }: SampleSizes[number]) => [
      size,
      withInterval(promised),
      withInterval(earned),
      miss?.mean ?? null,
      repeats,
      failed,
    ];
    const hurried = rows.some(({ proven, repeats }) => !proven || repeats < 10);
    const panel = html`${control} ${chart(label, [rows], () => draw(instance, rows, optimum))}
      ${key([LINES.promised, LINES.earned, MISS, ...optimum.map(() => OPTIMUM)])} ${waiting(query)}
      <p role="status" aria-busy=${query.pending}>
        <strong>${query.pending ? "Sampling…" : conclusion(rows)}</strong>
      </p>
      ${hurried ? unfinished(query, "Time was short: the samples are few, or their plans unproven.") : nothing}
      <p class="small muted">
        A point is the mean of many samples, with a 95% confidence interval. High and low promises
        cancel in it, but not in the band.
      </p>
      ${folded(store, () => table(label, columns, rows, cells))}`;
    return { panel };
  },
};
