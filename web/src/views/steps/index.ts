import { html } from "lit";
import { define } from "../../define.ts";
import { drawingOf } from "../../state/derive.ts";
import { View } from "../view.ts";

export class StepsView extends View {
  override render() {
    const drawing = drawingOf(this.state);
    return html`<div class="workspace">
      <div class="stage">
        <twostage-graph .drawing=${drawing}></twostage-graph>
        <twostage-legend .drawing=${drawing}></twostage-legend>
      </div>
      <div class="side"><h2>Steps</h2></div>
    </div>`;
  }
}

define("twostage-steps-view", StepsView);
