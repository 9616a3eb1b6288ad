/** Ways to an instance on which the chosen algorithm has something to show. */
import { html, nothing } from "lit";
import { openExample } from "../../gallery/index.ts";
import { isSolverFailure } from "../../state/latest.ts";
import type { Store } from "../../state/store.ts";
import { BRANCHING } from "./branching.ts";

/** Why there is no trace, with the way out. */
export function refusal(store: Store, error: { code: string; message: string }, retry: () => void) {
  const { algorithm, controls } = store.state;
  const shape = algorithm === "chain-dp" ? "chain" : "tree";
  const open = () => void openExample(store, `paper-${shape}`, { algorithm });
  const remedy = isSolverFailure(error.code)
    ? html`<button @click=${retry}>Try again</button>`
    : error.code === "not-applicable" && controls.has("examples")
      ? html`<button @click=${open}>Open the paper's ${shape}</button>`
      : nothing;
  return html`<div class="notice error row apart">
    <p role="alert">${error.message}</p>
    ${remedy}
  </div>`;
}

export function branchingOffer(store: Store) {
  const { controls } = store.state;
  if (!controls.has("examples") && !controls.has("algorithm")) return nothing;
  return html`<div class="row offer">
    <p class="small muted">Like most small instances, this one is settled without a split.</p>
    <button ?hidden=${!controls.has("examples")} @click=${() => store.open(BRANCHING)}>
      Open one that branches
    </button>
    <button
      ?hidden=${!controls.has("algorithm")}
      @click=${() => store.update({ algorithm: "heuristic", step: 0 })}
    >
      Follow the heuristic
    </button>
  </div>`;
}
