/** The two-stage program written out: in symbols, and with the numbers of a small instance. */
import { html, nothing } from "lit";
import { PROBLEMS, type Instance, type Result } from "#wasm/model";
import { formatNumber, formatPercent, scenarioName, shorten } from "../../format.ts";
import { penaltiesIn, placesOf } from "../../scene/places.ts";
import { edgeName, topologyOf } from "../../scene/topology.ts";
import { hasPins } from "../../state/pins.ts";
import { riskOf, tailName } from "../../state/risk.ts";
import type { State } from "../../state/state.ts";
import { programOf, type Row, type Term, type Variable } from "./program.ts";

const MOST_TERMS = 80;
const MOST_SCENARIOS = 6;

export const isSmall = ({ edges, scenarios }: Instance): boolean =>
  scenarios.length <= MOST_SCENARIOS && edges.length * (scenarios.length + 1) <= MOST_TERMS;

const symbol = (letter: string, index: unknown) => html`<i>${letter}</i><sub>${index}</sub>`;
const sumOver = (range: unknown) => html`<span class="sum">∑</span><sub>${range}</sub>`;
const [x, y, z] = [symbol("x", "e"), symbol("y", "e,s"), symbol("z", "v,s")];

const variable = ({ edge, scenario }: Variable) =>
  scenario === null ? symbol("x", edge + 1) : symbol("y", `${edge + 1},${scenario + 1}`);

/** A line may break before an operator, and nowhere else. */
const added = (parts: unknown[]) =>
  parts.map((part, index) => html` <span class="term">${index ? "+ " : ""}${part}</span>`);

const line = (name: unknown, formula: unknown) =>
  html`<dt>${name}</dt>
    <dd class="formula">${formula}</dd>`;

const goal = ({ sense }: Instance) => (sense === "min" ? "Minimise" : "Maximise");

const penaltySign = ({ sense }: Instance) => (sense === "min" ? "+" : "−");

export function programInSymbols(state: State) {
  const { instance } = state;
  const { shape, covers } = PROBLEMS[instance.problem];
  const taken = html`(${x} + ${y})`;
  const atVertex = html`${sumOver("e at v")} ${taken}`;
  const { counted, priced } = placesOf(instance);
  const places = counted ? symbol("b", "v") : "1";
  const sign = penaltySign(instance);
  const rules =
    shape === "tree"
      ? [
          line(
            "Enough edges",
            html`${sumOver("e")} ${taken} = <i>n</i> − 1, for <i>n</i> vertices`,
          ),
          line(
            "No cycle",
            html`${sumOver("e within S")} ${taken} ≤ |<i>S</i>| − 1, for each set <i>S</i> of
              vertices`,
          ),
        ]
      : [
          covers
            ? line(
                counted ? "All places" : "One partner",
                html`${atVertex} = ${places}, if vertex <i>v</i> must be matched`,
              )
            : nothing,
          line(
            counted ? "No more" : "One at most",
            html`${atVertex} ≤ ${places}, for each vertex <i>v</i>`,
          ),
          priced
            ? line("Empty places", html`${atVertex} + ${z} = ${places}, if <i>v</i> has a penalty`)
            : nothing,
        ];
  return html`<p>
      Let ${x} be 1 if edge <i>e</i> is taken now, and ${y} be 1 if it is added later in scenario
      <i>s</i>; otherwise they are 0. Since ${x} has no <i>s</i>, one choice now must serve every
      scenario. The weights are <i>w</i> and the probabilities <i>p</i>, and the rules hold in each
      scenario. ${counted ? html`Vertex <i>v</i> has ${places} places.` : nothing}
      ${priced ? html`${z} counts the empty places of <i>v</i>, each at the penalty ${symbol("q", "v,s")}.` : nothing}
    </p>
    <dl>
      ${line(
        goal(instance),
        added([
          html`${sumOver("e")} ${symbol("w", "e")} ${x}`,
          html`${sumOver("s")} ${symbol("p", "s")} ${sumOver("e")} ${symbol("w", "e,s")} ${y}`,
        ]).concat(
          priced
            ? html` <span class="term"
                >${sign} ${sumOver("s")} ${symbol("p", "s")} ${sumOver("v")} ${symbol("q", "v,s")}
                ${z}</span
              >`
            : [],
        ),
      )}
      ${rules}
    </dl>
    ${riskRemark(state)}
    ${hasPins(state) ? html`<p class="notice small">The plan on view also keeps to the pins, which fix some ${x} at 1 or 0.</p>` : nothing}`;
}

