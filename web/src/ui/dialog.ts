import { css, html, LitElement } from "lit";
import { define } from "../define.ts";
import { shared } from "../styles/index.ts";
import { iconButton } from "../styles/icons.ts";

/**
 * `<twostage-dialog heading wide>`: modal from the moment it is rendered. It fires `close`. A click
 * outside closes it, unless its content is marked `data-holds-work`.
 */
export class Dialog extends LitElement {
  static override properties = { heading: {}, wide: { type: Boolean, reflect: true } };
  static override styles = [
    shared,
    css`
      :host {
        display: contents;
      }
      dialog {
        width: min(34em, 100vw - 1.5em);
        max-width: none;
        max-height: calc(100dvh - 2em);
        padding: 0;
        border: 1px solid var(--ts-line);
        border-radius: 14px;
        background: var(--ts-surface);
        color: inherit;
        box-shadow: var(--ts-shadow);
      }
      :host([wide]) dialog {
        width: min(58em, 100vw - 1.5em);
      }
      dialog::backdrop {
        background: rgb(12 16 24 / 0.5);
      }
      .stack {
        padding: 0.9em 1.3em 1.3em;
      }
    `,
  ];
  declare heading: string;
  declare wide: boolean;

  /** Focus returns to where it was before. */
  close(): void {
    this.renderRoot.querySelector("dialog")?.close();
  }

  #press({ target, currentTarget, detail }: MouseEvent): void {
    // The second half of the double click that opened it may land outside.
    if (target !== currentTarget || detail > 1) return;
    if (!this.querySelector("[data-holds-work]")) this.close();
  }

  override render() {
    return html`<dialog
      aria-labelledby="heading"
      @close=${() => this.dispatchEvent(new Event("close"))}
      @mousedown=${this.#press}
    >
      <div class="stack">
        <div class="row apart">
          <h2 id="heading">${this.heading}</h2>
          ${iconButton("close", "Close", () => this.close())}
        </div>
        <slot></slot>
      </div>
    </dialog>`;
  }

  protected override firstUpdated(): void {
    this.renderRoot.querySelector("dialog")!.showModal();
  }
}

define("twostage-dialog", Dialog);
