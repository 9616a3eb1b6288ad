/** What each plan comes to if one scenario comes true. */
import { dot, line, link, type PlotOptions } from "@observablehq/plot";
import { html, nothing } from "lit";
import type { Analysis, Instance } from "#wasm/model";
import { formatNumber, formatPercent, scenarioName } from "../../format.ts";
import { scenarioTitle } from "../../scene/legend.ts";
import type { Store } from "../../state/store.ts";
import { difference } from "../../ui/words.ts";
import { centred, chart, folded, key, MUTED, pen, plansOf, probabilityAxis } from "./parts.ts";
import { stacked, table, upright, valueAxis, widest, type Compared } from "./parts.ts";

const LABEL = "Outcome by scenario";
const AXIS = "Total, now and later";
/** Up to this many scenarios have a row each; of more, the distribution is drawn. */
const MOST_ROWS = 12;

function drawRows(instance: Instance, plans: Compared[], width: number): PlotOptions {
  const { scenarios } = instance;
  const rows = [...scenarios.keys()];
  const names = scenarios.map(
    ({ probability }, s) =>
      `${scenarioName(instance, s, width < 420 ? 11 : 18)} (${formatPercent(probability)})`,
  );
  const { scale, room } = valueAxis(plans.flatMap(({ totals }) => totals));
  const marginLeft = widest(names) + 14;
  const across = (s: number) => plans.map(({ totals }) => totals[s]!);
  return {
    height: 40 + 32 * rows.length,
    marginTop: 4,
    marginBottom: 36,
    marginLeft,
    x: {
      ...scale,
      ticks: Math.min(6, (width - marginLeft) / (room + 30)),
      ...centred(AXIS),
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
function drawDistribution(instance: Instance, plans: Compared[]): PlotOptions {
  const steps = (totals: number[]) =>
    stacked(instance, totals).flatMap(({ from, to, value }) => [from, to].map((at) => [at, value]));
  return {
    ...upright(
      plans.flatMap(({ totals }) => totals),
      AXIS,
      200,
    ),
    x: probabilityAxis("Chance of a total no greater"),
    marks: plans.map((plan) => line(steps(plan.totals), pen(plan, 2))),
  };
}

function commentary(instance: Instance, { optimum, meanValuePlan }: Analysis["outcomes"]) {
  const { scenarios, sense } = instance;
  const possible = [...scenarios.keys()].filter((s) => scenarios[s]!.probability > 0);
  const ranked = possible.sort((a, b) => optimum[a]! - optimum[b]!);
  const [low, high] = [ranked[0]!, ranked.at(-1)!];
  const at = (s: number) => `${formatNumber(optimum[s]!)} (${scenarioName(instance, s, 24)})`;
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

export function outcomes(store: Store, analysis: Analysis) {
  const { instance } = store.state;
  const few = instance.scenarios.length <= MOST_ROWS;
  const plans = plansOf(analysis);
  const { waitAndSee, optimum } = analysis.outcomes;
  const columns = ["Scenario", ...plans.map(({ name }) => name), "Cost of not knowing"];
  const cells = (_: unknown, s: number) => [
    scenarioTitle({ instance }, s),
    ...plans.map(({ totals }) => totals[s]),
    Math.abs(difference(waitAndSee[s]!, optimum[s]!)),
  ];
  return html`${chart(LABEL, [analysis], (width) =>
    few ? drawRows(instance, plans, width) : drawDistribution(instance, plans),
  )}
  ${key(plans, few ? "dots" : "lines")} ${commentary(instance, analysis.outcomes)}
  ${folded(store, () => table(LABEL, columns, instance.scenarios, cells))}`;
}
