import { html, nothing } from "lit";
import { PROBLEMS, type Instance } from "#wasm/model";
import { placesOf } from "../scene/places.ts";
import { requiredOf } from "../scene/sides.ts";
import { topologyOf } from "../scene/topology.ts";
import { hasPins } from "../state/pins.ts";
import { penaltiesBy, withPenalty } from "../state/place-edits.ts";
import type { Notice } from "../state/state.ts";
import type { Store } from "../state/store.ts";
import { submitButton } from "./submit.ts";

/** Why there is no plan, or no finished one, with the way out. Nothing while all is well. */
export function solveError(store: Store) {
  const { error } = store.state.solution;
  if (!error) return nothing;
  const remedy = remedyFor(store);
  // The solver counts edges from 0, and the page's pins from 1. The ends' names are enough.
  const pinned = hasPins(store.state);
  const message = pinned
    ? error.message.replace(/edge \d+ \((".*?"–".*?")\)/g, "$1")
    : error.message;
  return html`<div class="notice error row apart">
    <p role="alert">${message}</p>
    ${remedy ? html`<button @click=${remedy.run}>${remedy.label}</button>` : nothing}
    ${error.code === "infeasible" && !pinned ? priceOffer(store) : nothing}
  </div>`;
}

/** A round price, well above any weight. */
function steepPrice({ edges }: Instance): number {
  let most = 1;
  for (const { first, second } of edges) {
    for (const weight of [first, ...second]) most = Math.max(most, Math.abs(weight ?? 0));
  }
  return 10 ** Math.ceil(Math.log10(2 * most));
}

/** Where not all can be matched who must be, a penalty for each of them always gives a plan. */
function priceOffer(store: Store) {
  const { instance, controls } = store.state;
  const { penalties } = placesOf(instance);
  const required = requiredOf(instance);
  const isBound = (id: string, v: number) =>
    required.has(id) || [penalties[v]].flat().includes(null);
  const bound = topologyOf(instance).ids.filter(isBound);
  if (!bound.length || !controls.has("problem")) return nothing;
  const apply = (form: HTMLFormElement) => {
    const price = Number(new FormData(form).get("price"));
    const priced = { ...instance, ...penaltiesBy(instance, (all) => all.map((it) => it ?? price)) };
    const { index } = topologyOf(instance);
    const whole = (id: string) => required.has(id) || penalties[index.get(id)!] === null;
    store.edit(withPenalty(priced, bound.filter(whole), price));
  };
  return html`<form class="row small">
    <label class="check">
      Price of leaving someone out
      <input type="number" name="price" required min="0" step="any" value=${steepPrice(instance)} />
    </label>
    ${submitButton("Set this penalty", apply)}
  </form>`;
}

function remedyFor(store: Store): Notice["action"] {
  const { solution, algorithm, timeLimit, instance, controls } = store.state;
  const code = solution.error?.code;
  if (algorithm === "own" && code !== "not-applicable")
    return { label: "Show the code", run: () => store.own.show() };
  if (solution.status === "failed") {
    return { label: "Solve again", run: () => store.solving.again() };
  }
  if (hasPins(store.state) && (code === "infeasible" || code === "invalid-option"))
    return undefined;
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
