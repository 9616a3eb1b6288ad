import { html, LitElement } from "lit";
import { define } from "../define.ts";
import type { Store } from "../state/store.ts";
import { shared } from "../styles/index.ts";
import type { PanelContext } from "../ui/panel.ts";
import { segmented } from "../ui/segmented.ts";
import { Marking } from "./marking.ts";
import "./setting.ts";

/** Kept from one opening of the dialog to the next, with its fields, its files and its results. */
let marker: Marking | undefined;

/** `<twostage-homework-panel>`: the lecturer's two jobs. */
class HomeworkPanel extends LitElement {
  static override properties = { store: { attribute: false }, marking: { state: true } };
  static override styles = shared;
  declare store: Store;
  declare private marking?: boolean;

  override render() {
    const jobs = [
      [false, "Set"],
      [true, "Mark"],
    ] as const;
    return html`<div class="stack">
      <div>${segmented("Job", jobs, !!this.marking, (marking) => (this.marking = marking))}</div>
      <twostage-set-homework .store=${this.store} ?hidden=${this.marking}></twostage-set-homework>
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
export const homeworkPanel = ({ store }: PanelContext) =>
  html`<twostage-homework-panel .store=${store} data-holds-work></twostage-homework-panel>`;
