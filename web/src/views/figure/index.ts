import { css, html, nothing } from "lit";
import { define } from "../../define.ts";
import { hasPins } from "../../state/pins.ts";
import { riskName, riskOf } from "../../state/risk.ts";
import "../../ui/plan-table.ts";
import { solveError } from "../../ui/solve-error.ts";
import { expectedValue } from "../../ui/value.ts";
import { View } from "../view.ts";

/** The picture alone, with its legend and one line of caption. */
export class FigureView extends View {
  static override styles = [
    View.styles,
    css`
      figure.stage {
        flex: 1 1 auto;
        gap: 0.3em;
      }
      figcaption.row {
        justify-content: center;
        gap: 0 1.3em;
        font-size: 0.9em;
      }
      output {
        font-weight: 650;
      }
    `,
  ];

  override render() {
    const { store, state } = this;
    // The other algorithms aim at the average, whatever is asked.
    const cautious = riskOf(state) && state.algorithm === "exact";
    return html`<figure class="stage">
      ${solveError(store)}
      <twostage-plan plain .store=${store}></twostage-plan>
      <twostage-plan-table class="visually-hidden" whole .store=${store}></twostage-plan-table>
      <figcaption class="row">
        <strong>${state.instance.name}</strong>
        ${cautious ? html`<span>The cautious plan, for ${riskName(state)}</span>` : nothing}
        ${hasPins(state) ? html`<span>${state.booked ? "A saved plan" : "With pinned edges"}</span>` : nothing}
        <span>${expectedValue(state)}</span>
      </figcaption>
    </figure>`;
  }
}

define("twostage-figure-view", FigureView);
