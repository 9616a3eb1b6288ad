import { html, LitElement, type CSSResultGroup } from "lit";
import type { Instance } from "#wasm/model";
import type { SolverClient } from "../../src/solver/client.ts";
import { describeError, Latest } from "../../src/state/latest.ts";
import { shared } from "../../src/styles/index.ts";
import { tokens } from "../../src/styles/tokens.ts";
import { playground } from "../playground.ts";
import { widgetStyles } from "./styles.ts";

const client = playground.then(({ SolverClient }) => new SolverClient());

/** One for the page: every call is over in a moment. */
export const solver: Pick<SolverClient, "call"> = {
  call: async (...call) => (await client).call(...call),
};

/** A live picture in a lesson. It asks the solver for its `Facts` after each change, and draws them. */
export abstract class Widget<Facts> extends LitElement {
  static override styles: CSSResultGroup = [tokens, shared, widgetStyles];

  readonly #runs = new Latest();
  #facts?: Facts;
  #fault?: string;
  #source: unknown;

  protected abstract compute(): Promise<Facts>;
  protected abstract draw(facts: Facts): unknown;

  /** The JSON in the element of the page that `src` names. */
  protected source<Data = Instance>(): Data {
    const src = this.getAttribute("src") ?? "";
    const text = document.getElementById(src.slice(1))?.textContent;
    if (!text) throw new Error(`This page has no element ${src} with the picture's data.`);
    return (this.#source ??= JSON.parse(text)) as Data;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.setAttribute("theme", "auto");
    this.refresh();
  }

  /** Makes a change, if one is given, and then computes and draws again. */
  protected refresh(change?: () => void): void {
    change?.();
    void this.#runs.run(async (turn) => {
      try {
        const facts = await this.compute();
        if (!turn.current) return;
        this.#facts = facts;
        this.#fault = undefined;
      } catch (error) {
        this.#fault = describeError(error).message;
      }
      this.requestUpdate();
    });
  }

  override render() {
    if (this.#fault) return html`<p class="notice error" role="alert">${this.#fault}</p>`;
    if (!this.#facts) return html`<p class="loading muted">Loading the picture…</p>`;
    return html`<div class="widget">${this.draw(this.#facts)}</div>`;
  }
}
