/** The expected value as a sum: the first stage, and each scenario by its probability. */
import { html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Result } from "#wasm/model";
import { formatCount, formatNumber, formatPercent, scenarioName } from "../format.ts";
import { swatch } from "../graph/legend.ts";
import { cssPaint, penOf, SCENARIO_COLOURS, type Stage } from "../scene/palette.ts";
import type { Store } from "../state/store.ts";
import { fold } from "./fold.ts";
import { numberText } from "./number.ts";

interface Part {
  stage: Stage;
  name: string;
  /** How `value` comes about. */
  product: string;
  value: number;
}

/** With more scenarios than this, their rows fold away. */
const MOST_ROWS = 5;
const MOST_FOLDED_ROWS = 200;

export function split(store: Store, result: Result) {
  const { instance } = store.state;
  const now: Part = { stage: "first", name: "Now", product: "", value: result.firstValue };
  const scenarios = instance.scenarios.map(({ probability }, s): Part => {
    const weight = result.secondValues[s] ?? 0;
    return {
      stage: s,
      name: scenarioName(instance, s, 24),
      product: `${formatPercent(probability)} × ${formatNumber(weight)}`,
      value: probability * weight,
    };
  });
  const later: Part = {
    stage: "later",
    name: "Later",
    product: `over ${formatCount(scenarios.length, "scenario")}`,
    value: scenarios.reduce((sum, { value }) => sum + value, 0),
  };
  const folded = scenarios.length > MOST_ROWS;
  const blended = scenarios.length > SCENARIO_COLOURS;
  const cut = scenarios.length > MOST_FOLDED_ROWS;
  const summary = cut ? `The first ${MOST_FOLDED_ROWS} scenarios` : "Each scenario";
  const each = () =>
    html`<div class="scroll folded" tabindex="0" role="group" aria-label="Scenarios">
      ${table("Value by scenario", scenarios.slice(0, MOST_FOLDED_ROWS), blended)}
    </div>`;
  return html`${bar([now, ...(blended ? [later] : scenarios)])}
  ${table("Value by stage", [now, ...(folded ? [later] : scenarios)], blended)}
  ${folded ? html`<div class="small">${fold(store, "scenarios", summary, each)}</div>` : nothing}`;
}

/** Parts of a whole can be drawn only if they all pull the same way. */
function bar(parts: Part[]) {
  const total = parts.reduce((sum, { value }) => sum + value, 0);
  if (!total || parts.some(({ value }) => value / total < 0)) return nothing;
  const piece = ({ stage, value }: Part) => {
    const style = { flexGrow: (100 * value) / total, background: cssPaint(penOf(stage).paint) };
    return value ? html`<span style=${styleMap(style)}></span>` : nothing;
  };
  return html`<div class="bar" aria-hidden="true">${parts.map(piece)}</div>`;
}

/** "Later" has a line of its own only where the picture blends the scenarios. */
function table(label: string, parts: Part[], blended: boolean) {
  return html`<table class="split" aria-label=${label}>
    <thead class="visually-hidden">
      <tr>
        <th scope="col">Stage</th>
        <th scope="col">Probability × weight</th>
        <th scope="col">Part of the expected value</th>
      </tr>
    </thead>
    <tbody>
      ${parts.map(
        ({ stage, name, product, value }) =>
          html`<tr>
            <th scope="row">${stage !== "later" || blended ? swatch(stage) : nothing} ${name}</th>
            <td class="number muted">${product}</td>
            <td class="number">${numberText(value)}</td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}
