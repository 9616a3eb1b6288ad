/** The wait-and-see plans, a panel for each scenario. EVPI is the price of their disagreement. */
import { html } from "lit";
import type { Analysis, ForeseenPlan } from "#wasm/model";
import { formatNumber, scenarioName } from "../../format.ts";
import { scenarioTitle } from "../../scene/legend.ts";
import { memo } from "../../scene/memo.ts";
import type { Drawing, EdgeMark } from "../../scene/types.ts";
import { blankDrawing } from "../../state/derive.ts";
import type { State } from "../../state/state.ts";
import type { Store } from "../../state/store.ts";
import { iconButton } from "../../styles/icons.ts";
import type { Rendered } from "./topic.ts";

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
  return status === "optimal" && evpi === 0
    ? "One first stage is best in every scenario, so a forecast would change nothing: EVPI is 0."
    : "The panels disagree on what to take now. A real plan must make one choice for all of them, and EVPI is what that costs on average.";
}

/** Kept, since a graph is drawn again whenever it is given another drawing. */
const panelsIn = memo((state: State) =>
  memo((plans: ForeseenPlan[]) => {
    const page = Math.min(state.pages.foresight ?? 0, Math.ceil(plans.length / PER_PAGE) - 1);
    return { page, panels: panelsOf(state, plans, page * PER_PAGE) };
  }),
);

export function foresight(
  store: Store,
  analysis: Analysis,
  plans: ForeseenPlan[],
): Rendered["stage"] {
  const { page, panels } = panelsIn(store.state)(plans);
  const { drawing } = panels.find((it) => it.drawing.edgeMarks?.size) ?? panels[0]!;
  const [from, to] = [page * PER_PAGE, page * PER_PAGE + panels.length];
  const turn = (by: number) => () => store.turn("foresight", page + by);
  const content = html`<div class="foreseen ${plans.length < PER_PAGE ? "few" : ""}">
      ${panels.map(
        ({ title, drawing, scenario, outcome }) =>
          html`<figure>
            <figcaption class="small">
              <strong>${title}</strong> <span class="muted">${formatNumber(outcome)}</span>
            </figcaption>
            <twostage-graph
              plain
              label="The best plan if ${scenarioName(drawing.instance, scenario)} is known"
              .drawing=${drawing}
            ></twostage-graph>
          </figure>`,
      )}
    </div>
    <twostage-legend .drawing=${drawing} panels></twostage-legend>
    <p class="caption row" ?hidden=${plans.length <= PER_PAGE}>
      ${iconButton("previous", "Previous scenarios", turn(-1), page === 0)}
      <span role="status">${from + 1} to ${to} of ${plans.length}</span>
      ${iconButton("next", "Next scenarios", turn(1), to === plans.length)}
    </p>
    <p class="small">${commentary(analysis)}</p>`;
  return { content, shown: { drawing, panels } };
}
