import { html, nothing } from "lit";
import type { Result } from "#wasm/model";
import { define } from "../../define.ts";
import { ALGORITHMS, formatCount, formatPercent, problemName } from "../../format.ts";
import { exampleCompanion, exampleNotes } from "../../gallery/index.ts";
import { displaySwitch } from "../../graph/plan.ts";
import { topologyOf } from "../../scene/topology.ts";
import { shownResult } from "../../state/derive.ts";
import { Query } from "../../state/query.ts";
import { riskOf, tailName } from "../../state/risk.ts";
import { BLANK, type State } from "../../state/state.ts";
import {
  algorithmField,
  alphaField,
  problemField,
  riskField,
  timeLimitField,
} from "../../ui/choices.ts";
import "../../ui/dialog.ts";
import { fold } from "../../ui/fold.ts";
import { numberText } from "../../ui/number.ts";
import "../../ui/plan-table.ts";
import { resultStyles } from "../../ui/result-styles.ts";
import { solveError } from "../../ui/solve-error.ts";
import { expectedValue } from "../../ui/value.ts";
import { wordsFor } from "../../ui/words.ts";
import { View } from "../view.ts";
import { answer } from "./answer.ts";
import "./comparison.ts";
import "./model.ts";
import { relaxationFold, relaxationMarks, type Relaxed } from "./relaxation.ts";
import { scenarioOffer } from "./scenario-offer.ts";
import { search, verdict } from "../../ui/search.ts";
import { split } from "../../ui/split.ts";
import { solveStyles } from "./styles.ts";
import { freePlan, pinButtons, whatIf } from "./what-if.ts";

/** The plan in the centre; beside it its value and what to do now, then what was asked. */
export class SolveView extends View {
  static override styles = [View.styles, resultStyles, solveStyles];

  readonly #free = new Query<Result>(this);
  readonly #relaxed = new Query<Relaxed>(this);
  readonly #offer = (edge: number) => pinButtons(this.store, edge);

  override render() {
    const { store, state } = this;
    const { instance, controls, example } = state;
    const result = shownResult(state);
    const free = instance === BLANK ? undefined : freePlan(this.#free, this.solver, state);
    return html`<div class="workspace">
        <div class="stage">
          ${controls.has("intro") && instance !== BLANK ? this.#heading() : nothing}
          ${solveError(store)} ${scenarioOffer(store)} ${this.#pictureControls()}
          <div class="pictures">
            ${example ? exampleCompanion(store) : nothing}
            <twostage-plan
              .store=${store}
              .free=${free}
              .marks=${relaxationMarks(this.#relaxed, this.solver, state)}
              .offer=${controls.has("problem") ? this.#offer : undefined}
            ></twostage-plan>
          </div>
        </div>
        <div class="side">
          <div class="stack result">
            ${this.#headline()} ${search(store)} ${whatIf(store, free)}
            ${result ? answer(store, result) : nothing}
          </div>
          <div class="stack">
            ${result ? split(store, result) : nothing}
            ${fold(store, "plan", "The plan as a table", () => html`<twostage-plan-table .store=${store}></twostage-plan-table>`)}
            ${relaxationFold(store, this.#relaxed)}
          </div>
          <div class="choices" ?hidden=${!controls.has("problem") && !controls.has("algorithm")}>
            <div class="whole">${problemField(store)}</div>
            <div class="whole inline">${riskField(store)}</div>
            ${algorithmField(store)} ${alphaField(store)} ${timeLimitField(store)}
            <p class="whole small muted" ?hidden=${!controls.has("algorithm")}>
              ${ALGORITHMS[state.algorithm].summary}
            </p>
          </div>
          ${
            controls.has("comparison")
              ? fold(
                  store,
                  "comparison",
                  "Compare the algorithms",
                  () => html`<twostage-comparison .store=${store}></twostage-comparison>`,
                )
              : nothing
          }
        </div>
      </div>
      ${state.toggled.includes("model") ? this.#model() : nothing}`;
  }

  /** Under risk it is the cautious value that is proven best, so the verdict stands by that. */
  #headline() {
    const { state } = this;
    const risk = riskOf(state);
    if (!risk) return html`<div class="headline">${expectedValue(state)} ${verdict(state)}</div>`;
    const worst = `${risk.tail ? "the mean of " : ""}${tailName(risk.tail)}`;
    const mix = `${formatPercent(1 - risk.weight)} of the expected value and ${formatPercent(risk.weight)} of `;
    return html`<div class="headline">${expectedValue(state)}</div>
      <div class="headline cautious">
        <span class="value-label muted">Cautious value: ${risk.weight < 1 ? mix : ""}${worst}</span>
        <strong>${numberText(shownResult(state)?.objective ?? null)}</strong> ${verdict(state)}
      </div>`;
  }

  #model() {
    return html`<twostage-dialog
      heading="The model"
      wide
      @close=${() => this.store.toggle("model")}
    >
      <twostage-model .store=${this.store}></twostage-model>
    </twostage-dialog>`;
  }

  #heading() {
    const { instance, example, past } = this.state;
    // Whoever has moved on to another example has read it, and the graph can use the room.
    const explained = !example || !past[0] || past[0].example?.id === example.id;
    const sizes = [
      formatCount(topologyOf(instance).ids.length, "vertex", "vertices"),
      formatCount(instance.edges.length, "edge"),
      formatCount(instance.scenarios.length, "scenario"),
    ];
    const description = instance.description ? html`<p>${instance.description}</p>` : nothing;
    return html`<div class="heading">
        <h2>${instance.name || problemName(instance)}</h2>
        <span class="muted small ${example ? "roomy" : ""}">${sizes.join(" · ")}</span>
        <button class="link small" @click=${() => this.store.toggle("model")}>
          Show the model
        </button>
      </div>
      ${explained ? html`<p class="intro muted ${example ? "roomy" : ""}">${explanation(this.state)}</p>` : nothing}
      <div class="intro">${example ? exampleNotes(this.store) : description}</div>`;
  }

  #pictureControls() {
    const { weights, controls } = this.state;
    if (!controls.has("scenarios")) return nothing;
    return html`<div class="row apart switches">
      ${displaySwitch(this.store)}
      <label class="check small">
        <input
          type="checkbox"
          .checked=${weights}
          @change=${() => this.store.update({ weights: !weights })}
        />
        Weights
      </label>
    </div>`;
  }
}

/** Two sentences for someone who has never met the problem. */
function explanation(state: State): string {
  const { sense } = state.instance;
  const when = riskOf(state) ? "when things go badly" : "on average";
  return (
    "Choose some edges now, at today's weights, and add others later, once you know which " +
    `scenario has come true. In every scenario ${wordsFor(state.instance).rule}, and the best plan ` +
    `${sense === "min" ? "costs the least" : "earns the most"} ${when}.`
  );
}

define("twostage-solve-view", SolveView);
