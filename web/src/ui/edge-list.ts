import { css, html, noChange, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Instance } from "#wasm/model";
import { formatFull, formatNumber, scenarioName } from "../format.ts";
import { edgeName } from "../scene/topology.ts";
import { MOST_WEIGHTS } from "../scene/weights.ts";
import { iconButton } from "../styles/icons.ts";
import { numberText } from "./number.ts";

export const PER_PAGE = 25;

export const edgeListStyles = css`
  .edges :is(th, td) {
    padding-block: 0.1em;
  }
  .edges tbody th {
    overflow-wrap: anywhere;
  }
`;

export const toggled = (picks: readonly number[], edge: number): number[] =>
  picks.includes(edge) ? picks.filter((other) => other !== edge) : [...picks, edge];

export interface EdgeList {
  instance: Instance;
  /** Null for the weights alone. */
  picks: readonly number[] | null;
  /** Without it, the boxes cannot be changed. */
  toggle?: (edge: number) => void;
  /** While a move is being answered, a box keeps what the student has just made of it. */
  busy?: boolean;
  /** Every scenario and every digit, to calculate with. */
  whole?: boolean;
  page?: number;
  turn?: (page: number) => void;
}

/** The edges with their weights and a box to tick each: picking without pointing at the picture. */
export function edgeList(list: EdgeList) {
  const { instance, picks, toggle, busy, whole, page: wanted = 0, turn } = list;
  const count = instance.edges.length;
  const page = Math.max(0, Math.min(wanted, Math.ceil(count / PER_PAGE) - 1));
  const from = page * PER_PAGE;
  const to = Math.min(count, from + PER_PAGE);
  const fits = whole || instance.scenarios.length <= MOST_WEIGHTS;
  const scenarios = fits ? [...instance.scenarios.keys()] : [];
  const written = whole ? formatFull : numberText;
  const weightCell = (weight: number | null) =>
    html`<td class="number">
      ${weight === null ? html`<span role="img" aria-label="unavailable">×</span>` : written(weight)}
    </td>`;
  const headings = ["Now", ...scenarios.map((s) => scenarioName(instance, s, 10))];
  const name = (edge: number) =>
    picks
      ? html`<label class="check">
          <input
            type="checkbox"
            .checked=${busy ? noChange : live(picks.includes(edge))}
            ?disabled=${!toggle}
            @change=${() => toggle?.(edge)}
          />
          ${edgeName(instance, edge)}
        </label>`
      : html`<span class="check">${edgeName(instance, edge)}</span>`;
  const rows = instance.edges.slice(from, to).map(
    ({ first, second }, i) =>
      html`<tr>
        <th scope="row">${name(from + i)}</th>
        ${[first, ...scenarios.map((s) => second[s])].map(weightCell)}
      </tr>`,
  );
  return html`<div class="scroll" tabindex=${whole ? 0 : nothing}>
      <table class="edges" aria-label="Edges">
        <thead>
          <tr>
            <th scope="col">${picks ? "Take now" : "Edge"}</th>
            ${headings.map((text) => html`<th scope="col" class="number">${text}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows}
        </tbody>
      </table>
    </div>
    ${
      turn && count > PER_PAGE
        ? html`<div class="row small">
            ${iconButton("previous", "Previous edges", () => turn(page - 1), page === 0)}
            <span>${formatNumber(from + 1)} to ${formatNumber(to)} of ${formatNumber(count)}</span>
            ${iconButton("next", "Next edges", () => turn(page + 1), to === count)}
          </div>`
        : nothing
    }`;
}
