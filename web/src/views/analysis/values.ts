/** Wait-and-see, the best plan and the mean-value plan: on average, and scenario by scenario. */
import { dot, link, rectX, ruleX, text, type PlotOptions } from "@observablehq/plot";
import { html, nothing } from "lit";
import type { Analysis, Instance } from "#wasm/model";
import { formatNumber } from "../../format.ts";
import { segmented } from "../../ui/segmented.ts";
import { foresight } from "./foresight.ts";
import { outcomes } from "./outcomes.ts";
import { centred, chart, plansOf, SERIES, table, valueAxis, waiting, widest } from "./parts.ts";
import { withSense, type Compared } from "./parts.ts";
import type { Topic } from "./topic.ts";

const LABEL = "Expected values on one scale";

function draw({ optimum, intervals }: Analysis, plans: Compared[], instance: Instance) {
  const marginRight = widest(plans.map(({ value }) => formatNumber(value))) + 16;
  // A gap's name stands above its bar and runs away from the optimum.
  const gapName = (plan: Compared) => {
    const rightwards = (plan.gap === "EVPI") !== (instance.sense === "min");
    return text([plan], {
      x: optimum,
      y: "name",
      text: "gap",
      fill: plan.colour,
      fontWeight: 650,
      textAnchor: rightwards ? "start" : "end",
      dx: rightwards ? 6 : -6,
      dy: -13,
    });
  };
  const { colour } = SERIES.optimum;
  return {
    height: 28 + 28 * plans.length,
    marginTop: 10,
    marginBottom: 18,
    marginLeft: widest(plans.map(({ name }) => name)) + 14,
    marginRight,
    x: {
      ...valueAxis(plans.map(({ value }) => value)).scale,
      ticks: [],
      ...centred(withSense("Expected value", instance)),
    },
    y: { domain: plans.map(({ name }) => name), label: null, tickSize: 0, tickPadding: 10 },
    marks: [
      intervals && rectX([intervals.optimum], { x1: "0", x2: "1", fill: colour, opacity: 0.15 }),
      ruleX([optimum], { stroke: colour }),
      link(plans, {
        x1: optimum,
        x2: "value",
        y: "name",
        stroke: "colour",
        strokeWidth: 7,
        strokeOpacity: 0.4,
      }),
      dot(plans, { x: "value", y: "name", fill: "colour", symbol: "symbol", r: 6.5 }),
      plans.filter(({ gap }) => gap).map(gapName),
      text(plans, {
        y: "name",
        text: ({ value }: Compared) => formatNumber(value),
        frameAnchor: "right",
        dx: marginRight - 1,
        fontWeight: 600,
      }),
    ],
  } satisfies PlotOptions;
}

function definitions({ status, vss }: Analysis) {
  return html`<p class="small">
    <strong>Wait-and-see</strong> is told the scenario first, so no real plan can beat it.
    <strong>The mean-value plan</strong> chooses now as if every later weight were its average.
    ${status === "optimal" && vss === 0 ? "Here that happens to be optimal." : nothing}
    ${vss === null ? "Here there is none: too few edges are available now or in every scenario." : nothing}
  </p>`;
}

export const valuesTopic: Topic = {
  name: "Values",
  question: "What is information worth?",
  lead: "The best plan lies between one that knows the future and one that goes by averages.",
  render({ store, analysis, findings }) {
    const { instance } = store.state;
    const { meanValueFirst } = analysis;
    const plans = plansOf(analysis);
    const { id, name } = plans.find(({ id }) => id === store.state.compared) ?? SERIES.optimum;
    const foreseen = id === "foresight" ? findings.foresight(analysis) : undefined;
    const options = plans.map(({ id, name }) => [id, name] as const);
    return {
      panel: html`<div>
          ${chart(LABEL, [analysis], () => draw(analysis, plans, instance))}
          <div class="visually-hidden">
            ${table(LABEL, ["Plan", "Expected value"], plans, ({ name, value }) => [name, value])}
          </div>
        </div>
        ${definitions(analysis)} ${outcomes(store, analysis)}`,
      controls: html`${segmented("Plan shown", options, id, (compared) => store.update({ compared }))}
      ${foreseen?.error ? waiting(foreseen) : nothing}`,
      pictured: id === "mean" ? { title: name, source: meanValueFirst! } : undefined,
      stage: foreseen?.answer && foresight(store, analysis, foreseen.answer),
    };
  },
};
