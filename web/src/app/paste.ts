import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { isPlan } from "#wasm/model";
import { define } from "../define.ts";
import { StoreElement } from "../state/element.ts";
import { describeError, Latest } from "../state/latest.ts";
import {
  askForPreview,
  inspect,
  isChangeable,
  parsedOf,
  PASTED,
  type Pending,
} from "../state/reading.ts";
import { readDraft, writeDraft } from "../storage/draft.ts";
import { openPlan } from "../state/saved-plan.ts";
import { shared } from "../styles/index.ts";
import { submitButton } from "../ui/submit.ts";
import type { PanelContext } from "../ui/panel.ts";
import { needsPreview, openRead, pendingOf } from "./preview/reading.ts";

const SAMPLE = `u,v,now,dry (40%),wet (60%)
Anna,Harvest,5,8,1
Anna,Repairs,3,2,6
Ben,Repairs,4,3,3`;

/** Each playground's text, which stays to be amended after it is opened, or if it cannot be stored. */
const texts = new WeakMap<object, string>();

/** The form of the Paste dialog. It fires `done` once the instance is open, or else `show-preview`. */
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
  /** Set if the cells were refused, but could be read another way. */
  #refused?: Pending;
  #kept = true;
  readonly #runs = new Latest();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#runs.cancel(0);
  }

  get #text(): string {
    return texts.get(this.store) ?? readDraft("cells");
  }

  override render() {
    const text = this.#text;
    return html`<form class="stack">
      <p class="muted">
        Copy cells from a spreadsheet, or type them. Either each row is an edge, with its two ends,
        its weight now and its weight in each scenario, or each stage is a matrix. Write - where an
        edge is unavailable.
      </p>
      <textarea
        aria-label="Cells"
        rows="8"
        wrap="off"
        spellcheck="false"
        required
        placeholder=${SAMPLE}
        .value=${live(text)}
        @input=${({ target }: { target: HTMLTextAreaElement }) => this.#write(target.value)}
      ></textarea>
      <p class="small muted" ?hidden=${this.#kept}>These cells will be lost if the tab closes.</p>
      ${this.error ? html`<p class="notice error" role="alert">${this.error}</p>` : nothing}
      <div class="row apart">
        <button type="button" ?disabled=${!!text} @click=${() => this.#write(SAMPLE)}>
          Use the sample
        </button>
        ${
          this.error && this.#refused
            ? html`<button type="button" @click=${() => askForPreview(this, this.#refused!)}>
                Change the reading
              </button>`
            : nothing
        }
        ${submitButton("Open these cells", () => this.#open())}
      </div>
    </form>`;
  }

  protected override firstUpdated(): void {
    this.renderRoot.querySelector("textarea")!.focus();
  }

  #write(text: string): void {
    texts.set(this.store, text);
    this.#kept = writeDraft("cells", text);
    this.#refused = undefined;
    this.requestUpdate();
  }

  #open(): void {
    const { store } = this;
    this.error = undefined;
    if (isPlan(this.#text)) {
      openPlan(store, PASTED, this.#text);
      return void this.dispatchEvent(new Event("done"));
    }
    this.#runs
      .run(async (turn) => {
        const brought = { name: PASTED, data: this.#text };
        const found = await inspect(store.quickSolver, brought, {}, turn.signal);
        if (!turn.current) return;
        const pending = pendingOf(brought, found);
        if (needsPreview(found)) return void askForPreview(this, pending);
        this.#refused = isChangeable(found) ? pending : undefined;
        // A refusal is shown here, beside the cells that it is about.
        parsedOf(found);
        const { host } = this.getRootNode() as ShadowRoot;
        const read = () => Promise.resolve({ brought, found });
        if (!(await openRead(store, PASTED, read, (again) => askForPreview(host, again)))) return;
        // From here on the instance is saved as work.
        texts.set(store, brought.data);
        writeDraft("cells", "");
        this.dispatchEvent(new Event("done"));
      })
      .catch((error: unknown) => (this.error = describeError(error).message));
  }
}

define("twostage-paste-form", PasteForm);

export const pastePanel = ({ store, close }: PanelContext) =>
  html`<twostage-paste-form .store=${store} @done=${close}></twostage-paste-form>`;
