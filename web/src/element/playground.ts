import { css, html, LitElement, type PropertyValues } from "lit";
import type { Instance, Result } from "../../../wasm/src/types.ts";
import "../app/app.ts";
import { define } from "../define.ts";
import { ALGORITHM_IDS } from "../format.ts";
import { OPENING_EXAMPLE, openExample } from "../gallery/index.ts";
import { openData, openFrom } from "../state/opening.ts";
import { BLANK, VIEW_NAMES } from "../state/state.ts";
import { Store } from "../state/store.ts";

/** `<twostage-playground>`: the public element. */
export class Playground extends LitElement {
  static override properties = { example: {}, src: {}, algorithm: {}, view: {}, theme: {} };
  static override styles = css`
    :host {
      display: block;
    }
    :host([hidden]) {
      display: none;
    }
  `;
  declare example?: string;
  declare src?: string;
  declare algorithm?: string;
  declare view?: string;
  declare theme?: string;

  readonly #store = new Store();

  constructor() {
    super();
    this.#store.subscribe(({ solution: { result } }, previous) => {
      if (!result || result === previous.solution.result) return;
      this.dispatchEvent(
        new CustomEvent("solved", { detail: result, bubbles: true, composed: true }),
      );
    });
  }

  get instance(): Instance | null {
    const { instance } = this.#store.state;
    return instance === BLANK ? null : instance;
  }

  set instance(instance: Instance) {
    void openData(this.#store, JSON.stringify(instance), "the instance");
  }

  get result(): Result | null {
    return this.#store.state.solution.result;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#store.start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#store.release();
  }

  protected override willUpdate(changed: PropertyValues): void {
    const store = this.#store;
    if (changed.has("algorithm")) {
      store.update({ algorithm: ALGORITHM_IDS.find((id) => id === this.algorithm) ?? "exact" });
    }
    if (changed.has("view")) {
      store.update({ view: VIEW_NAMES.find((name) => name === this.view) ?? "solve" });
    }
    if (changed.has("theme")) {
      store.update({
        theme: this.theme === "light" || this.theme === "dark" ? this.theme : "auto",
      });
    }
    const waiting = !this.hasUpdated && !store.state.busy;
    if (waiting || changed.has("example") || changed.has("src")) void this.#open();
  }

  #open(): Promise<boolean> {
    const { src } = this;
    const inline = this.querySelector('script[type="application/json"]')?.textContent;
    if (src) {
      return openFrom(this.#store, src, async (solver, signal) => {
        const response = await fetch(src, { signal });
        if (!response.ok) throw new Error(`The server answered ${response.status}.`);
        const bytes = new Uint8Array(await response.arrayBuffer());
        return solver.call("parse", [bytes, { name: src }], { signal });
      });
    }
    if (inline && !this.example) return openData(this.#store, inline, "the instance");
    return openExample(this.#store, this.example ?? OPENING_EXAMPLE);
  }

  override render() {
    return html`<twostage-app .store=${this.#store}></twostage-app>`;
  }
}

define("twostage-playground", Playground);
