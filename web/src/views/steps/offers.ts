/** Ways to an instance on which the chosen algorithm has something to show. */
import { html, nothing } from "lit";
import { openExample } from "../../gallery/index.ts";
import { isSolverFailure } from "../../state/latest.ts";
import { riskOf } from "../../state/risk.ts";
import type { Store } from "../../state/store.ts";

type Remedy = [label: string, act: () => void];

function remedyFor(store: Store, code: string, retry: () => void): Remedy | undefined {
  const { algorithm, controls } = store.state;
  if (isSolverFailure(code)) return ["Try again", retry];
  const misfit = code === "not-applicable";
  if (algorithm !== "exact" && (code === "no-plan" || (misfit && riskOf(store.state)))) {
    const search = () => store.update({ algorithm: "exact", step: 0 });
    return controls.has("algorithm") ? ["Follow the exact search", search] : undefined;
  }
  if (!misfit || !controls.has("examples")) return undefined;
  const shape = algorithm === "chain-dp" ? "chain" : "tree";
  const open = () => void openExample(store, `paper-${shape}`, { algorithm });
  return [`Open the paper's ${shape}`, open];
}

/** Why there is no trace, with the way out. */
export function refusal(store: Store, error: { code: string; message: string }, retry: () => void) {
  const [label, act] = remedyFor(store, error.code, retry) ?? [];
  return html`<div class="notice error row apart">
    <p role="alert">${error.message}</p>
    ${act ? html`<button @click=${act}>${label}</button>` : nothing}
  </div>`;
}

export function branchingOffer(store: Store) {
  const { controls } = store.state;
  if (!controls.has("examples") && !controls.has("algorithm")) return nothing;
  return html`<div class="row offer">
    <p class="small muted">Like most small instances, this one is settled without a split.</p>
    <button
      ?hidden=${!controls.has("examples")}
      @click=${() => void openExample(store, "branching", { algorithm: "exact" })}
    >
      Open one that branches
    </button>
    <button
      ?hidden=${!controls.has("algorithm")}
      @click=${() => store.update({ algorithm: "heuristic", step: 0 })}
    >
      Follow the Heuristic
    </button>
  </div>`;
}
