/** The frontier of expected value against the worst outcomes, and one plan's outcomes. */
import { dot, line, pointer, rect, ruleY, text, type PlotOptions } from "@observablehq/plot";
import { html, nothing } from "lit";
import type { Frontier, FrontierPoint, Instance } from "#wasm/model";
import { formatNumber, formatPercent } from "../../format.ts";
import { cssPaint } from "../../scene/palette.ts";
import { riskName, riskOf, tailName } from "../../state/risk.ts";
import type { Store } from "../../state/store.ts";
import { same } from "../../ui/words.ts";
import { centred, chart, edgeList, folded, key, MUTED, pen, probabilityAxis } from "./parts.ts";
import { SERIES, slider, stacked, table, unfinished, valueAxis, waiting } from "./parts.ts";
import { weightFor } from "./weight-for.ts";
import { upright, withSense, type Series } from "./parts.ts";
import type { Topic } from "./topic.ts";

const USUAL_TAIL = 0.2;
const MOST_NUMBERED = 12;
const EXPECTED: Series = { name: "Expected", colour: SERIES.optimum.colour };
const TAIL_MEAN: Series = { name: "Mean of the shaded", colour: cssPaint("ink"), dash: "5 3" };

const tailLabel = (tail: number) => (tail === 0 ? "Worst case" : `Mean of ${tailName(tail)}`);

function drawFrontier(
  instance: Instance,
  { points }: Frontier,
  chosen: FrontierPoint,
  tail: number,
) {
  const across = valueAxis(points.map(({ expected }) => expected));
  const frame = upright(
    points.map((point) => point.tail),
    tailLabel(tail),
    180,
  );
  const at = { x: "expected", y: "tail" };
  const numbers = points.length <= MOST_NUMBERED ? points : [];
  return (width: number): PlotOptions => ({
    ...frame,
    x: {
      ...across.scale,
      ticks: Math.min(5, (width - frame.marginLeft) / (across.room + 30)),
      ...centred(withSense("Expected value", instance)),
    },
    marks: [
      line(points, { ...at, stroke: MUTED, strokeOpacity: 0.5 }),
      dot([chosen], { ...at, r: 13, fill: cssPaint("highlight") }),
      dot(points, { ...at, r: numbers.length > 0 ? 9 : 4, fill: SERIES.optimum.colour }),
      text(numbers, { ...at, text: (_, i) => i + 1, fill: cssPaint("surface"), fontWeight: 650 }),
      dot(points, pointer({ ...at, r: 13, stroke: MUTED })),
    ],
  });
}

/** A bar for each scenario, the worst first, as wide as it is likely. */
function drawOutcomes(instance: Instance, point: FrontierPoint, all: FrontierPoint[]): PlotOptions {
  const rising = stacked(instance, point.outcomes);
  const bars =
    instance.sense === "min"
      ? rising.map((bar) => ({ ...bar, from: 1 - bar.to, to: 1 - bar.from }))
      : rising;
  // One axis for all the plans, so that they can be compared.
  const frame = upright(
    all.flatMap(({ outcomes }) => outcomes),
    "Outcome",
    150,
  );
  const [floor] = frame.y.domain as [number, number];
  const share = point.inTail.reduce((sum, part) => sum + part, 0);
  const shaded = bars.filter(({ from }) => from < share - 1e-9);
  const shape = { x1: "from", x2: "to", y1: floor, y2: "value" };
  return {
    ...frame,
    x: probabilityAxis("Scenarios by probability, the worst first"),
    marks: [
      rect(bars, { ...shape, fill: cssPaint("idle"), insetRight: bars.length > 40 ? 0 : 1 }),
      rect(
        shaded.map((bar) => ({ ...bar, to: Math.min(bar.to, share) })),
        { ...shape, fill: MUTED },
      ),
      ruleY([point.expected], pen(EXPECTED, 2)),
      ruleY([point.tail], pen(TAIL_MEAN, 2)),
    ],
  };
}

