/** Wait-and-see, the best plan, the mean-value plan and the algorithms on one scale. */
import { dot, link, rectX, ruleX, text, type PlotOptions } from "@observablehq/plot";
import { html, nothing } from "lit";
import type { Analysis, Instance } from "#wasm/model";
import { ALGORITHMS, formatNumber } from "../../format.ts";
import { cssPaint } from "../../scene/palette.ts";
import type { Approximations } from "./findings.ts";
import { centred, chart, SERIES, table, valueAxis, waiting, widest } from "./parts.ts";
import { withSense, type Series } from "./parts.ts";
import type { Topic } from "./topic.ts";

type Row = Series & { value: number; gap?: string };

function rowsOf(analysis: Analysis, approximations: Approximations = []): Row[] {
  const rows = [
    { ...SERIES.waitAndSee, value: analysis.waitAndSee, gap: "EVPI" },
    { ...SERIES.optimum, value: analysis.optimum },
    { ...SERIES.meanValuePlan, value: analysis.meanValuePlan, gap: "VSS" },
    ...approximations.map(({ algorithm, value }) => ({
      name: ALGORITHMS[algorithm].name,
      colour: cssPaint("idle"),
      value,
    })),
  ];
  return rows.filter((row): row is Row => row.value !== null);
}

function draw({ optimum, intervals }: Analysis, rows: Row[], instance: Instance, width: number) {
  const least = instance.sense === "min";
  const { scale, room } = valueAxis(rows.map(({ value }) => value));
  const marginLeft = widest(rows.map(({ name }) => name)) + 14;
  const marginRight = widest(rows.map(({ value }) => formatNumber(value))) + 16;
  const gaps = rows.filter(({ gap }) => gap);
  const ticks = Math.min(6, (width - marginLeft - marginRight) / (room + 30));
  // A gap's name stands above its bar and runs away from the optimum, so the two never meet.
  const gapName = (row: Row, rightwards: boolean) =>
    text([row], {
      x: optimum,
      y: "name",
      text: "gap",
      fill: row.colour,
      fontWeight: 650,
      textAnchor: rightwards ? "start" : "end",
      dx: rightwards ? 6 : -6,
      dy: -14,
    });
  return {
    height: 52 + 33 * rows.length,
    marginTop: 12,
    marginBottom: 40,
    marginLeft,
    marginRight,
    x: {
      ...scale,
      ticks,
      ...centred(withSense("Expected value", instance)),
    },
    y: { domain: rows.map(({ name }) => name), label: null, tickSize: 0, tickPadding: 10 },
    marks: [
      intervals &&
        rectX([intervals.optimum], {
          x1: "0",
          x2: "1",
          fill: SERIES.optimum.colour,
          opacity: 0.15,
        }),
      ruleX([optimum], { stroke: SERIES.optimum.colour }),
      link(rows, {
        x1: optimum,
        x2: "value",
        y: "name",
        stroke: "colour",
        strokeWidth: ({ gap }: Row) => (gap ? 7 : 1.5),
        strokeOpacity: 0.4,
      }),
      dot(rows, {
        x: "value",
        y: "name",
        fill: "colour",
        symbol: ({ symbol }: Row) => symbol ?? "circle",
        r: ({ symbol }: Row) => (symbol ? 6.5 : 4.5),
      }),
      gaps.map((row, i) => gapName(row, (i === 0) !== least)),
      text(rows, {
        y: "name",
        text: ({ value }: Row) => formatNumber(value),
        frameAnchor: "right",
        dx: marginRight - 1,
        fontWeight: 600,
      }),
    ],
    r: { type: "identity" },
  } satisfies PlotOptions;
}

export const scaleTopic = (): Topic => ({
  name: "Values",
  question: "What is information worth?",
  lead: "The best plan lies between one that knows the future and one that goes by averages.",
  render({ store, analysis, findings }) {
    const approximations = findings.approximations();
    const rows = rowsOf(analysis, approximations.answer);
    const proven = analysis.status === "optimal";
    const label = "Expected values on one scale";
    const panel = html`${chart(label, [analysis, approximations.answer], (width) =>
        draw(analysis, rows, store.state.instance, width),
      )}
      ${waiting(approximations)}
      <div class="visually-hidden">
        ${table(label, ["Plan", "Expected value"], rows, (row) => [row.name, row.value])}
      </div>
      <p class="small">
        <strong>Wait-and-see</strong> is told the scenario before it chooses anything, so no real
        plan can beat it.
        ${proven && analysis.evpi === 0 ? "Here the best plan is as good: its first stage is right whatever happens." : nothing}
      </p>
      <p class="small">
        <strong>The mean-value plan</strong> chooses now as if every later weight were sure to be
        its average, and then makes the best of each scenario.
        ${proven && analysis.vss === 0 ? "Here that happens to be optimal." : nothing}
        ${analysis.vss === null ? "Here there is none: the edges that it can count on, those available now or in every scenario, are too few." : nothing}
      </p>`;
    return { panel };
  },
});
