import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { define } from "../define.ts";
import { legendEntry, legendOf, weightKey } from "../scene/legend.ts";
import { cssPaint, penOf, type Stage } from "../scene/palette.ts";
import type { Drawing } from "../scene/types.ts";
import { shared } from "../styles/index.ts";
import { paintLine } from "./paint-svg.ts";

/** A sample of a stage's line, to stand in text. */
export function swatch(stage: Stage): TemplateResult {
  const ends = [3, 31].map((x) => ({ x, y: 4 }));
  return html`<svg class="swatch" width="34" height="8" viewBox="0 0 34 8" aria-hidden="true">
    ${paintLine([ends[0]!, ends[1]!], penOf(stage, 0.85))}
  </svg>`;
}

/** `<twostage-legend .drawing>`: what the line styles and the weights mean. */
export class Legend extends LitElement {
  static override properties = { drawing: { attribute: false }, stages: { attribute: false } };
  static override styles = [
    shared,
    css`
      ul {
        display: flex;
        flex-wrap: wrap;
        justify-content: center;
        gap: 0.15em 1.3em;
        margin: 0;
        padding: 0;
        font-size: 0.9em;
        list-style: none;
      }
      svg {
        margin-right: 0.2em;
      }
    `,
  ];
  declare drawing?: Drawing;
  /** Lists only these, and no key to the weights. */
  declare stages?: Stage[];

  override render() {
    const { drawing, stages } = this;
    if (!drawing) return nothing;
    const entries = stages?.map((stage) => legendEntry(drawing, stage)) ?? legendOf(drawing);
    const key = weightKey(drawing).map(
      ({ text, paint }) => html`<span style=${styleMap({ color: cssPaint(paint) })}>${text}</span>`,
    );
    return html`<ul aria-label="Legend">
      ${entries.map(({ stage, text }) => html`<li>${swatch(stage)} ${text}</li>`)}
      ${stages || drawing.weights === false ? nothing : html`<li class="muted">Weights: ${key}</li>`}
    </ul>`;
  }
}

define("twostage-legend", Legend);
