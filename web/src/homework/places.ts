import { html, nothing } from "lit";
import type { Instance, Vertex } from "#wasm/model";
import { formatFull, scenarioName } from "../format.ts";
import { placesOf } from "../scene/places.ts";
import { requiredOf } from "../scene/sides.ts";
import { topologyOf } from "../scene/topology.ts";

const MUST = "not allowed";

function penaltyText(instance: Instance, penalty: Vertex["penalty"] = 0): string {
  const price = (value: number | null) => (value === null ? MUST : formatFull(value));
  if (!Array.isArray(penalty)) return price(penalty);
  return penalty
    .map((value, s) => `${price(value)} in ${scenarioName(instance, s, 20)}`)
    .join("; ");
}

/** Each vertex's places and penalty, if any vertex has them: the picture does not show them all. */
export function placesTable(instance: Instance) {
  const { capacities, penalties, counted, priced } = placesOf(instance);
  if (!counted && !priced) return nothing;
  const { ids, labels } = topologyOf(instance);
  const required = requiredOf(instance);
  const row = (id: string, vertex: number) =>
    html`<tr>
      <th scope="row">${labels[vertex]}</th>
      <td class="number">${formatFull(capacities[vertex]!)}</td>
      <td><p>${required.has(id) ? MUST : penaltyText(instance, penalties[vertex])}</p></td>
    </tr>`;
  return html`<table class="edges" aria-label="Places">
    <thead>
      <tr>
        <th scope="col">Vertex</th>
        <th scope="col" class="number">Places</th>
        <th scope="col">Penalty for an empty one</th>
      </tr>
    </thead>
    <tbody>
      ${ids.map(row)}
    </tbody>
  </table>`;
}
