/** What a half-built instance lacks. It is read off the graph, so it shows without a flicker. */
import { html } from "lit";
import { PROBLEMS } from "#wasm/model";
import { formatCount } from "../../format.ts";
import { placesOf } from "../../scene/places.ts";
import { requiredOf } from "../../scene/sides.ts";
import { topologyOf } from "../../scene/topology.ts";
import { cutOffParts } from "../../state/cut-off.ts";
import { solveError } from "../../ui/solve-error.ts";
import { wordsFor } from "../../ui/words.ts";
import type { Editor } from "./editor.ts";

export function missing({ store, state: { instance, solution } }: Editor) {
  const { ids, neighbours } = topologyOf(instance);
  const { vertices: listed } = wordsFor(instance);
  const parts = cutOffParts(instance);
  if (parts.length) {
    const strays = parts.flat();
    return html`<p class="notice error small" role="alert">
      A spanning tree must reach every vertex, but ${listed(strays)}
      ${strays.length > 1 ? "are" : "is"} cut off. Draw ${formatCount(parts.length, "more edge")} to
      join the ${parts.length + 1} parts.
    </p>`;
  }
  if (solution.error) return solveError(store);

  const alone = ids.filter((_, v) => !neighbours[v]!.length);
  const text = !ids.length
    ? "There are no vertices yet."
    : !instance.edges.length
      ? "There are no edges yet."
      : alone.length && PROBLEMS[instance.problem].shape === "pairs"
        ? `${listed(alone)} cannot be matched without an edge to another vertex.`
        : PROBLEMS[instance.problem].covers &&
            !requiredOf(instance).size &&
            !placesOf(instance).priced
          ? "Nobody has to be matched yet. Pick a vertex and tick “Must be matched”."
          : "";
  return text ? html`<p class="notice small">${text}</p>` : null;
}
