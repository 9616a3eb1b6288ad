/** The weights, as a list of edges or as a matrix for each stage. */
import { html, nothing } from "lit";
import { isMatrix } from "../../scene/tangle.ts";
import { blankDrawing } from "../../state/derive.ts";
import { segmented } from "../../ui/segmented.ts";
import type { Editor } from "./editor.ts";
import { axesOf } from "./matrix-edits.ts";
import { weightsMatrix } from "./matrix.ts";
import { remarkAt } from "./parts.ts";
import { weightsList } from "./table.ts";

const SHEETS = [
  ["list", "As a list"],
  ["matrix", "As matrices"],
] as const;

export function weightsSection(editor: Editor) {
  const { state, ui } = editor;
  const axes = axesOf(state.instance);
  const sheet = ui.sheet ?? (isMatrix(blankDrawing(state)) ? "matrix" : "list");
  return html`<section class="stack" aria-labelledby="weights">
    <div class="row head">
      <h3 id="weights">Weights</h3>
      ${axes ? segmented("Weights as", SHEETS, sheet, (sheet) => editor.set({ sheet })) : nothing}
    </div>
    <p class="muted small">Type, or paste cells. <kbd>x</kbd> means unavailable.</p>
    ${remarkAt(editor, "table")}
    ${axes && sheet === "matrix" ? weightsMatrix(editor, axes) : weightsList(editor)}
  </section>`;
}
