/** The plans S¹, S² and S³ that an approximation builds and compares. */
import { html, nothing } from "lit";
import { PROBLEMS, type ApproximationStep, type Instance, type PlanNumber } from "#wasm/model";
import { formatNumber, formatPercent, scenarioName } from "../../format.ts";
import { filledIn, placesOf } from "../../scene/places.ts";
import { topologyOf } from "../../scene/topology.ts";
import type { Plan } from "../../scene/types.ts";
import { difference, equation, listOf, operand, sumOf } from "../../ui/words.ts";
import { weighted, wordsFor } from "../../ui/words.ts";
import { numberText } from "../../ui/number.ts";
import type { Approximation } from "./approximation-code.ts";
import { firstStageOnly, inScenario, marked } from "./pictures.ts";
import { choiceQuestion, edgeQuestion, numberQuestion } from "./question.ts";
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
  /** When it turns out that there is no such plan. */
  missing?: number;
}

/** Larger graphs cannot be told apart in small panels, so only the best plan is drawn. */
const MOST_IN_PANELS = 2000;
const NAMES = { 1: "S¹", 2: "S²", 3: "S³" };
const ROLES = { 1: "commit", 2: "wait", 3: "commit to less" };

export const planName = ({ number }: Candidate): string => NAMES[number];

const nameOf = (instance: Instance, scenario: number) => scenarioName(instance, scenario, 28);

export function completionFrame(
  instance: Instance,
  plan: Candidate,
  { scenario, edges, weight }: StepOf<"complete">,
): Frame {
  const { first } = plan;
  const words = wordsFor(instance);
  const name = nameOf(instance, scenario);
  const chance = formatPercent(instance.scenarios[scenario]!.probability);
  const suppose = `${planName(plan)} ${first.length ? "keeps what it took now" : "takes nothing now"}. Suppose that the scenario is ${name} (${chance}).`;
  const outcome = !edges.length
    ? PROBLEMS[instance.problem].covers || PROBLEMS[instance.problem].shape === "tree"
      ? placesOf(instance).priced
        ? "Nothing that still fits is worth adding"
        : "Nothing more is needed"
      : `No edge ${first.length ? "that still fits " : ""}is worth adding`
    : first.length
      ? `The best to add is then ${words.edges(edges)}`
      : `The best ${words.solution} is then ${words.edges(edges)}`;
  const weightOf = (edge: number) => instance.edges[edge]!.second[scenario]!;
  const { ends } = topologyOf(instance);
  const pairs = PROBLEMS[instance.problem].shape === "pairs";
  const filled = filledIn(instance, firstStageOnly(first));
  const isFull = (v: number) => pairs && filled[v]! >= placesOf(instance).capacities[v]!;
  const open = (edge: number) => !first.includes(edge) && !ends[edge]!.some(isFull);
  return {
    sentence: `${suppose} ${outcome}.`,
    working: edges.length
      ? [equation("weight added", sumOf(edges.map(weightOf).map(operand)), formatNumber(weight))]
      : [],
    picture: {
      ...inScenario(instance, scenario, first, edges),
      edgeMarks: marked(edges, { halo: "highlight" }),
    },
    key: edges.length ? { highlight: `Added in ${name}` } : {},
    question: edgeQuestion(
      instance,
      `${suppose} Which edge is among the best to add?`,
      { right: edges, open, weightOf, fixed: first, scenario },
      inScenario(instance, scenario, first, []),
    ),
  };
}

export function missingFrame(
  instance: Instance,
  plan: Candidate,
  { scenario }: StepOf<"no-candidate">,
  algorithm: Approximation,
): Frame {
  const { solution, edges } = wordsFor(instance);
  const verdict = `So there is no plan ${planName(plan)}.`;
  if (scenario < 0) {
    const when = algorithm === "myopic" ? "now" : "now or in every scenario";
    return {
      sentence: `The edges that are available ${when} make no whole ${solution}. ${verdict}`,
      picture: algorithm === "myopic" ? { scenario: "now" } : {},
    };
  }
  return {
    sentence:
      `With ${edges(plan.first)} taken now, the edges that are available in scenario ` +
      `${nameOf(instance, scenario)} make no whole ${solution}. ${verdict}`,
    picture: { scenario, plan: firstStageOnly(plan.first) },
  };
}

