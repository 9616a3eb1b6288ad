/** What a plan made from a sample promises, against what it earns, as the sample grows. */
import { dot, line, ruleX, ruleY, type PlotOptions } from "@observablehq/plot";
import { html, nothing } from "lit";
import type { Estimate, Instance, ScenarioModel } from "#wasm/model";
import { formatCount, formatNumber, formatPercent } from "../../format.ts";
import { cssPaint } from "../../scene/palette.ts";
import { selectField } from "../../ui/choices.ts";
import type { SampleSizes } from "./findings.ts";
import { centred, chart, folded, key, MUTED, pen, range, SERIES, table } from "./parts.ts";
import { unfinished, valueAxis, waiting, withSense, type Series } from "./parts.ts";
import type { Context, Rendered, Topic } from "./topic.ts";

/** Promise and result agree once they are within this share of each other. */
const CLOSE = 0.02;

const LINES = {
  promised: { name: "Promised by the sample", colour: cssPaint("ink"), dash: "6 4" },
  earned: { name: "Got on fresh scenarios", colour: SERIES.optimum.colour },
} satisfies Record<string, Series>;
const OPTIMUM: Series = { name: "True optimum", colour: MUTED, dash: "2 3" };

const SOURCES: { name: string; model?: ScenarioModel }[] = [
  { name: "These scenarios, as a history" },
  ...[0.1, 0.3, 0.6].map((spread) => ({
    name: `Noise of ${formatPercent(spread)} round today's weights`,
    model: { noise: "lognormal" as const, spread },
  })),
];

function draw(instance: Instance, rows: SampleSizes, optimum: number[]): PlotOptions {
  const series = (["promised", "earned"] as const).map((id, lane) => ({
    look: LINES[id],
    dx: 6 * lane - 3,
    points: rows.flatMap((row) => (row[id] ? [{ ...row[id], size: row.size }] : [])),
  }));
  const ends = series.flatMap(({ points }) => points.flatMap(({ low, high }) => [low, high]));
  const { scale, room } = valueAxis([...ends, ...optimum]);
  return {
    height: 250,
    marginLeft: room,
    marginBottom: 38,
    x: {
      type: "point",
      domain: rows.map(({ size }) => size),
      ...centred("Scenarios in the sample"),
    },
    y: { ...scale, ticks: 5, label: withSense("Value", instance), labelArrow: "none" },
    marks: [
      ruleY(optimum, pen(OPTIMUM)),
      series.map(({ look, dx, points }) => [
        ruleX(points, { x: "size", y1: "low", y2: "high", dx, stroke: look.colour }),
        line(points, { x: "size", y: "mean", dx, ...pen(look, 2) }),
        dot(points, { x: "size", y: "mean", dx, r: 3, fill: look.colour }),
      ]),
    ],
  };
}

function conclusion(rows: SampleSizes): string {
  const agrees = ({ promised, earned, failed }: SampleSizes[number]) =>
    !!promised &&
    !!earned &&
    failed === 0 &&
    Math.abs(promised.mean - earned.mean) <= CLOSE * Math.abs(earned.mean);
  const enough = rows.find((_, i) => rows.slice(i).every(agrees));
  const within = `within ${formatPercent(CLOSE)} of what it promises`;
  const { size, failed } = enough ?? rows.at(-1)!;
  const count = formatCount(size, "scenario");
  if (enough) return `Here ${count} will do: from there on, a plan gets ${within}.`;
  if (failed > 0)
    return `Here ${count} are not enough: some plans still meet a scenario that they cannot complete.`;
  return `Here it takes more than ${count} for a plan to get ${within}.`;
}

const withInterval = (estimate: Estimate | null) =>
  estimate && `${formatNumber(estimate.mean)} (${range([estimate.low, estimate.high])})`;

export class SamplingTopic implements Topic {
  readonly name = "Sample size";
  readonly question = "How many scenarios are enough?";
  readonly lead = "A plan made from a few scenarios fits their luck, and promises too much.";
  #source?: number;

  render({ store, analysis, findings, refresh }: Context): Rendered {
    const { instance } = store.state;
    const source = this.#source ?? (instance.scenarios.length > 1 ? 0 : 2);
    const { model } = SOURCES[source]!;
    const choose = (index: number) => {
      this.#source = index;
      refresh();
    };
    const query = findings.sampleSizes(model);
    const options = SOURCES.map(({ name }, index) => [index, name] as const);
    const control = selectField("Draw scenarios from", options, source, choose);
    const pictured = { title: SERIES.optimum.name, instance, source: analysis.first };
    const rows = query.answer;
    const optimum = !model && analysis.status === "optimal" ? [analysis.optimum] : [];
    if (!rows?.some(({ promised }) => promised)) {
      const none = rows && !query.pending ? html`<p>No sample had a plan.</p>` : nothing;
      return { panel: html`${control} ${waiting(query)} ${none}`, pictured };
    }

    const label = "Promise and result against the size of the sample";
    const columns = ["Scenarios", "Promised", "Got", "Samples", "Failed"];
    const cells = ({ size, promised, earned, repeats, failed }: SampleSizes[number]) => [
      size,
      withInterval(promised),
      withInterval(earned),
      repeats,
      failed,
    ];
    const hurried = rows.some(({ proven, repeats }) => !proven || repeats < 10);
    const panel = html`${control} ${chart(label, [rows], () => draw(instance, rows, optimum))}
      ${key([LINES.promised, LINES.earned, ...optimum.map(() => OPTIMUM)])} ${waiting(query)}
      <p role="status" aria-busy=${query.pending}>
        <strong>${query.pending ? "Sampling…" : conclusion(rows)}</strong>
      </p>
      ${hurried ? unfinished(query, "Time was short: the samples are few, or their plans unproven.") : nothing}
      <p class="small muted">
        Each point is the mean over many samples of that size. Its bar is a 95% confidence interval.
      </p>
      ${folded(table(label, columns, rows, cells))}`;
    return { panel, pictured };
  }
}