function riskRemark(state: State) {
  const risk = riskOf(state);
  if (!risk) return nothing;
  const worst = risk.tail
    ? `the mean total in ${tailName(risk.tail)} of outcomes`
    : "the worst total";
  const mix = `${formatPercent(1 - risk.weight)} × this expected total + ${formatPercent(risk.weight)} × `;
  return html`<p class="notice small">
    You are planning with caution, so the rules stay but the goal is
    ${risk.weight < 1 ? mix : ""}${worst}.
  </p>`;
}

export function programInNumbers(instance: Instance, plan: Result | null) {
  const { terms, prices, barred, rows } = programOf(instance);
  const isTaken = ({ edge, scenario }: Variable) =>
    (scenario === null ? plan?.first : plan?.second[scenario])?.includes(edge);
  const product = (term: Term) => {
    const weight = term.weight < 0 ? `(${formatNumber(term.weight)})` : formatNumber(term.weight);
    const text = html`${weight}&thinsp;${variable(term)}`;
    return isTaken(term) ? html`<mark>${text}</mark>` : text;
  };
  const total = (stage: Term[]) => (stage.length ? added(stage.map(product)) : "0");
  const empty = (vertex: number, scenario: number) => symbol("z", `${vertex + 1},${scenario + 1}`);
  const penalties = (s: number) => {
    const paid = new Set(plan ? penaltiesIn(instance, plan, s).map(({ vertex }) => vertex) : []);
    return prices[s]!.map(({ vertex, price }) => {
      if (!price) return nothing;
      const text = html`${formatNumber(price)}&thinsp;${empty(vertex, s)}`;
      const term = paid.has(vertex) ? html`<mark>${text}</mark>` : text;
      return html` <span class="term">${penaltySign(instance)} ${term}</span>`;
    });
  };
  const zeros = [
    ...barred.map(variable),
    ...prices.flatMap((all, s) =>
      all.filter(({ price }) => price === null).map(({ vertex }) => empty(vertex, s)),
    ),
  ];
  const rule = ({ name, edges, relation, bound, slack }: Row) => {
    const both = edges.map(
      (edge) => html`${symbol("x", edge + 1)} + ${symbol("y", `${edge + 1},s`)}`,
    );
    if (slack !== undefined) both.push(symbol("z", `${slack + 1},s`));
    return line(
      shorten(name, 24, topologyOf(instance).labels),
      html`${both.length ? added(both) : "0"} <span class="term">${relation} ${bound}</span>`,
    );
  };
  const [now, ...later] = terms;
  return html`<ol class="edges small" aria-label="The edges' numbers">
      ${instance.edges.map((_, edge) => html`<li>${edgeName(instance, edge)}</li>`)}
    </ol>
    <dl>
      ${line(goal(instance), total(now!))}
      ${later.map((stage, s) =>
        line(
          `${s + 1}: ${scenarioName(instance, s, 24)}`,
          html`+ ${formatNumber(instance.scenarios[s]!.probability)} ×
          (${total(stage)}${penalties(s)} )`,
        ),
      )}
    </dl>
    <p>${plan ? "The marked terms are the plan on view. " : ""}In each scenario <i>s</i>:</p>
    <dl>
      ${rows.map(rule)}
      ${PROBLEMS[instance.problem].shape === "tree" ? line("No cycle", "as above") : nothing}
      ${zeros.length ? line("Unavailable", html`${zeros.map((each) => html`${each} = `)}0`) : nothing}
    </dl>`;
}
