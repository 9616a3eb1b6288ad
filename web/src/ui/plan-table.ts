import { css, html, nothing } from "lit";
import type { Instance, Weight } from "#wasm/model";
import { define } from "../define.ts";
import { formatCount } from "../format.ts";
import { scenarioTitle } from "../scene/legend.ts";
import { penaltiesIn, placesOf } from "../scene/places.ts";
import { edgeName, topologyOf } from "../scene/topology.ts";
import { StoreElement } from "../state/element.ts";
import { shared } from "../styles/index.ts";
import { iconButton } from "../styles/icons.ts";
import { numberText } from "./number.ts";

const PER_PAGE = 50;
const MOST_UNPAGED = 300;

/** An edge, or a penalty. */
type Entry = number | ReturnType<typeof penaltiesIn>[number];

function cellsOf(instance: Instance, entry: Entry, stage: number): [string, Weight] {
  if (typeof entry === "number") {
    const { first, second } = instance.edges[entry]!;
    return [edgeName(instance, entry), stage ? second[stage - 1]! : first];
  }
  const { vertex, empty, weight } = entry;
  const what =
    placesOf(instance).capacities[vertex] === 1 ? "left out" : formatCount(empty, "empty place");
  return [`${topologyOf(instance).labels[vertex]}: ${what}`, weight];
}

/** `<twostage-plan-table .store>`: each chosen edge and each penalty, with its stage and weight. */
export class PlanTable extends StoreElement {
  static override properties = { whole: { type: Boolean } };
  static override styles = [
    shared,
    css`
      :host {
        display: block;
      }
      td {
        overflow-wrap: anywhere;
      }
    `,
  ];
  /** No buttons to turn pages, for where the table is only read aloud. */
  declare whole: boolean;

  override render() {
    const { instance, solution } = this.state;
    if (!solution.result) return html`<p class="muted">There is no finished plan.</p>`;
    const { first, second } = solution.result;
    const stages = [
      first,
      ...second.map((edges, s) => [...edges, ...penaltiesIn(instance, solution.result!, s)]),
    ];
    const count = stages.reduce((sum, entries) => sum + entries.length, 0);
    if (!count) return html`<p class="muted">The plan chooses no edge.</p>`;
    const perPage = this.whole ? MOST_UNPAGED : PER_PAGE;
    const page = Math.min(this.state.pages.plan ?? 0, Math.ceil(count / perPage) - 1);
    const from = page * perPage;
    const to = Math.min(count, from + perPage);

    let passed = 0;
    const rows = stages.flatMap((entries, stage) => {
      const part = entries.slice(Math.max(0, from - passed), Math.max(0, to - passed));
      passed += entries.length;
      return part.map((entry) => {
        const [name, weight] = cellsOf(instance, entry, stage);
        return html`<tr>
          <th scope="row">${stage ? scenarioTitle({ instance }, stage - 1) : "Now"}</th>
          <td>${name}</td>
          <td class="number">${numberText(weight)}</td>
        </tr>`;
      });
    });
    return html`<table aria-label="The plan">
        <thead>
          <tr>
            <th scope="col">When</th>
            <th scope="col">Edge</th>
            <th scope="col" class="number">Weight</th>
          </tr>
        </thead>
        <tbody>
          ${rows}
        </tbody>
      </table>
      ${
        count > perPage
          ? html`<div class="row apart small">
              <span role="status">${from + 1} to ${to} of ${formatCount(count, "row")}</span>
              <span ?hidden=${this.whole}>
                ${iconButton("previous", "Previous rows", () => this.store.turn("plan", page - 1), page === 0)}
                ${iconButton("next", "Next rows", () => this.store.turn("plan", page + 1), to === count)}
              </span>
            </div>`
          : nothing
      }`;
  }
}

define("twostage-plan-table", PlanTable);
