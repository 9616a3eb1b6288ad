/** The plans S¹, S² and S³ that an approximation builds and compares. */
import { html, nothing } from "lit";
import type { ApproximationStep, Instance, PlanNumber } from "#wasm/model";
import { formatNumber, formatPercent, scenarioName, shorten } from "../../format.ts";
import type { Plan } from "../../scene/types.ts";
import { difference, equation, listOf, operand, sumOf } from "../../ui/words.ts";
import { weighted, wordsFor } from "../../ui/words.ts";
import { marked } from "./pictures.ts";
import type { Frame, Go } from "./script.ts";

export type StepOf<Kind> = Extract<ApproximationStep, { kind: Kind }>;

export interface Candidate extends Plan {
  number: PlanNumber;
  first: number[];
  second: number[][];
  /** What each scenario adds, if they are completed one by one. */
  added: number[];
  /** Absent if the trace ends before the plan is whole. */
  total?: StepOf<"candidate"> & { moment: number };
}

/** Larger graphs cannot be told apart in small panels, so only the best plan is drawn. */
const MOST_IN_PANELS = 2000;
const NAMES = { 1: "S¹", 2: "S²", 3: "S³" };
const ROLES = { 1: "commit", 2: "wait", 3: "commit to less" };

export const planName = ({ number }: Candidate): string => NAMES[number];

export function completionFrame(
  instance: Instance,
  { first }: Candidate,
  { scenario, edges, weight }: StepOf<"complete">,
): Frame {
  const words = wordsFor(instance);
  const name = shorten(scenarioName(instance, scenario), 28);
  const chance = formatPercent(instance.scenarios[scenario]!.probability);
  const outcome = !edges.length
    ? `no edge ${first.length ? "that still fits " : ""}is worth adding`
    : first.length
      ? `the best addition to the first stage is ${words.edges(edges)}`
      : `with nothing chosen yet, the ${words.best} ${words.solution} is ${words.edges(edges)}`;
  const weights = edges.map((edge) => operand(instance.edges[edge]!.second[scenario]!));
  return {
    sentence: `If scenario ${name} comes (${chance}), ${outcome}.`,
    working: edges.length ? [equation("weight added", sumOf(weights), formatNumber(weight))] : [],
    picture: {
      scenario,
      plan: { first, second: instance.scenarios.map((_, s) => (s === scenario ? edges : [])) },
      edgeMarks: marked(edges, { halo: "highlight" }),
    },
    key: edges.length ? { highlight: `Added in ${name}` } : {},
  };
}

export function candidateFrame(instance: Instance, plan: Candidate): Frame {
  const { firstWeight, value } = plan.total!;
  const words = wordsFor(instance);
  const name = planName(plan);
  const fixed = plan.second[0] ?? [];
  const later = plan.added.length
    ? "lets each scenario add its own edges, which count by its probability"
    : fixed.length
      ? `adds ${words.edges(fixed)} later whatever happens, so mean weights count there`
      : "adds nothing later, so the scenario makes no difference";
  const terms = plan.added.length
    ? plan.added.map((weight, s) => weighted(instance.scenarios[s]!.probability, weight))
    : [operand(difference(value, firstWeight))];
  return {
    sentence: `${name} takes ${words.edges(plan.first)} now, and ${later}.`,
    working: [equation(name, sumOf([formatNumber(firstWeight), ...terms]), formatNumber(value))],
    picture: { plan },
    value: [value, `of ${name}`],
  };
}

export function comparisonFrame(instance: Instance, plans: Candidate[], best: Candidate): Frame {
  const { lead, max } = wordsFor(instance);
  const valueOf = (plan: Candidate) => plan.total!.value;
  const others = plans.filter((plan) => plan !== best);
  const against = listOf(others, (other) => {
    const margin = lead(valueOf(best), valueOf(other));
    const name = planName(other);
    return margin ? `beats ${name} by ${formatNumber(margin)}` : `ties with ${name}`;
  });
  const values = plans.map((plan) => formatNumber(valueOf(plan)));
  return {
    sentence: `Now the plans meet: ${planName(best)} ${against}.`,
    working: [`${max}(${values.join(", ")}) = ${formatNumber(valueOf(best))}`],
    picture: { plan: best, weights: false },
    panels:
      instance.edges.length > MOST_IN_PANELS
        ? undefined
        : plans.map((plan, i) => ({
            title: `${planName(plan)} = ${values[i]}`,
            role: ROLES[plan.number],
            picture: { plan, weights: false },
            best: plan === best,
          })),
    value: [valueOf(best), `of ${planName(best)}`],
  };
}

/** `current` is the plan being built, or the one that has won. */
export function candidateTable(plans: Candidate[], at: number, go: Go, current?: Candidate) {
  const row = (plan: Candidate) => {
    const { total } = plan;
    const known = total && total.moment <= at;
    const values = known
      ? [total.firstWeight, difference(total.value, total.firstWeight), total.value]
      : [null, null, null];
    return html`<tr class=${plan === current ? "current" : ""}>
      <th scope="row">${planName(plan)} <span class="muted">${ROLES[plan.number]}</span></th>
      ${values.map(
        (value) =>
          html`<td class="number cell" @click=${() => total && go(total.moment)}>
            ${value === null ? nothing : formatNumber(value)}
          </td>`,
      )}
    </tr>`;
  };
  return html`<table aria-label="Plans compared">
    <thead>
      <tr>
        <th scope="col">Plan</th>
        <th scope="col" class="number">Now</th>
        <th scope="col" class="number">Later</th>
        <th scope="col" class="number">Value</th>
      </tr>
    </thead>
    <tbody>
      ${plans.map(row)}
    </tbody>
  </table>`;
}
