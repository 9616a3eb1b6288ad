/** Text fields that change the instance. One field's typing is one step to undo. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Instance } from "#wasm/model";
import type { Editor } from "./editor.ts";

export interface Field {
  key: string;
  /** Where its faults are shown. */
  place: string;
  label: string;
  value: string;
  /** What stands in it while it has the focus, if `value` is rounded. */
  exact?: string;
  /** A number counts at every key, and a name when it is finished. */
  numeric?: boolean;
  /** The instance that this text asks for. Throws an Error that says what is wrong with it. */
  read(text: string): Instance;
  /** The instance has been changed to this. */
  kept?(instance: Instance): void;
  /** Enter was pressed on good text. */
  entered?(): void;
}

interface Draft {
  /** As it was at the first key, so that each key starts again from the same instance. */
  field: Field;
  text: string;
  before: Instance;
  /** The draft is void once the store holds any other. */
  current: Instance;
  /** The text that gave `current`. */
  applied?: string;
}

export class Typing {
  readonly #editor: Editor;
  #draft: Draft | null = null;
  #focused: string | null = null;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  get #open(): Draft | null {
    if (this.#draft?.current !== this.#editor.state.instance) this.#draft = null;
    return this.#draft;
  }

  input(field: Field) {
    const { key, label, value, exact = value, numeric } = field;
    const draft = this.#open?.field.key === key ? this.#open : null;
    const { remark } = this.#editor.ui;
    const refused = !!draft && remark?.kind === "error" && remark.place === field.place;
    return html`<input
      data-key=${key}
      class=${numeric ? "number" : "name"}
      aria-label=${label}
      aria-invalid=${refused ? "true" : nothing}
      inputmode=${numeric && !value.startsWith("-") ? "decimal" : nothing}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      title=${numeric ? nothing : value}
      .value=${live(draft?.text ?? (this.#focused === key ? exact : value))}
      @focus=${({ target }: { target: HTMLInputElement }) => {
        this.#focused = key;
        if (!draft) target.value = exact;
        target.select();
      }}
      @blur=${() => {
        this.#focused = null;
        this.finish();
        this.#editor.set();
      }}
      @input=${({ target }: { target: HTMLInputElement }) => this.#type(field, target.value)}
      @keydown=${(event: KeyboardEvent) => this.#onKey(field, event)}
    />`;
  }

  /** Keeps the draft. Returns false, and leaves it standing with its fault, if it is no good. */
  accept(): boolean {
    const draft = this.#open;
    const fault = draft && this.#apply(draft);
    if (fault) this.#editor.refuse(draft.field.place, fault);
    else this.#draft = null;
    this.#editor.set();
    return !fault;
  }

  /** Keeps the draft, or else puts back what stood there and says why. */
  finish(): void {
    const draft = this.#open;
    const fault = draft && this.#apply(draft);
    if (fault) {
      this.cancel();
      this.#editor.refuse(draft.field.place, fault, `It stays ${draft.field.value}.`);
    }
    this.#draft = null;
  }

  /** "12x" passes through 1 and 12, which must not stay behind. */
  cancel(): void {
    const draft = this.#open;
    this.#draft = null;
    if (draft && draft.current !== draft.before) this.#editor.store.undo();
    this.#editor.set({ remark: null });
  }

  #type(field: Field, text: string): void {
    const { instance } = this.#editor.state;
    if (this.#open?.field.key !== field.key) {
      this.#draft = { field, text, before: instance, current: instance };
    }
    this.#draft!.text = text;
    // A dash alone means unavailable, but is more often the start of a negative number.
    if (field.numeric && text.trim() !== "-") this.#apply(this.#draft!);
  }

  /** Returns what was thrown, if anything. */
  #apply(draft: Draft): unknown {
    try {
      const next = draft.text === draft.applied ? draft.current : draft.field.read(draft.text);
      // Typing the old value again leaves nothing to undo.
      if (next === draft.before && next !== draft.current) this.#editor.store.undo();
      draft.applied = draft.text;
      this.#editor.commit(next, draft);
      draft.current = this.#editor.state.instance;
      if (next !== draft.before) draft.field.kept?.(next);
      return null;
    } catch (error) {
      return error;
    }
  }

  #onKey(field: Field, event: KeyboardEvent): void {
    if (event.isComposing) return;
    const { store, state } = this.#editor;
    const letter = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
    const redo = letter === "y" || (letter === "z" && event.shiftKey);
    if (event.key === "Enter") {
      if (this.accept()) field.entered?.();
    } else if (this.#open && (event.key === "Escape" || (letter === "z" && !redo))) this.cancel();
    else if ((redo || letter === "z") && state.controls.has("history")) {
      store[redo ? "redo" : "undo"]();
    } else return;
    event.preventDefault();
  }
}
