import { css, html, nothing } from "lit";
import { define } from "../define.ts";
import { formatCount } from "../format.ts";
import { scenarioTitle } from "../scene/legend.ts";
import { edgeName } from "../scene/topology.ts";
import { StoreElement } from "../state/element.ts";
import { shared } from "../styles/index.ts";
import { iconButton } from "../styles/icons.ts";
import { numberText } from "./number.ts";

const PER_PAGE = 50;
const MOST_UNPAGED = 300;

/** `<twostage-plan-table .store>`: each chosen edge with its stage and weight. */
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
    const stages = [solution.result.first, ...solution.result.second];
    const count = stages.reduce((sum, edges) => sum + edges.length, 0);
    if (!count) return html`<p class="muted">The plan chooses no edge.</p>`;
    const perPage = this.whole ? MOST_UNPAGED : PER_PAGE;
    const page = Math.min(this.state.pages.plan ?? 0, Math.ceil(count / perPage) - 1);
    const from = page * perPage;
    const to = Math.min(count, from + perPage);

    let passed = 0;
    const rows = stages.flatMap((edges, stage) => {
      const part = edges.slice(Math.max(0, from - passed), Math.max(0, to - passed));
      passed += edges.length;
      return part.map((edge) => {
        const { first, second } = instance.edges[edge]!;
        return html`<tr>
          <th scope="row">${stage ? scenarioTitle({ instance }, stage - 1) : "Now"}</th>
          <td>${edgeName(instance, edge)}</td>
          <td class="number">${numberText(stage ? second[stage - 1]! : first)}</td>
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