function commentary({ points, proven }: Frontier, chosen: FrontierPoint, tail: number): string {
  const usual = points[0]!;
  const worst = tailName(tail);
  if (points.length === 1) {
    return `One plan is ${proven ? "best" : "the best found"} both on average and for ${worst}: there is nothing to trade.`;
  }
  if (chosen === usual) {
    return `Plan 1 is the best on average. The others do better in ${worst}, at a price: click one.`;
  }
  const change = (field: "expected" | "tail") =>
    formatNumber(Math.abs(chosen[field] - usual[field]));
  return `Against plan 1, the best on average, plan ${points.indexOf(chosen) + 1} gives up ${change("expected")} on average and is ${change("tail")} better in ${worst}.`;
}

/** The solver's plan if it is this point, so that of equal plans every view shows the same. */
function solvedAs({ state }: Store, { expected, tail }: FrontierPoint): number[] | undefined {
  const { result } = state.solution;
  const weight = riskOf(state)?.weight ?? 0;
  const objective = (1 - weight) * expected + weight * tail;
  return result && same(result.value, expected) && same(result.objective, objective)
    ? result.first
    : undefined;
}

/** The chart has no choices of its own: its slider and its plans set "Plan for". */
export const riskTopic: Topic = {
  name: "Risk",
  question: "Is this plan safe?",
  lead: "A plan can give up a little on average to do better when things go badly.",
  render({ store, findings }) {
    const { state } = store;
    const { instance } = state;
    if (instance.scenarios.length === 1) {
      return { panel: html`<p>With one scenario nothing is uncertain, so there is no risk.</p>` };
    }
    const tail = state.tail < 1 ? state.tail : USUAL_TAIL;
    const weight = riskOf(state)?.weight ?? 0;
    const setTail = (tail: number) => store.update({ tail, riskWeight: weight });
    const query = findings.frontier(tail);
    const control = slider("Guard against", tailName(tail), tail, setTail, 0.99);
    const frontier = query.answer;
    if (!frontier) return { panel: html`${control} ${waiting(query)}` };

    const { points, ends } = frontier;
    const chosen = points.find(({ to }) => weight <= to) ?? points[0]!;
    const index = points.indexOf(chosen);
    const solved = solvedAs(store, chosen);
    const pick = (point: FrontierPoint) =>
      store.update({
        tail,
        riskWeight: weightFor(point, ends),
        ...(state.algorithm !== "exact" && { algorithm: "exact", algorithmChosen: false }),
      });
    const carry = () => {
      if (!solved) pick(chosen);
      store.showView("solve");
    };
    const label = "The frontier of risk";
    const columns = ["Plan", "Chosen now", "Expected", tailLabel(tail), "Best for weights"];
    const row = (point: FrontierPoint, i: number) => [
      html`<button
        aria-pressed=${point === chosen}
        aria-label="Plan ${i + 1}"
        @click=${() => pick(point)}
      >
        ${i + 1}
      </button>`,
      edgeList(instance, point.first),
      point.expected,
      point.tail,
      `${formatPercent(point.from)} to ${formatPercent(point.to)}`,
    ];
    const panel = html`${control} ${waiting(query)}
      ${chart(label, [frontier, chosen], drawFrontier(instance, frontier, chosen, tail), pick)}
      ${frontier.proven ? nothing : unfinished(query, "There may be better plans than these.")}
      <p class="small" role="status">${commentary(frontier, chosen, tail)}</p>
      ${chart(`The outcomes of plan ${index + 1}`, [chosen], () => drawOutcomes(instance, chosen, points))}
      ${key([EXPECTED, TAIL_MEAN])}
      ${folded(store, () => table(label, columns, points, row, { words: [0, 1], current: index }), "The plans as a table")}`;
    const title = `Plan ${index + 1}, for ${riskName(state)}`;
    const controls = state.controls.has("views")
      ? html`<button @click=${carry}>Open plan ${index + 1} in Solve</button>`
      : nothing;
    return { panel, controls, pictured: { title, source: solved ?? chosen.first } };
  },
};
