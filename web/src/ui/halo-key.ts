import { css, html } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import "../graph/legend.ts";
import { cssPaint, type Paint } from "../scene/palette.ts";
import { haloOpacity } from "../scene/strokes.ts";
import type { Drawing } from "../scene/types.ts";

/** What the bands behind edges and vertices mean, by their colour. */
export type HaloKey = Partial<Record<Paint, string>>;

/**
 * The legend, and under it the key. Both keep their height whatever they list, so that the picture
 * stays in place: the legend lies over an unseen one that lists everything.
 */
export function legendWithKey(drawing: Drawing, key: HaloKey = {}) {
  const { instance, layout } = drawing;
  const entries = Object.entries(key) as [Paint, string][];
  return html`<div class="legends">
      <twostage-legend .drawing=${drawing}></twostage-legend>
      <twostage-legend .drawing=${{ instance, layout }}></twostage-legend>
    </div>
    <p class="halo-key">
      ${entries.map(([paint, text]) => {
        const band = { background: cssPaint(paint), opacity: haloOpacity(paint) };
        return html`<span><i style=${styleMap(band)}></i> ${text}</span>`;
      })}
    </p>`;
}

export const haloKeyStyles = css`
  .legends {
    display: grid;
  }
  .legends > * {
    grid-area: 1 / 1;
  }
  .legends > :last-child {
    visibility: hidden;
  }
  .halo-key {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 1.3em;
    min-height: 1.45em;
    margin-top: -0.5em;
    font-size: 0.9em;
  }
  .halo-key i {
    display: inline-block;
    width: 2em;
    height: 0.8em;
    margin-right: 0.2em;
    border-radius: 0.4em;
  }
`;
