import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Analysis, Result } from "#wasm/model";
import { define } from "../../define.ts";
import { displaySwitch } from "../../graph/plan.ts";
import type { Shown } from "../../scene/figure.ts";
import type { Drawing, EdgeMark } from "../../scene/types.ts";
import { drawingOf } from "../../state/derive.ts";
import { BLANK } from "../../state/state.ts";
import { numberText } from "../../ui/number.ts";
import { resultStyles } from "../../ui/result-styles.ts";
import { View } from "../view.ts";
import { alphaTopic } from "./alpha.ts";
import { Findings, type Pictured } from "./findings.ts";
import { ForesightTopic } from "./foresight.ts";
import { outcomesTopic } from "./outcomes.ts";
import { distinctRange, SERIES, unfinished, waiting, without } from "./parts.ts";
import { ProbabilityTopic } from "./probability.ts";
import type { Query } from "./query.ts";
import { RiskTopic } from "./risk.ts";
import { SamplingTopic } from "./sampling.ts";
import { scaleTopic } from "./scale.ts";
import { analysisStyles } from "./styles.ts";
import type { Rendered, Topic } from "./topic.ts";
import { worth } from "./worth.ts";

const COMPARED = ["optimum", "meanValuePlan"] as const;
const CHANGED = { highlight: "Changed from the best plan's first stage" };

/** EVPI and VSS, one chart at a time, and in the centre the plan that the chart is about. */
export class AnalysisView extends View {
  static override properties = { topic: { state: true }, compared: { state: true } };
  static override styles = [View.styles, resultStyles, analysisStyles];
  declare private topic: Topic;
  declare private compared: (typeof COMPARED)[number];

  readonly #findings = new Findings(this, this.solver);
  readonly #topics = [
    scaleTopic(),
    new ForesightTopic(),
    outcomesTopic(),
    new RiskTopic(),
    new SamplingTopic(),
    new ProbabilityTopic(),
    alphaTopic(),
  ];
  #stage?: Rendered["stage"];
  /** Kept, since the graph is drawn again whenever it is given other marks. */
  #marks?: { plan: Result; best: number[]; marks: Map<number, EdgeMark> };

  constructor() {
    super();
    this.topic = this.#topics[0]!;
    this.compared = "optimum";
  }

  override shown(): Shown {
    return this.#stage?.shown ?? super.shown();
  }

  override render() {
    const { store, state } = this;
    if (state.instance === BLANK) return nothing;
    const query = this.#findings.analysis();
    const analysis = query.answer;
    const refresh = () => this.requestUpdate();
    const topic =
      analysis && this.topic.render({ store, analysis, findings: this.#findings, refresh });
    this.#stage = topic?.stage;
    const pictures = () =>
      analysis
        ? this.#plan(analysis, topic?.pictured)
        : this.#graph({ ...drawingOf(state), plan: null });
    return html`<div class="workspace">
      <div class="stage">
        ${state.controls.has("intro") ? this.#heading() : nothing} ${waiting(query)}
        ${this.#stage?.content ?? pictures()}
      </div>
      <div class="side">
        ${worth(analysis, query.pending, this.topic === this.#topics[0])} ${this.#unproven(query)}
        ${query.error && !analysis ? nothing : this.#topicSwitch()}
        ${keyed(this.topic, html`<div class="stack">${topic?.panel}</div>`)}
      </div>
    </div>`;
  }

  #heading() {
    return html`<div class="heading">
        <h2>${this.topic.question}</h2>
        <span class="muted small">${this.state.instance.name}</span>
      </div>
      <p class="muted">${this.topic.lead}</p>`;
  }

  #unproven(query: Query<Analysis>) {
    const optimum = query.answer?.intervals?.optimum;
    return optimum
      ? unfinished(query, `The optimum is unproven: ${distinctRange(optimum)}.`)
      : nothing;
  }

  #topicSwitch() {
    const choose = (topic: Topic) => () => {
      if (topic !== this.topic) this.#findings.leaveChart();
      this.topic = topic;
    };
    return html`<div class="topics" role="group" aria-label="Chart">
      ${this.#topics.map(
        (topic) =>
          html`<button aria-pressed=${topic === this.topic} @click=${choose(topic)}>
            ${topic.name}
          </button>`,
      )}
    </div>`;
  }

  #planSwitch() {
    return html`<div class="segmented" role="group" aria-label="Plan shown">
      ${COMPARED.map(
        (plan) =>
          html`<button
            aria-pressed=${plan === this.compared}
            @click=${() => (this.compared = plan)}
          >
            ${SERIES[plan].name}
          </button>`,
      )}
    </div>`;
  }

  #plan(analysis: Analysis, pictured?: Pictured) {
    const { store, state } = this;
    const { meanValueFirst } = analysis;
    const compared = meanValueFirst ? this.compared : "optimum";
    const query = this.#findings.plan(
      pictured ?? {
        title: SERIES[compared].name,
        instance: state.instance,
        source: compared !== "optimum" && meanValueFirst ? meanValueFirst : analysis.first,
      },
    );
    const { title, instance = state.instance, plan } = query.answer ?? {};
    const edgeMarks = plan && this.#differences(plan, analysis.first);
    return html`<div class="row apart">
        ${pictured || !meanValueFirst ? nothing : this.#planSwitch()}
        ${displaySwitch(store, { panels: false })}
      </div>
      ${query.error ? waiting(query) : nothing}
      ${this.#graph({ ...drawingOf(state), instance, plan, edgeMarks, key: edgeMarks?.size ? CHANGED : undefined })}
      <p class="caption row">
        <strong>${title}</strong>
        <span>
          <label for="value" class="muted">Expected value</label>
          <output id="value" aria-busy=${query.pending}
            >${plan ? numberText(plan.value) : "…"}</output
          >
        </span>
      </p>`;
  }

  #graph(drawing: Drawing) {
    const plain = !this.state.controls.has("zoom");
    return html`<twostage-graph .drawing=${drawing} ?plain=${plain}></twostage-graph>
      <twostage-legend .drawing=${drawing}></twostage-legend>`;
  }

  /** Marks the edges that just one of the two first stages has. */
  #differences(plan: Result, best: number[]) {
    if (this.#marks?.plan !== plan || this.#marks.best !== best) {
      const edges = [...without(plan.first, best), ...without(best, plan.first)];
      const marks = new Map(edges.map((edge): [number, EdgeMark] => [edge, { halo: "highlight" }]));
      this.#marks = { plan, best, marks };
    }
    return this.#marks.marks;
  }
}

define("twostage-analysis-view", AnalysisView);
