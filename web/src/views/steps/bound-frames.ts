/** A bound in the making: the scenarios solved apart, then prices that bring them to agree. */
import { html } from "lit";
import type { Apart, Instance } from "#wasm/model";
import { formatCount, formatNumber, formatPercent, scenarioName } from "../../format.ts";
import type { EdgeMark } from "../../scene/types.ts";
import { numberText } from "../../ui/number.ts";
import { equation, listOf, same, sumOf, weighted, wordsFor } from "../../ui/words.ts";
import { firstStageOnly, inScenario, marked } from "./pictures.ts";
import { numberQuestion } from "./question.ts";
import type { Frame, Go, Run } from "./script.ts";

const MOST_PANELS = 4;
const MOST_IN_PANELS = 200;
const MOST_LABELLED = 30;
/** A longer sum would push the bound out of sight. */
const MOST_PRICES_SUMMED = 2;

const nameOf = (instance: Instance, s: number) => scenarioName(instance, s, 20);
const signed = (price: number) => `${price > 0 ? "+" : "−"}${formatNumber(Math.abs(price), 3)}`;

/** A panel for each scenario if they are few, and in any case one picture of their votes. */
function pictures(instance: Instance, { plans, prices, disputed, shares }: Apart) {
  const contested = new Set(disputed);
  const possible = plans[instance.scenarios.findIndex(({ probability }) => probability > 0)]!;
  const votes = disputed.map((edge, i): [number, EdgeMark] => {
    const label =
      disputed.length <= MOST_LABELLED ? `${formatPercent(shares[i]!, 0)} now` : undefined;
    return [edge, { halo: "highlight", label }];
  });
  const panel = ({ first, second, outcome }: Apart["plans"][number], s: number) => {
    const edgeMarks = marked<number, EdgeMark>(disputed, { halo: "highlight" });
    const priced = [...prices[s]!.entries()].filter(([, price]) => price !== 0);
    for (const [edge, price] of priced.length <= MOST_PANELS ? priced : []) {
      edgeMarks.set(edge, { ...edgeMarks.get(edge), label: signed(price) });
    }
    return {
      title: `${nameOf(instance, s)} alone`,
      role: formatNumber(outcome),
      picture: { ...inScenario(instance, s, first, second), weights: false, edgeMarks },
    };
  };
  const few = plans.length <= MOST_PANELS && instance.edges.length <= MOST_IN_PANELS;
  return {
    picture: {
      plan: few
        ? { first: possible.first, second: plans.map(({ second }) => second) }
        : firstStageOnly(possible.first.filter((edge) => !contested.has(edge))),
      weights: false,
      edgeMarks: new Map(votes),
    },
    panels: few ? plans.map(panel) : undefined,
    key: disputed.length ? { highlight: "Taken now by some scenarios only" } : {},
  } satisfies Partial<Frame>;
}

function boundSum({ instance, risk }: Run, { plans, bound }: Apart): string {
  const terms = plans.map(({ outcome }, s) =>
    weighted(instance.scenarios[s]!.probability, outcome),
  );
  return equation("bound", risk ? `their score for ${risk}` : sumOf(terms), formatNumber(bound));
}

/** Where a round leaves the proof of the plan in hand, if there is one. */
function standing({ instance }: Run, { bound, disputed, plans }: Apart, best?: number): string {
  const words = wordsFor(instance);
  if (best !== undefined && same(bound, best)) {
    return "The bound meets the plan in hand, so that plan is the best.";
  }
  if (!disputed.length) return "They agree on the first stage, which points to a better plan.";
  const dispute = `They disagree about taking ${words.edges(disputed)} now`;
  if (disputed.length > 1) return `${dispute}.`;
  const takers = [...plans.keys()].filter((s) => plans[s]!.first.includes(disputed[0]!));
  return `${dispute}: only ${listOf(takers, (s) => nameOf(instance, s))} would.`;
}

export function apartFrame(run: Run, apart: Apart, best?: number): Frame {
  const { instance, risk } = run;
  const totals = listOf(
    [...apart.plans.entries()],
    ([s, { outcome }]) => `${formatNumber(outcome)} in ${nameOf(instance, s)}`,
  );
  const cheat =
    "For a bound, let each scenario cheat: solve it alone, with a first stage of its own.";
  const shown = pictures(instance, apart);
  return {
    sentence:
      `${cheat} No real plan does better in any scenario` +
      `${risk ? ", so none beats the score of these totals" : ""}. ${standing(run, apart, best)}`,
    working: [boundSum(run, apart)],
    ...shown,
    question:
      shown.panels && !risk
        ? numberQuestion(
            `${cheat} The totals are ${totals}. What is their expected value?`,
            apart.bound,
          )
        : undefined,
  };
}

/** The edge whose prices differ the most. */
function dearest({ prices }: Apart): number {
  const sizes = prices[0]!.map((_, edge) =>
    prices.reduce((most, own) => Math.max(most, Math.abs(own[edge]!)), 0),
  );
  return sizes.reduce((best, size, edge) => (size > sizes[best]! ? edge : best), 0);
}

/** `opening` is whether these are the first prices shown. */
export function priceFrame(run: Run, apart: Apart, opening: boolean, best?: number): Frame {
  const { instance } = run;
  const edge = dearest(apart);
  const terms = apart.prices.map((own, s) =>
    weighted(instance.scenarios[s]!.probability, own[edge]!),
  );
  const start = opening
    ? "Put a price on each disputed edge: worse now for the scenarios that took it, and better " +
      "for the rest. The prices average 0, so no real plan's value changes. Then solve apart again."
    : `Solve them apart, move the prices, and repeat. After ${formatCount(apart.round, "round")} ` +
      "the bound is tighter.";
  return {
    sentence: `${start} ${standing(run, apart, best)}`,
    working: [
      ...(opening && terms.length <= MOST_PRICES_SUMMED
        ? [equation(`prices of ${wordsFor(instance).edge(edge)}`, sumOf(terms), "0")]
        : []),
      boundSum(run, apart),
    ],
    ...pictures(instance, apart),
  };
}

/** The rounds that are known at a moment. The first of them is told at the moment `from`. */
export function roundTable(rounds: Apart[], from: number, at: number, go: Go) {
  const row = ({ round, bound, disputed }: Apart, i: number) =>
    html`<tr class=${from + i === at ? "current" : ""}>
      <th scope="row">${round ? `After round ${round}` : "None"}</th>
      ${[disputed.length, bound].map(
        (value) =>
          html`<td class="number cell" @click=${() => go(from + i)}>
            ${from + i <= at ? numberText(value) : ""}
          </td>`,
      )}
    </tr>`;
  return html`<table aria-label="Bounds from solving apart">
    <thead>
      <tr>
        <th scope="col">Prices</th>
        <th scope="col" class="number">Disputes</th>
        <th scope="col" class="number">Bound</th>
      </tr>
    </thead>
    <tbody>
      ${rounds.map(row)}
    </tbody>
  </table>`;
}
