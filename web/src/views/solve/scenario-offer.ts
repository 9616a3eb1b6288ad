/** A graph from another tool has one weight an edge. This offers to draw scenarios around it. */
import { html, nothing } from "lit";
import type { Instance } from "#wasm/model";
import { describeError } from "../../state/latest.ts";
import type { Store } from "../../state/store.ts";
import { submitButton } from "../../ui/submit.ts";

const isCertain = ({ scenarios, edges }: Instance): boolean =>
  scenarios.length === 1 && edges.length > 0 && edges.every((e) => e.second[0] === e.first);

export function scenarioOffer(store: Store) {
  const { instance, controls } = store.state;
  if (!controls.has("open") || !isCertain(instance)) return nothing;
  const field = (text: string, name: string, value: number, least: number) =>
    html`<label class="check small">
      ${text} <input type="number" required name=${name} value=${value} min=${least} />
    </label>`;
  return html`<form class="notice offer row">
    <p>Each edge has one weight, so nothing is uncertain yet. Draw random scenarios around it?</p>
    ${field("Scenarios", "scenarios", 3, 2)} ${field("Spread in %", "spread", 40, 1)}
    ${field("Seed", "seed", 1, 0)}
    ${submitButton("Draw scenarios", (form) => draw(store, new FormData(form)))}
  </form>`;
}

async function draw(store: Store, form: FormData): Promise<void> {
  const read = (name: string) => Number(form.get(name));
  const options = {
    scenarios: read("scenarios"),
    model: { spread: read("spread") / 100 },
    seed: read("seed"),
  };
  const { instance } = store.state;
  try {
    const drawn = await store.quickSolver.call("sample", [instance, options]);
    if (store.state.instance !== instance) return;
    store.update({ notices: [] });
    store.edit({ ...instance, scenarios: drawn.scenarios, edges: drawn.edges });
  } catch (error) {
    store.notify({ kind: "error", text: describeError(error).message });
  }
}
