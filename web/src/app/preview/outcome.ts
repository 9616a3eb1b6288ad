/** What a reading gives: the first edges, and the command that reads the file in the same way. */
import { html, nothing } from "lit";
import { flagsOf, type Instance, type ParseOptions } from "#wasm/model";
import { formatNumber, scenarioName } from "../../format.ts";
import "../../ui/copy-field.ts";
import { span } from "./areas.ts";
import { tag } from "./sheet.ts";

const SHOWN = { edges: 3, scenarios: 6 };

export function firstEdges(instance: Instance) {
  const { edges, scenarios, vertices } = instance;
  if (edges.length === 0) return nothing;
  const shown = span(0, Math.min(scenarios.length, SHOWN.scenarios) - 1);
  const more = shown.length < scenarios.length ? html`<td>…</td>` : nothing;
  const nameOf = (id: string) => vertices?.find((it) => it.id === id)?.label ?? id;
  const reading = { ranges: [], headings: [], parts: [] };
  return html`<div class="scroll edges" tabindex="0" role="group" aria-label="The first edges">
    <table>
      <thead>
        <tr>
          <th scope="col">First edges</th>
          <th scope="col" class="number">${tag({ use: "first" }, reading)}</th>
          ${shown.map(
            (scenario) =>
              html`<th scope="col" class="number">
                ${tag({ scenario }, reading)} ${scenarioName(instance, scenario, 16)}
              </th>`,
          )}
          ${more}
        </tr>
      </thead>
      <tbody>
        ${edges.slice(0, SHOWN.edges).map(
          ({ u, v, first, second }) =>
            html`<tr>
              <th scope="row">${nameOf(u)} – ${nameOf(v)}</th>
              ${[first, ...second.slice(0, shown.length)].map(
                (weight) => html`<td class="number">${formatNumber(weight)}</td>`,
              )}
              ${more}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

export function flagsField(options: ParseOptions) {
  const flags = flagsOf(options);
  if (!flags)
    return html`<p class="small muted">The command line reads it this way with no flags.</p>`;
  return html`<twostage-copy-field name="Flags" .text=${flags}>
    <span class="small muted">The same reading as flags of the command line</span>
  </twostage-copy-field>`;
}
