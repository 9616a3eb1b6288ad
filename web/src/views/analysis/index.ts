import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { define } from "../../define.ts";
import { displaySwitch } from "../../graph/plan.ts";
import type { Shown } from "../../scene/figure.ts";
import type { Drawing } from "../../scene/types.ts";
import { drawingOf } from "../../state/derive.ts";
import { CHARTS } from "../../state/settings.ts";
import { BLANK, type State } from "../../state/state.ts";
import { numberText } from "../../ui/number.ts";
import { pinsNote } from "../../ui/pins-note.ts";
import { resultStyles } from "../../ui/result-styles.ts";
import { segmented } from "../../ui/segmented.ts";
import { View } from "../view.ts";
import { alphaTopic } from "./alpha.ts";
import { Findings } from "./findings.ts";
import { distinctRange, SERIES, unfinished, waiting } from "./parts.ts";
import { probabilityTopic } from "./probability.ts";
import { riskTopic } from "./risk.ts";
import { samplingTopic } from "./sampling.ts";
import { analysisStyles } from "./styles.ts";
import type { Context, Rendered, Topic } from "./topic.ts";
import { valuesTopic } from "./values.ts";
import { worth } from "./worth.ts";

const TOPICS: Record<State["chart"], Topic> = {
  values: valuesTopic,
  risk: riskTopic,
  sampling: samplingTopic,
  probability: probabilityTopic,
  alpha: alphaTopic,
};
const NAMES = CHARTS.map((chart) => [chart, TOPICS[chart].name] as const);
const CHANGED = { highlight: "Changed from the best plan's first stage" };

/** EVPI and VSS, one chart at a time, and in the centre the plan that the chart is about. */
export class AnalysisView extends View {
  static override styles = [View.styles, resultStyles, analysisStyles];

  readonly #findings = new Findings(this, this.solver);
  #shown?: Shown;

  override shown(): Shown {
    return this.#shown ?? super.shown();
  }

  override render() {
    const { store, state } = this;
    if (state.instance === BLANK) return nothing;
    const findings = this.#findings;
    const topic = TOPICS[state.chart];
    findings.turnTo(state.chart);
    const query = findings.analysis();
    const analysis = query.answer;
    const context = analysis && { store, analysis, findings };
    const rendered = context && topic.render(context);
    const { content, shown } = rendered?.stage ?? this.#plan(context, rendered);
    this.#shown = shown;
    const open = analysis?.intervals?.optimum;
    const choose = (chart: State["chart"]) => store.update({ chart });
    return html`<div class="workspace">
      <div class="stage">
        ${state.controls.has("intro") ? this.#heading(topic) : nothing} ${waiting(query)}
        <div class="row apart">
          ${rendered?.controls}
          ${rendered && !rendered.stage ? displaySwitch(store, { panels: false }) : nothing}
        </div>
        ${content}
      </div>
      <div class="side">
        ${pinsNote(this.store, "Analysis ignores")}
        ${worth(analysis, query.pending, topic === valuesTopic)}
        ${open ? unfinished(query, `The optimum is unproven: ${distinctRange(open)}.`) : nothing}
        ${query.error && !analysis ? nothing : segmented("Chart", NAMES, state.chart, choose, "topics")}
        ${keyed(topic, html`<div class="stack">${rendered?.panel}</div>`)}
      </div>
    </div>`;
  }

  #heading({ question, lead }: Topic) {
    return html`<div class="heading">
        <h2>${question}</h2>
        <span class="muted small">${this.state.instance.name}</span>
      </div>
      <p class="muted">${lead}</p>`;
  }

  #plan(context?: Context, { pictured }: Partial<Rendered> = {}) {
    const { state } = this;
    const best = context?.analysis.first;
    const query =
      best && this.#findings.plan(pictured ?? { title: SERIES.optimum.name, source: best }, best);
    const { title, instance = state.instance, plan, edgeMarks } = query?.answer ?? {};
    const key = edgeMarks?.size ? CHANGED : undefined;
    const drawing: Drawing = {
      ...drawingOf(state),
      instance,
      plan,
      ...(plan && { edgeMarks, key }),
    };
    const content = html`${query?.error ? waiting(query) : nothing}
      <twostage-graph .drawing=${drawing} ?plain=${!state.controls.has("zoom")}></twostage-graph>
      <twostage-legend .drawing=${drawing}></twostage-legend>
      ${
        query
          ? html`<p class="caption row">
              <strong>${title}</strong>
              <span>
                <label for="value" class="muted">Expected value</label>
                <output id="value" aria-busy=${query.pending}
                  >${plan ? numberText(plan.value) : "…"}</output
                >
              </span>
            </p>`
          : nothing
      }`;
    return { content, shown: { drawing, plan: plan && { name: title!, result: plan } } };
  }
}

define("twostage-analysis-view", AnalysisView);
