import { html, nothing, type PropertyValues } from "lit";
import type { PrismEditor } from "prism-code-editor";
import { define } from "../define.ts";
import { download } from "../export/download.ts";
import { StoreElement } from "../state/element.ts";
import { OWN } from "../state/own.ts";
import { icon } from "../styles/icons.ts";
import { shared } from "../styles/index.ts";
import { selectField } from "../ui/choices.ts";
import { asFile, replaceCode, starterOf, STARTERS, typeCode } from "./code.ts";
import { reference } from "./reference.ts";
import { editorStyles } from "./styles.ts";

/**
 * `<twostage-code-editor .store .line>`: the state's code, with the starters and what it may use.
 * `line` is marked as at fault. Ctrl+Enter fires `run`.
 */
export class CodeEditor extends StoreElement {
  static override properties = { line: { attribute: false }, plain: { state: true } };
  static override styles = [shared, editorStyles];
  declare line?: number;
  /** Whether the page's policy forbids the library, so that a bare text area stands in. */
  declare private plain?: boolean;
  #field?: PrismEditor;

  protected override firstUpdated(): void {
    this.#makeField().catch(() => (this.plain = true));
  }

  async #makeField(): Promise<void> {
    const { codeField } = await import("./field.ts");
    const field = codeField(this.renderRoot.querySelector(".code")!, this.state.code);
    field.on("update", (text) => {
      if (text !== this.state.code) typeCode(this.store, text);
    });
    this.#field = field;
    this.requestUpdate();
  }

  protected override updated(changed: PropertyValues): void {
    const field = this.#field;
    if (!field) return;
    const { code } = this.state;
    if ((field.value || "\n") !== code) field.setOptions({ value: code });
    field.container.querySelector(".faulty")?.classList.remove("faulty");
    const faulty = this.line ? field.lines[this.line] : undefined;
    faulty?.classList.add("faulty");
    if (faulty && changed.has("line")) {
      field.container.scrollTop = faulty.offsetTop - field.container.clientHeight / 2;
    }
  }

  readonly #onKey = (event: KeyboardEvent) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    this.dispatchEvent(new Event("run"));
  };

  override render() {
    const { store } = this;
    const { code } = this.state;
    const current = starterOf(code)?.title ?? "";
    const options = [
      ...(current ? [] : [["", "Choose a starter…"] as const]),
      ...STARTERS.map(({ title }) => [title, title] as const),
    ];
    const start = (title: string) =>
      replaceCode(store, STARTERS.find((it) => it.title === title)?.code ?? code);
    const save = () => download(`${OWN}.js`, asFile(code), "text/javascript");
    return html`<div class="stack">
        <div class="row apart">
          ${selectField("Start from", options, current, start)}
          <button class="quiet small" @click=${save}>${icon("export")} Save as ${OWN}.js</button>
        </div>
        <div class="code" @keydown=${this.#onKey}>${this.plain ? this.#textArea() : nothing}</div>
      </div>
      ${reference}`;
  }

  #textArea() {
    return html`<textarea
      aria-label="Code of your algorithm"
      spellcheck="false"
      .value=${this.state.code}
      @input=${({ target }: { target: HTMLTextAreaElement }) => typeCode(this.store, target.value)}
    ></textarea>`;
  }
}

define("twostage-code-editor", CodeEditor);
