/** The wait-and-see plans, a panel for each scenario. EVPI is the price of their disagreement. */
import { html, nothing } from "lit";
import type { Analysis, ForeseenPlan } from "#wasm/model";
import { formatNumber, scenarioName } from "../../format.ts";
import { scenarioTitle } from "../../scene/legend.ts";
import type { Drawing, EdgeMark } from "../../scene/types.ts";
import { blankDrawing } from "../../state/derive.ts";
import type { State } from "../../state/state.ts";
import { iconButton } from "../../styles/icons.ts";
import { table, waiting } from "./parts.ts";
import type { Context, Rendered, Topic } from "./topic.ts";

const PER_PAGE = 4;

/** The edges that the possible scenarios' first stages do not all share. */
function disputedEdges({ instance }: State, plans: ForeseenPlan[]): Set<number> {
  const possible = plans.filter((_, s) => instance.scenarios[s]!.probability > 0);
  const votes = new Map<number, number>();
  for (const edge of possible.flatMap(({ first }) => first)) {
    votes.set(edge, (votes.get(edge) ?? 0) + 1);
  }
  return new Set([...votes.keys()].filter((edge) => votes.get(edge) !== possible.length));
}

function panelsOf(state: State, plans: ForeseenPlan[], from: number) {
  const disputed = disputedEdges(state, plans);
  return plans.slice(from, from + PER_PAGE).map(({ first, second, outcome }, at) => {
    const scenario = from + at;
    const marked = first.filter((edge) => disputed.has(edge));
    const drawing: Drawing = {
      ...blankDrawing(state),
      scenario,
      plan: { first, second: plans.map((_, s) => (s === scenario ? second : [])) },
      edgeMarks: new Map(marked.map((edge): [number, EdgeMark] => [edge, { halo: "highlight" }])),
      key: marked.length > 0 ? { highlight: "Taken now, but not in every panel" } : {},
    };
    return { title: `Knowing ${scenarioTitle(state, scenario)}`, drawing, scenario, outcome };
  });
}

function commentary({ evpi, status }: Analysis): string {
  if (status === "optimal" && evpi === 0) {
    return "One first stage is best in every scenario, so a forecast would change nothing: EVPI is 0.";
  }
  const sum = status === "optimal" ? `EVPI: ${formatNumber(evpi)}` : "no less than EVPI";
  return (
    "The panels disagree on what to take now, and a real plan must make one choice for all of " +
    "them. The last column is what that costs in each scenario. Its average, weighted by the " +
    `probabilities, is ${sum}.`
  );
}

export class ForesightTopic implements Topic {
  readonly name = "Foresight";
  readonly question = "What if you knew the scenario?";
  readonly lead =
    "Each panel is a wait-and-see plan: the best one for a scenario known in advance.";
  #from = 0;
  /** Kept, since a graph is drawn again whenever it is given another drawing. */
  #kept?: { inputs: unknown[]; panels: ReturnType<typeof panelsOf> };

  render({ store: { state }, analysis, findings, refresh }: Context): Rendered {
    const query = findings.foresight(analysis);
    const plans = query.answer;
    if (!plans) return { panel: waiting(query) };
    if (this.#from >= plans.length) this.#from = 0;
    const inputs = [state, plans, this.#from];
    if (!this.#kept?.inputs.every((input, i) => input === inputs[i])) {
      this.#kept = { inputs, panels: panelsOf(state, plans, this.#from) };
    }
    const { panels } = this.#kept;
    const { drawing } = panels.find((it) => it.drawing.edgeMarks?.size) ?? panels[0]!;

    const columns = ["Scenario", "Knowing it", "Best plan", "Loss"];
    const losses = table("What not knowing costs", columns, plans, ({ outcome }, s) => {
      const real = analysis.outcomes.optimum[s]!;
      const loss = Math.abs(outcome - real);
      return [scenarioTitle(state, s), outcome, real, loss > 1e-12 * Math.abs(real) ? loss : 0];
    });
    const panel = html`<p class="small">${commentary(analysis)}</p>
      <div class="scroll losses" tabindex="0" role="group" aria-label="Table">${losses}</div>`;
    const content = html`<div class="foreseen ${plans.length < PER_PAGE ? "few" : ""}">
        ${panels.map(
          ({ title, drawing, scenario, outcome }) =>
            html`<figure>
              <figcaption class="small">
                <strong>${title}</strong> <span class="muted">${formatNumber(outcome)}</span>
              </figcaption>
              <twostage-graph
                plain
                label="The best plan if ${scenarioName(state.instance, scenario)} is known"
                .drawing=${drawing}
              ></twostage-graph>
            </figure>`,
        )}
      </div>
      <twostage-legend .drawing=${drawing} panels></twostage-legend>
      ${plans.length > PER_PAGE ? this.#pager(plans.length, refresh) : nothing}`;
    return { panel, stage: { content, shown: { drawing, panels } } };
  }

  #pager(count: number, refresh: () => void) {
    const turn = (by: number) => () => {
      this.#from += by * PER_PAGE;
      refresh();
    };
    const to = Math.min(this.#from + PER_PAGE, count);
    return html`<p class="caption row">
      ${iconButton("previous", "Previous scenarios", turn(-1), this.#from === 0)}
      <span role="status">${this.#from + 1} to ${to} of ${count}</span>
      ${iconButton("next", "Next scenarios", turn(1), to === count)}
    </p>`;
  }
}
