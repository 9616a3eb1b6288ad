/** What each plan comes to if one scenario comes true. */
import { dot, line, link, type PlotOptions } from "@observablehq/plot";
import { html, nothing } from "lit";
import type { Analysis, Instance } from "#wasm/model";
import { formatNumber, formatPercent, scenarioName, shorten } from "../../format.ts";
import { scenarioTitle } from "../../scene/legend.ts";
import { chart, folded, key, MUTED, pen, SERIES, table } from "./parts.ts";
import { centred, probabilityAxis, stacked, valueAxis, widest } from "./parts.ts";
import type { Topic } from "./topic.ts";

type Outcomes = Analysis["outcomes"];

const PLANS = ["waitAndSee", "optimum", "meanValuePlan"] as const;
/** Up to this many scenarios have a row each; of more, the distribution is drawn. */
const MOST_ROWS = 12;

/** The plans that exist. */
const plansOf = (outcomes: Outcomes) =>
  PLANS.flatMap((plan) => (outcomes[plan] ? [{ ...SERIES[plan], totals: outcomes[plan] }] : []));

type Plans = ReturnType<typeof plansOf>;

const axisOf = (plans: Plans) => valueAxis(plans.flatMap(({ totals }) => totals));

function drawRows({ scenarios }: Instance, plans: Plans, width: number): PlotOptions {
  const rows = [...scenarios.keys()];
  const names = scenarios.map(
    ({ name, probability }) =>
      `${shorten(name, width < 420 ? 11 : 18)} (${formatPercent(probability)})`,
  );
  const { scale, room } = axisOf(plans);
  const marginLeft = widest(names) + 14;
  const across = (s: number) => plans.map(({ totals }) => totals[s]!);
  return {
    height: 44 + (rows.length > 5 ? 32 : 46) * rows.length,
    marginTop: 4,
    marginBottom: 40,
    marginLeft,
    x: {
      ...scale,
      ticks: Math.min(6, (width - marginLeft) / (room + 30)),
      ...centred("Total, now and later"),
    },
    y: { type: "point", domain: rows, tickFormat: (s: number) => names[s], tickSize: 0 },
    marks: [
      link(rows, {
        x1: (s: number) => Math.min(...across(s)),
        x2: (s: number) => Math.max(...across(s)),
        y: rows,
        stroke: MUTED,
        strokeOpacity: 0.18,
        strokeWidth: 26,
        strokeLinecap: "round",
      }),
      // Outcomes are often equal, so each plan keeps to a lane of its own.
      plans.map(({ totals, colour, symbol }, lane) =>
        dot(rows, { x: totals, y: rows, dy: 8.5 * (lane - 1), r: 4.5, fill: colour, symbol }),
      ),
    ],
  };
}

/** Each plan's outcomes in rising order, each as wide as it is likely. */
function drawDistribution(instance: Instance, plans: Plans): PlotOptions {
  const steps = (totals: number[]) =>
    stacked(instance, totals).flatMap(({ from, to, value }) => [from, to].map((at) => [at, value]));
  const { scale, room } = axisOf(plans);
  return {
    height: 250,
    marginLeft: room,
    marginBottom: 40,
    x: probabilityAxis("Chance of a total no greater"),
    y: { ...scale, ticks: 5, label: "Total, now and later", labelArrow: "none" },
    marks: plans.map((plan) => line(steps(plan.totals), pen(plan, 2))),
  };
}

function commentary(instance: Instance, { optimum, meanValuePlan }: Outcomes) {
  const { scenarios, sense } = instance;
  const possible = [...scenarios.keys()].filter((s) => scenarios[s]!.probability > 0);
  const ranked = possible.sort((a, b) => optimum[a]! - optimum[b]!);
  const [low, high] = [ranked[0]!, ranked.at(-1)!];
  const at = (s: number) =>
    `${formatNumber(optimum[s]!)} (${shorten(scenarioName(instance, s), 24)})`;
  const spread =
    formatNumber(optimum[low]!) === formatNumber(optimum[high]!)
      ? `The best plan comes to ${formatNumber(optimum[low]!)} whatever happens.`
      : `The best plan comes to between ${at(low)} and ${at(high)}.`;
  const lead = (s: number) =>
    (sense === "min" ? -1 : 1) * ((meanValuePlan ?? optimum)[s]! - optimum[s]!);
  const chance = possible
    .filter((s) => lead(s) > 1e-9 * Math.abs(optimum[s]!))
    .reduce((sum, s) => sum + scenarios[s]!.probability, 0);
  const caveat = `It is best only on average: with probability ${formatPercent(chance)} the mean-value plan turns out better.`;
  return html`<p class="small">${spread} ${chance > 0 ? caveat : nothing}</p>`;
}

export const outcomesTopic = (): Topic => ({
  name: "Outcomes",
  question: "How could it turn out?",
  lead: "An outcome is all that a plan comes to, now and later, if one scenario comes true.",
  render({ store, analysis: { outcomes } }) {
    const { instance } = store.state;
    const few = instance.scenarios.length <= MOST_ROWS;
    const label = "Outcome by scenario";
    const series = plansOf(outcomes);
    const panel = html`${chart(label, [outcomes], (width) =>
      few ? drawRows(instance, series, width) : drawDistribution(instance, series),
    )}
    ${key(series, few ? "dots" : "lines")} ${commentary(instance, outcomes)}
    ${folded(
      table(label, ["Scenario", ...series.map(({ name }) => name)], instance.scenarios, (_, s) => [
        scenarioTitle({ instance }, s),
        ...series.map(({ totals }) => totals[s]),
      ]),
    )}`;
    return { panel };
  },
});
