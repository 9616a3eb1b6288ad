import { css, html, LitElement, type PropertyValues } from "lit";
import { define } from "../define.ts";
import { shared } from "../styles/index.ts";

/**
 * `<twostage-copy-field name .text primary>`: a line of text with a button that copies it. Its
 * children stand above it, and those with slot="more" after the button.
 */
class CopyField extends LitElement {
  static override properties = {
    name: {},
    text: { attribute: false },
    primary: { type: Boolean },
    copied: { state: true },
  };
  static override styles = [
    shared,
    css`
      .row {
        margin-top: 0.2em;
      }
      button {
        min-width: 5.5em;
      }
      textarea {
        flex: 1 1 6em;
        min-width: 0;
        height: 2.8em;
        overflow: hidden;
        background: var(--ts-panel);
        font: 0.82em/2.1 monospace;
        white-space: pre;
        resize: none;
      }
    `,
  ];
  /** Such as "Link". */
  declare name: string;
  declare text?: string;
  declare primary: boolean;
  declare private copied?: boolean;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("text")) this.copied = undefined;
  }

  override render() {
    const verb = this.copied ? "Copied" : "Copy";
    return html`<slot></slot>
      <div class="row">
        <textarea
          readonly
          aria-label=${this.name}
          .value=${this.text ?? ""}
          @focus=${({ target }: { target: HTMLTextAreaElement }) => target.select()}
        ></textarea>
        <button
          class=${this.primary ? "primary" : ""}
          aria-label="${verb} the ${this.name.toLowerCase()}"
          ?disabled=${!this.text}
          @click=${this.#copy}
        >
          ${verb}
        </button>
        <slot name="more"></slot>
      </div>
      <p class="small" role="alert" ?hidden=${this.copied !== false}>
        This page may not copy for you. Press Ctrl+C or ⌘C now.
      </p>`;
  }

  async #copy(): Promise<void> {
    const field = this.renderRoot.querySelector("textarea")!;
    try {
      await navigator.clipboard.writeText(field.value);
      this.copied = true;
    } catch {
      // Plain HTTP and most frames have no clipboard interface, but allow the older command.
      field.focus();
      this.copied = document.execCommand("copy");
    }
  }
}

define("twostage-copy-field", CopyField);
