import { LitElement, type PropertyDeclarations, type PropertyValues } from "lit";
import type { State } from "./state.ts";
import type { Store } from "./store.ts";

/** An element that is given a `.store` and renders again whenever its state changes. */
export class StoreElement extends LitElement {
  static override properties: PropertyDeclarations = { store: { attribute: false } };
  declare store: Store;
  #unsubscribe?: () => void;

  get state(): State {
    return this.store.state;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The state may have moved on while the element was away.
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }

  protected override shouldUpdate(changed: PropertyValues): boolean {
    if (!this.store || !this.isConnected) return false;
    if (changed.has("store") || !this.#unsubscribe) {
      this.#unsubscribe?.();
      this.#unsubscribe = this.store.subscribe(() => this.requestUpdate());
    }
    return true;
  }
}
