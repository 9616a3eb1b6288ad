/** The fields for places and penalties: of one vertex, and of a whole side at once. */
import { html, nothing } from "lit";
import { isUnavailable, PROBLEMS, readNumber, type Instance, type Vertex } from "#wasm/model";
import { placesOf } from "../../scene/places.ts";
import { sidesOf } from "../../scene/sides.ts";
import { topologyOf } from "../../scene/topology.ts";
import { withCapacity, withPenalty } from "../../state/place-edits.ts";
import { fold } from "../../ui/fold.ts";
import { wordsFor } from "../../ui/words.ts";
import type { Editor } from "./editor.ts";
import { remarkAt } from "./parts.ts";

const NONE = "none";
const MIXED = "mixed";

const penaltyText = (penalty: Vertex["penalty"]): string =>
  penalty === undefined
    ? NONE
    : [penalty]
        .flat()
        .map((price) => price ?? "x")
        .join("; ");

function readPenalty(text: string): Vertex["penalty"] {
  if (!text || text.toLowerCase() === NONE) return undefined;
  const prices = text
    .split(";")
    .map((part) => part.trim())
    .map((part) => (part && isUnavailable(part) ? null : readNumber(part)));
  return prices.length > 1 ? prices : prices[0];
}

/** The inputs for the places and for the penalty of these vertices, which are known by index. */
function inputsFor(editor: Editor, vertices: number[], place: string, whose = "") {
  const { instance } = editor.state;
  const { capacities, penalties } = placesOf(instance);
  const ids = vertices.map((vertex) => topologyOf(instance).ids[vertex]!);
  const input = (name: string, texts: string[], read: (text: string) => Instance) => {
    const value = texts.every((text) => text === texts[0]) ? texts[0]! : MIXED;
    return editor.typing.input({
      key: `${place}-${name}-${vertices[0]}`,
      place,
      label: name + whose,
      value,
      read: (text) => (text.trim() === value ? instance : read(text.trim())),
    });
  };
  return {
    places: input(
      "Places",
      vertices.map((vertex) => String(capacities[vertex])),
      (text) => withCapacity(instance, ids, text ? readNumber(text) : 1),
    ),
    penalty: input(
      "Penalty",
      vertices.map((vertex) => penaltyText(penalties[vertex])),
      (text) => withPenalty(instance, ids, readPenalty(text)),
    ),
  };
}

const hasPlaces = ({ state: { instance } }: Editor) =>
  PROBLEMS[instance.problem].shape === "pairs" && topologyOf(instance).ids.length > 0;

export function placeFields(editor: Editor, vertex: number) {
  if (!hasPlaces(editor)) return nothing;
  const { places, penalty } = inputsFor(editor, [vertex], "stage");
  return html`<label class="check penalty" title="The price of each place that stays empty">
      Penalty ${penalty}
    </label>
    <label class="check places" title="How many chosen edges it may have">Places ${places}</label>`;
}

function sidesTable(editor: Editor) {
  const { instance } = editor.state;
  const { ids } = topologyOf(instance);
  const sides = sidesOf(instance);
  const row = (side: number[]) => {
    const name = sides ? wordsFor(instance).vertices(side.map((v) => ids[v]!)) : "Everyone";
    const { places, penalty } = inputsFor(editor, side, "sides", ` of ${name}`);
    return html`<tr>
      <th scope="row">${name}</th>
      <td class="places">${places}</td>
      <td class="penalty">${penalty}</td>
    </tr>`;
  };
  return html`<div class="stack">
    ${remarkAt(editor, "sides")}
    <table class="sides small" aria-label="Places and penalties">
      <thead>
        <tr>
          <th scope="col">For each of</th>
          <th scope="col">Places</th>
          <th scope="col">Penalty</th>
        </tr>
      </thead>
      <tbody>
        ${(sides ? [sides.rows, sides.columns] : [[...ids.keys()]]).map(row)}
      </tbody>
    </table>
    <p class="muted small">
      A vertex may have as many chosen edges as it has places. A penalty is the price of each place
      that stays empty: one number, or one for each scenario, as in <kbd>0;&nbsp;50</kbd>.
      <kbd>x</kbd> allows no empty place. Click a vertex to set its own.
    </p>
  </div>`;
}

export const placesSection = (editor: Editor) =>
  hasPlaces(editor)
    ? fold(editor.store, "places", "Places and penalties", () => sidesTable(editor))
    : nothing;
