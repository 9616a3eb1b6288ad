/** The expected value as a sum: the first stage, each scenario by its probability, and penalties. */
import { html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Instance, Result } from "#wasm/model";
import { formatCount, formatNumber, formatPercent, scenarioName } from "../format.ts";
import { sampleIcon, swatch } from "../graph/legend.ts";
import { cssPaint, haloPen, penOf, SCENARIO_COLOURS, type Stage } from "../scene/palette.ts";
import type { Store } from "../state/store.ts";
import { fold } from "./fold.ts";
import { numberText } from "./number.ts";
import { difference } from "./words.ts";

interface Part {
  stage: Stage | "penalties";
  name: string;
  /** How `value` comes about. */
  product: string;
  value: number;
}

/** With more scenarios than this, their rows fold away. */
const MOST_ROWS = 5;
const MOST_FOLDED_ROWS = 200;
/** As pale as the picture's marks, and so unlike any scenario. */
const PENALTY_FILL = `color-mix(in srgb, ${cssPaint("bad")} 35%, transparent)`;

export function split(store: Store, result: Result) {
  const { instance } = store.state;
  const now: Part = { stage: "first", name: "Now", product: "", value: result.firstValue };
  const scenarios = instance.scenarios.map(({ probability }, s): Part => {
    const weight = difference(result.secondValues[s] ?? 0, result.penalties?.[s] ?? 0);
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
  const penalties = penaltyParts(instance, result);
  const folded = scenarios.length > MOST_ROWS;
  const blended = scenarios.length > SCENARIO_COLOURS;
  const cut = scenarios.length > MOST_FOLDED_ROWS;
  const summary = cut ? `The first ${MOST_FOLDED_ROWS} scenarios` : "Each scenario";
  const each = () =>
    html`<div class="scroll folded" tabindex="0" role="group" aria-label="Scenarios">
      ${table("Value by scenario", scenarios.slice(0, MOST_FOLDED_ROWS), blended)}
    </div>`;
  return html`${bar([now, ...(blended ? [later] : scenarios), ...penalties])}
  ${table("Value by stage", [now, ...(folded ? [later] : scenarios), ...penalties], blended)}
  ${folded ? html`<div class="small">${fold(store, "scenarios", summary, each)}</div>` : nothing}`;
}

function penaltyParts({ scenarios }: Instance, { penalties }: Result): Part[] {
  if (!penalties) return [];
  const value = scenarios.reduce((sum, it, s) => sum + it.probability * (penalties[s] ?? 0), 0);
  const product = scenarios.length > 1 ? "on average" : "";
  return [{ stage: "penalties", name: "Penalties", product, value }];
}

const sampleOf = (stage: Part["stage"]) =>
  stage === "penalties" ? sampleIcon({ pen: haloPen("bad", 8), tiles: [] }) : swatch(stage);

/** Parts of a whole can be drawn only if they all pull the same way. */
function bar(parts: Part[]) {
  const total = parts.reduce((sum, { value }) => sum + value, 0);
  if (!total || parts.some(({ value }) => value / total < 0)) return nothing;
  const piece = ({ stage, value }: Part) => {
    const background = stage === "penalties" ? PENALTY_FILL : cssPaint(penOf(stage).paint);
    const style = { flexGrow: (100 * value) / total, background };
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
            <th scope="row">${stage !== "later" || blended ? sampleOf(stage) : nothing} ${name}</th>
            <td class="number muted">${product}</td>
            <td class="number">${numberText(value)}</td>
          </tr>`,
      )}
    </tbody>
  </table>`;
}
