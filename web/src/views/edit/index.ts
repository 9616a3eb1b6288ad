import { html } from "lit";
import { define } from "../../define.ts";
import { drawingOf } from "../../state/derive.ts";
import { View } from "../view.ts";

export class EditView extends View {
  override render() {
    const drawing = drawingOf(this.state);
    return html`<div class="workspace">
      <div class="stage">
        <twostage-graph .drawing=${drawing}></twostage-graph>
        <twostage-legend .drawing=${drawing}></twostage-legend>
      </div>
      <div class="side"><h2>Edit</h2></div>
    </div>`;
  }
}

define("twostage-edit-view", EditView);
