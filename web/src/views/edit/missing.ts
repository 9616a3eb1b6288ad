/** What a half-built instance lacks. It is read off the graph, so it shows without a flicker. */
import { html } from "lit";
import { list, PROBLEMS, type Instance } from "#wasm/model";
import { formatCount, shorten } from "../../format.ts";
import { topologyOf } from "../../scene/topology.ts";
import { cutOffParts } from "../../state/cut-off.ts";
import { solveError } from "../../ui/solve-error.ts";
import type { Editor } from "./editor.ts";
import { vertexName } from "./graph-edits.ts";

const MOST_NAMED = 4;

function listed(instance: Instance, ids: string[]): string {
  return list(ids, {
    name: (id) => shorten(vertexName(instance, id), 24),
    most: MOST_NAMED,
    shown: MOST_NAMED,
    rest: (count) => formatCount(count, "other"),
  });
}

export function missing({ store, state: { instance, solution } }: Editor) {
  const { ids, neighbours } = topologyOf(instance);
  const parts = cutOffParts(instance);
  if (parts.length) {
    const strays = parts.flat();
    return html`<p class="notice error small" role="alert">
      A spanning tree must reach every vertex, but ${listed(instance, strays)}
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
        ? `${listed(instance, alone)} cannot be matched without an edge to another vertex.`
        : "";
  return text ? html`<p class="notice small">${text}</p>` : null;
}
