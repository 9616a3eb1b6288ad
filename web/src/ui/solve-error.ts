import { html, nothing } from "lit";
import type { Store } from "../state/store.ts";

/** Why there is no plan, or no finished one, with the way out. Nothing while all is well. */
export function solveError(store: Store) {
  const { status, error } = store.state.solution;
  if (!error) return nothing;
  const remedy =
    status === "failed"
      ? html`<button @click=${() => store.solving.again()}>Solve again</button>`
      : error.code === "not-applicable"
        ? html`<button @click=${() => store.update({ algorithm: "exact" })}>Use Exact</button>`
        : nothing;
  return html`<div class="notice error row apart">
    <p role="alert">${error.message}</p>
    ${remedy}
  </div>`;
}
