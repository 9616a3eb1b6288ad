/** What the solve view shows beside an example that has not been edited. */
import { css, html, nothing } from "lit";
import { define } from "../define.ts";
import { algorithmPhrase } from "../format.ts";
import { StoreElement } from "../state/element.ts";
import { hasPins } from "../state/pins.ts";
import { riskName, riskOf } from "../state/risk.ts";
import type { Store } from "../state/store.ts";
import { shared } from "../styles/index.ts";
import type { Example, Slider } from "./example.ts";
import { findExample } from "./examples.ts";
import { describedSettings, openExample } from "./open.ts";
import "./ratio.ts";
import "./source-graph.ts";

/** Keeps formulas and the names of edges on one line. */
const unbroken = (text: string) => text.replace(/ ([–−+=/]) /g, "\u00a0$1\u2060\u00a0");

class ExampleNotes extends StoreElement {
  static override styles = [
    shared,
    css`
      :host {
        display: grid;
        gap: 0.4em;
      }
      label {
        font-weight: 600;
      }
      input {
        flex: 0 1 16em;
      }
      .row {
        flex-wrap: nowrap;
      }
      .amount {
        min-width: 2.4em;
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  override render() {
    const example = findExample(this.state.example?.id);
    // A link from another release may name an example that this one lacks.
    if (!example) return html`<p>${this.state.instance.description}</p>`;
    return html`<p>${unbroken(example.notes)}</p>
      ${this.#otherPlan(example)}
      ${example.credit ? html`<p class="small muted">${example.credit}</p>` : nothing}
      ${example.slider ? this.#slider(example.id, example.slider) : nothing}`;
  }

  /** Says so if the picture is of another plan than the notes are. */
  #otherPlan({ aboutRisk }: Example) {
    const { state, store } = this;
    const { algorithm, solution, controls } = state;
    if (hasPins(state)) {
      const whose = state.booked ? "a saved plan" : "the plan with your pins";
      return html`<p class="small"><strong>The picture shows ${whose}.</strong></p>`;
    }
    const cautious = riskOf(state) && !aboutRisk;
    const quick = algorithm !== "exact" && solution.result?.status === "feasible";
    if (!cautious && !quick) return nothing;
    const shown = quick
      ? `${algorithmPhrase(algorithm)}'s plan`
      : `the plan for ${riskName(state)}`;
    const mayChange = controls.has(quick ? "algorithm" : "problem");
    return html`<p class="small">
      <strong>The picture shows ${shown}.</strong>
      <button
        class="link"
        ?hidden=${!mayChange}
        @click=${() => store.update(describedSettings(state))}
      >
        Show the best plan on average
      </button>
    </p>`;
  }

  #slider(id: string, { label, unit = "", least, most, step, start }: Slider) {
    const value = this.state.example?.parameter ?? start;
    const { algorithm, algorithmChosen, tail, riskWeight } = this.state;
    const kept = { algorithm, algorithmChosen, tail, riskWeight, group: id };
    const slide = ({ target }: { target: HTMLInputElement }) =>
      openExample(this.store, id, { ...kept, example: { id, parameter: target.valueAsNumber } });
    return html`<label class="row">
      ${label}
      <input
        type="range"
        aria-label=${label}
        min=${least}
        max=${most}
        step=${step}
        .value=${String(value)}
        @input=${slide}
      />
      <span class="amount">${value}${unit}</span>
    </label>`;
  }
}

define("twostage-example-notes", ExampleNotes);

/** Under the title: what to notice, and the example's slider. */
export const exampleNotes = (store: Store): unknown =>
  html`<twostage-example-notes .store=${store}></twostage-example-notes>`;

/** Beside the plan: a tight family's ratios, or a reduction's source graph. */
export function exampleCompanion(store: Store): unknown {
  const example = findExample(store.state.example?.id);
  if (example?.tight) {
    return html`<twostage-ratio .store=${store} .example=${example}></twostage-ratio>`;
  }
  return example?.reduction
    ? html`<twostage-source-graph
        .store=${store}
        .options=${example.reduction}
      ></twostage-source-graph>`
    : nothing;
}
