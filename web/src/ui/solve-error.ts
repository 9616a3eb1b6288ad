import { html, nothing } from "lit";
import { PROBLEMS } from "#wasm/model";
import type { Notice } from "../state/state.ts";
import type { Store } from "../state/store.ts";

/** Why there is no plan, or no finished one, with the way out. Nothing while all is well. */
export function solveError(store: Store) {
  const { error } = store.state.solution;
  if (!error) return nothing;
  const remedy = remedyFor(store);
  return html`<div class="notice error row apart">
    <p role="alert">${error.message}</p>
    ${remedy ? html`<button @click=${remedy.run}>${remedy.label}</button>` : nothing}
  </div>`;
}

function remedyFor(store: Store): Notice["action"] {
  const { solution, algorithm, timeLimit, instance, controls } = store.state;
  const code = solution.error?.code;
  if (solution.status === "failed") {
    return { label: "Solve again", run: () => store.solving.again() };
  }
  const optional = PROBLEMS[instance.problem].covers && instance.sense !== "min";
  if (code === "infeasible" && optional && controls.has("problem")) {
    const run = () => store.edit({ ...store.state.instance, problem: "matching" });
    return { label: "Let some go unmatched", run };
  }
  if (code !== "not-applicable" && code !== "no-plan") return undefined;
  if (algorithm !== "exact") {
    return { label: "Use Exact", run: () => store.update({ algorithm: "exact" }) };
  }
  if (code !== "no-plan" || timeLimit === Infinity) return undefined;
  return { label: "Search with no time limit", run: () => store.update({ timeLimit: Infinity }) };
}
