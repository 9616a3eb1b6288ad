import { html, LitElement } from "lit";
import { define } from "../define.ts";
import { shared } from "../styles/index.ts";
import { Marking } from "./marking.ts";
import "./setting.ts";

/** Kept from one opening of the dialog to the next, with its fields, its files and its results. */
let marker: Marking | undefined;

/** `<twostage-homework-panel>`: the lecturer's two jobs. */
class HomeworkPanel extends LitElement {
  static override properties = { marking: { state: true } };
  static override styles = shared;
  declare private marking?: boolean;

  override render() {
    const choice = (text: string, marking: boolean) =>
      html`<button
        aria-pressed=${marking === !!this.marking}
        @click=${() => (this.marking = marking)}
      >
        ${text}
      </button>`;
    return html`<div class="stack">
      <div>
        <div class="segmented" role="group" aria-label="Job">
          ${choice("Set", false)} ${choice("Mark", true)}
        </div>
      </div>
      <twostage-set-homework ?hidden=${this.marking}></twostage-set-homework>
      <div ?hidden=${!this.marking}>${(marker ??= new Marking())}</div>
    </div>`;
  }

  /** It takes the place of the dialog's content, and of the button that led here. */
  protected override firstUpdated(): void {
    this.renderRoot.querySelector("button")!.focus();
  }
}

define("twostage-homework-panel", HomeworkPanel);

/** The content of the Homework dialog. */
export const homeworkPanel = () =>
  html`<twostage-homework-panel data-holds-work></twostage-homework-panel>`;
