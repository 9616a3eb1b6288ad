import { css, html } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { cssPaint, type Paint } from "../../scene/palette.ts";
import { haloOpacity } from "../../scene/strokes.ts";

/** What the bands behind edges and vertices mean, by their colour. */
export type HaloKey = Partial<Record<Paint, string>>;

/** A line under the legend. It keeps its height when empty, so that the picture stays in place. */
export function haloKey(key: HaloKey = {}) {
  const entries = Object.entries(key) as [Paint, string][];
  return html`<p class="halo-key">
    ${entries.map(([paint, text]) => {
      const band = { background: cssPaint(paint), opacity: haloOpacity(paint) };
      return html`<span><i style=${styleMap(band)}></i> ${text}</span>`;
    })}
  </p>`;
}

export const haloKeyStyles = css`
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
