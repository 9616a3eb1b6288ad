/** The weights, as a list of edges or as a matrix for each stage. */
import { html, nothing } from "lit";
import { isMatrix } from "../../scene/tangle.ts";
import { blankDrawing } from "../../state/derive.ts";
import type { Editor, Sheet } from "./editor.ts";
import { axesOf } from "./matrix-edits.ts";
import { weightsMatrix } from "./matrix.ts";
import { remarkAt } from "./parts.ts";
import { weightsList } from "./table.ts";

export function weightsSection(editor: Editor) {
  const { state, ui } = editor;
  const axes = axesOf(state.instance);
  const sheet = ui.sheet ?? (isMatrix(blankDrawing(state)) ? "matrix" : "list");
  const button = (own: Sheet, text: string) =>
    html`<button aria-pressed=${own === sheet} @click=${() => editor.set({ sheet: own })}>
      ${text}
    </button>`;
  return html`<section class="stack" aria-labelledby="weights">
    <div class="row head">
      <h3 id="weights">Weights</h3>
      ${
        axes
          ? html`<div class="segmented" role="group" aria-label="Weights as">
              ${button("list", "As a list")} ${button("matrix", "As matrices")}
            </div>`
          : nothing
      }
    </div>
    <p class="muted small">Type, or paste cells. <kbd>x</kbd> means unavailable.</p>
    ${remarkAt(editor, "table")}
    ${axes && sheet === "matrix" ? weightsMatrix(editor, axes) : weightsList(editor)}
  </section>`;
}
