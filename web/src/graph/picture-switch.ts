import { html, nothing } from "lit";
import { sidesOf } from "../scene/sides.ts";
import { isMatrix, isTangled } from "../scene/tangle.ts";
import type { Drawing } from "../scene/types.ts";
import type { Settings } from "../state/state.ts";

/** `picture-change`: the settings that the switch asks for. The view that hears it applies them. */
export type PictureChange = Partial<Pick<Settings, "picture" | "order">>;

/** Two sides by design, where a grid or a tree only happens to have them. */
const isTwoSided = (drawing: Drawing): boolean =>
  !!sidesOf(drawing.instance)?.written || drawing.layout.kind === "columns" || isTangled(drawing);

/** Only a drawing that follows the `picture` setting can be switched. */
export function isSwitchable(drawing: Drawing): boolean {
  const { instance, picture } = drawing;
  return !!picture && !!sidesOf(instance) && (picture !== "auto" || isTwoSided(drawing));
}

/** Graph or matrix, and the matrix's order. */
export function pictureSwitch(drawing: Drawing) {
  if (!isSwitchable(drawing)) return nothing;
  const ask = (detail: PictureChange) => (event: Event) =>
    event.target!.dispatchEvent(
      new CustomEvent("picture-change", { detail, bubbles: true, composed: true }),
    );
  const current = isMatrix(drawing) ? "matrix" : "graph";
  // Going back to what suits this instance leaves the next one free to have what suits it.
  const suited = isMatrix({ ...drawing, picture: "auto" }) ? "matrix" : "graph";
  const button = (picture: typeof current, text: string) =>
    html`<button
      aria-pressed=${picture === current}
      @click=${ask({ picture: picture === suited && isTwoSided(drawing) ? "auto" : picture })}
    >
      ${text}
    </button>`;
  const diagonal = drawing.order === "diagonal";
  return html`<div class="segmented" role="group" aria-label="Picture">
      ${button("graph", "Graph")} ${button("matrix", "Matrix")}
    </div>
    <label
      class="check"
      title="Sort the rows and columns so that what is chosen now lies on the diagonal"
      ?hidden=${current === "graph"}
    >
      <input
        type="checkbox"
        .checked=${diagonal}
        @change=${ask({ order: diagonal ? "given" : "diagonal" })}
      />
      Diagonal
    </label>`;
}
