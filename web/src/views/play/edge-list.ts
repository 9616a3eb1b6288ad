import { html, noChange, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { formatNumber, scenarioName, shorten } from "../../format.ts";
import { MOST_WEIGHTS } from "../../scene/weights.ts";
import { edgeName } from "../../scene/topology.ts";
import { iconButton } from "../../styles/icons.ts";
import type { Game } from "./game.ts";

const PER_PAGE = 25;

/** The edges with a box to tick each: the way to play without pointing at the picture. */
export function edgeList(game: Game, wanted: number, turn: (page: number) => void) {
  const { instance } = game;
  const count = instance.edges.length;
  const page = Math.max(0, Math.min(wanted, Math.ceil(count / PER_PAGE) - 1));
  const from = page * PER_PAGE;
  const to = Math.min(count, from + PER_PAGE);
  const scenarios = instance.scenarios.length <= MOST_WEIGHTS ? [...instance.scenarios.keys()] : [];
  const headings = ["Now", ...scenarios.map((s) => shorten(scenarioName(instance, s), 10))];
  // While a move is being answered, a box keeps what the student has just made of it.
  const ticked = (edge: number) => (game.busy ? noChange : live(game.picks.includes(edge)));
  const rows = instance.edges.slice(from, to).map(
    ({ first, second }, i) =>
      html`<tr>
        <th scope="row">
          <label class="check">
            <input
              type="checkbox"
              .checked=${ticked(from + i)}
              @change=${() => game.toggle(from + i)}
            />
            ${edgeName(instance, from + i)}
          </label>
        </th>
        ${[first, ...scenarios.map((s) => second[s]!)].map(
          (weight) => html`<td class="number">${formatNumber(weight, 4)}</td>`,
        )}
      </tr>`,
  );
  return html`<table class="edges" aria-label="Edges">
      <thead>
        <tr>
          <th scope="col">Take now</th>
          ${headings.map((text) => html`<th scope="col" class="number">${text}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
    ${
      count > PER_PAGE
        ? html`<div class="row small">
            ${iconButton("previous", "Previous edges", () => turn(page - 1), page === 0)}
            <span>${from + 1} to ${to} of ${count.toLocaleString("en-US")}</span>
            ${iconButton("next", "Next edges", () => turn(page + 1), to === count)}
          </div>`
        : nothing
    }`;
}