/** The last plan to be built asks which will win. Any other asks for its value. */
function candidateQuestion(instance: Instance, plan: Candidate, plans: Candidate[]) {
  const rivals = plans.filter(({ total }) => total);
  const name = planName(plan);
  if (plan !== rivals.at(-1) || rivals.length < 2) {
    const prompt = `${name} is complete. What is its expected value?`;
    return numberQuestion(prompt, plan.total!.value, { plan });
  }
  const { lead } = wordsFor(instance);
  const wins = ({ total }: Candidate) =>
    rivals.every((other) => lead(total!.value, other.total!.value) >= 0);
  return choiceQuestion(
    `${name} is complete. Work out its expected value. Which plan wins?`,
    rivals.map((rival) => `${planName(rival)} ${ROLES[rival.number]}`),
    rivals.flatMap((rival, i) => (wins(rival) ? i : [])),
    { plan },
  );
}

/** The expected weight of the edges that a plan adds later. */
function meanAdded({ edges, scenarios }: Instance, { second }: Plan): number {
  const added = (s: number) => second[s]!.reduce((sum, e) => sum + (edges[e]!.second[s] ?? 0), 0);
  return second.reduce((sum, _, s) => sum + scenarios[s]!.probability * added(s), 0);
}

export function candidateFrame(instance: Instance, plan: Candidate, plans: Candidate[]): Frame {
  const { firstWeight, value } = plan.total!;
  const words = wordsFor(instance);
  const name = planName(plan);
  const fixed = [...new Set(plan.second.flat())];
  const { priced } = placesOf(instance);
  const later = plan.added.length
    ? "lets each scenario add its own edges. Its expected value counts each scenario by its chance"
    : fixed.length
      ? `adds ${words.edges(fixed)} later, whichever scenario comes. So those count at their average`
      : `adds nothing later${priced ? "" : ", so the scenario makes no difference"}`;
  const penalties = priced ? difference(value, firstWeight + meanAdded(instance, plan)) : 0;
  const paid = penalties ? ` Penalties add ${formatNumber(penalties)} on average.` : "";
  const terms = plan.added.length
    ? plan.added.map((weight, s) => weighted(instance.scenarios[s]!.probability, weight))
    : [operand(difference(value, firstWeight + penalties))];
  if (penalties) terms.push(operand(penalties));
  return {
    sentence: `${name} takes ${words.edges(plan.first)} now, and ${later}.${paid}`,
    working: [equation(name, sumOf([formatNumber(firstWeight), ...terms]), formatNumber(value))],
    picture: { plan },
    value: [value, `of ${name}`],
    question: candidateQuestion(instance, plan, plans),
  };
}

export function comparisonFrame(instance: Instance, built: Candidate[], best: Candidate): Frame {
  const { lead, max, minimising } = wordsFor(instance);
  const plans = built.filter(({ total }) => total);
  const valueOf = (plan: Candidate) => plan.total!.value;
  const others = plans.filter((plan) => plan !== best);
  const shown = {
    picture: { plan: best, weights: false },
    value: [valueOf(best), `of ${planName(best)}`],
  } satisfies Partial<Frame>;
  if (!others.length)
    return { sentence: `${planName(best)} is the only plan, so it wins.`, ...shown };
  const against = listOf(others, (other) => {
    const margin = lead(valueOf(best), valueOf(other));
    const name = planName(other);
    return margin ? `beats ${name} by ${formatNumber(margin)}` : `ties with ${name}`;
  });
  const values = plans.map((plan) => formatNumber(valueOf(plan)));
  return {
    sentence: `Compare the plans${minimising ? ", where lower is better" : ""}: ${planName(best)} ${against}.`,
    working: [`${max}(${values.join(", ")}) = ${formatNumber(valueOf(best))}`],
    panels:
      instance.edges.length > MOST_IN_PANELS
        ? undefined
        : plans.map((plan, i) => ({
            title: `${planName(plan)} = ${values[i]}`,
            role: ROLES[plan.number],
            picture: { plan, weights: false },
            best: plan === best,
          })),
    ...shown,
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
    const cells = values.map(
      (value) =>
        html`<td class="number cell" @click=${() => total && go(total.moment)}>
          ${value === null ? nothing : numberText(value)}
        </td>`,
    );
    // S³ is built from the other two.
    const lacking = plan.number === 3 && !total ? plans : [plan];
    const absent = lacking.some(({ missing = Infinity }) => missing <= at);
    return html`<tr class=${plan === current ? "current" : ""}>
      <th scope="row">${planName(plan)} <span class="muted">${ROLES[plan.number]}</span></th>
      ${absent ? html`<td class="number muted" colspan="3">does not exist</td>` : cells}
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
