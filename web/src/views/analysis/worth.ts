/** The view's two key numbers. */
import { html } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Analysis } from "#wasm/model";
import { formatFull, formatNumber } from "../../format.ts";
import { distinctRange, SERIES } from "./parts.ts";

const MEASURES = [
  {
    id: "evpi",
    meaning: "Expected value of perfect information: the most to pay for a sure forecast.",
    color: SERIES.waitAndSee.colour,
  },
  {
    id: "vss",
    meaning: "Value of the stochastic solution: what you lose if you treat averages as certain.",
    color: SERIES.meanValuePlan.colour,
  },
] as const;

export function worth(analysis: Analysis | undefined, pending: boolean, explained: boolean) {
  const measure = ({ id, meaning, color }: (typeof MEASURES)[number]) => {
    const interval = analysis?.intervals?.[id];
    const text = interval ? distinctRange(interval) : analysis && formatNumber(analysis[id]);
    return html`<div>
      <label for=${id}>${id.toUpperCase()}</label>
      <output
        id=${id}
        class=${text && text.length > 8 ? "long" : ""}
        style=${styleMap({ color })}
        title=${analysis && !interval ? formatFull(analysis[id]) : ""}
        aria-busy=${pending}
        aria-describedby="${id}-meaning"
        >${text ?? (pending ? "…" : "–")}</output
      >
      <p id="${id}-meaning" class="small muted ${explained ? "" : "visually-hidden"}">
        ${analysis?.[id] === null ? "There is no mean-value plan to compare with." : meaning}
      </p>
    </div>`;
  };
  return html`<div class="pair worth">${MEASURES.map(measure)}</div>`;
}
