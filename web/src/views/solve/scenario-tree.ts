/** The order of events: one decision now, then chance, then a decision in each scenario. */
import { html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Instance, Result } from "#wasm/model";
import { formatCount, formatPercent, scenarioName } from "../../format.ts";
import { cssPaint, SCENARIO_COLOURS, scenarioPaint } from "../../scene/palette.ts";
import { numberText } from "../../ui/number.ts";
import { wordsFor } from "../../ui/words.ts";

export function scenarioTree(instance: Instance, plan: Result | null) {
  const words = wordsFor(instance);
  const decision = (verb: string, edges?: number[], value?: number) =>
    edges && value !== undefined
      ? html`${verb} ${words.edges(edges)}, for <strong>${numberText(value)}</strong>`
      : `${verb} some edges`;
  const branch = ({ probability }: Instance["scenarios"][number], s: number) =>
    html`<li style=${styleMap({ "--tone": cssPaint(scenarioPaint(s)) })}>
      <span class="chance">${scenarioName(instance, s, 24)}, ${formatPercent(probability)}</span>
      <span class="decision"
        >${decision("Add", plan?.second[s], plan?.secondValues[s])}${plan?.penalties?.[s] ? " with penalties" : ""}</span
      >
      ${
        plan
          ? html`<span class="outcome">
              Total <strong>${numberText(plan.firstValue + plan.secondValues[s]!)}</strong>
            </span>`
          : nothing
      }
    </li>`;
  const hidden = instance.scenarios.length - SCENARIO_COLOURS;
  return html`<div class="tree small">
      <p class="decision">${decision("Now take", plan?.first, plan?.firstValue)}</p>
      <ul aria-label="Scenarios">
        ${instance.scenarios.slice(0, SCENARIO_COLOURS).map(branch)}
        ${hidden > 0 ? html`<li><span class="chance">${formatCount(hidden, "more scenario")}</span></li>` : nothing}
      </ul>
    </div>
    <p>
      You decide what to take now. Then chance picks one scenario, and you complete the plan knowing
      which.
      ${
        plan
          ? html`Averaging the totals by their probabilities gives the expected value,
              <strong>${numberText(plan.value)}</strong>.`
          : nothing
      }
    </p>`;
}
