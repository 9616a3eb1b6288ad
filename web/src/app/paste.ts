import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { define } from "../define.ts";
import { StoreElement } from "../state/element.ts";
import { describeError, Latest } from "../state/latest.ts";
import { openParsed } from "../state/opening.ts";
import { shared } from "../styles/index.ts";
import { submitButton } from "../ui/submit.ts";
import type { PanelContext } from "../ui/panel.ts";

/** What messages call an instance from the clipboard. */
export const PASTED = "the pasted cells";

const SAMPLE = `u,v,now,dry (40%),wet (60%)
Anna,Harvest,5,8,1
Anna,Repairs,3,2,6
Ben,Repairs,4,3,3`;

/** Each playground's text, so that closing the dialog loses nothing. */
const texts = new WeakMap<object, string>();

/** The form of the Paste dialog. It fires `done` once the instance is open. */
export class PasteForm extends StoreElement {
  static override properties = { error: { state: true } };
  static override styles = [
    shared,
    css`
      textarea {
        font-family: ui-monospace, Consolas, monospace;
        resize: vertical;
      }
    `,
  ];
  declare private error?: string;
  readonly #runs = new Latest();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#runs.cancel(0);
  }

  override render() {
    return html`<form class="stack">
      <p class="muted">
        Copy cells from a spreadsheet, or type them. Each row is an edge: its two ends, its weight
        now, and its weight in each scenario.
      </p>
      <textarea
        aria-label="Cells"
        rows="8"
        wrap="off"
        spellcheck="false"
        required
        placeholder=${SAMPLE}
        .value=${live(texts.get(this.store) ?? "")}
        @input=${({ target }: { target: HTMLTextAreaElement }) => this.#write(target.value)}
      ></textarea>
      ${this.error ? html`<p class="notice error" role="alert">${this.error}</p>` : nothing}
      <div class="row apart">
        <button
          type="button"
          ?disabled=${!!texts.get(this.store)}
          @click=${() => this.#write(SAMPLE)}
        >
          Use the sample
        </button>
        ${submitButton("Open these cells", () => this.#open())}
      </div>
    </form>`;
  }

  protected override firstUpdated(): void {
    this.renderRoot.querySelector("textarea")!.focus();
  }

  #write(text: string): void {
    texts.set(this.store, text);
    this.requestUpdate();
  }

  #open(): void {
    const { store } = this;
    this.error = undefined;
    this.#runs
      .run(async (turn) => {
        const { signal } = turn;
        const parsed = await store.quickSolver.call("parse", [texts.get(store) ?? ""], { signal });
        if (!turn.current) return;
        openParsed(store, PASTED, parsed);
        this.dispatchEvent(new Event("done"));
      })
      .catch((error: unknown) => (this.error = describeError(error).message));
  }
}

define("twostage-paste-form", PasteForm);

export const pastePanel = ({ store, close }: PanelContext) =>
  html`<twostage-paste-form .store=${store} @done=${close}></twostage-paste-form>`;
