/** A graph from another tool has one weight an edge. This offers to draw scenarios around it. */
import { html, nothing } from "lit";
import type { Instance, ScenarioModel } from "#wasm/model";
import { describeError } from "../../state/latest.ts";
import type { Store } from "../../state/store.ts";
import { submitButton } from "../../ui/submit.ts";

const NOISES: Record<NonNullable<ScenarioModel["noise"]>, string> = {
  normal: "Bell curve (normal)",
  lognormal: "Skewed upwards (lognormal)",
  uniform: "Flat (uniform)",
};

const isCertain = ({ scenarios, edges }: Instance): boolean =>
  scenarios.length === 1 && edges.length > 0 && edges.every((e) => e.second[0] === e.first);

const field = (text: string, name: string, value: number, least: number, most?: number) =>
  html`<label class="check small">
    ${text}
    <input type="number" required name=${name} value=${value} min=${least} max=${most ?? nothing} />
  </label>`;

export function scenarioOffer(store: Store) {
  const { instance, controls } = store.state;
  if (!controls.has("open") || !isCertain(instance)) return nothing;
  return html`<form class="notice offer row">
    <p>Each edge has one weight, so nothing is uncertain yet. Draw random scenarios around it?</p>
    ${field("Scenarios", "scenarios", 3, 2)} ${field("Spread in %", "spread", 40, 0)}
    ${field("Seed", "seed", 1, 0)}
    ${submitButton("Draw scenarios", (form) => draw(store, new FormData(form)))}
    <details>
      <summary class="small">More</summary>
      <div class="row">
        <label class="check small">
          Noise
          <select name="noise">
            ${Object.entries(NOISES).map(([id, name]) => html`<option value=${id}>${name}</option>`)}
          </select>
        </label>
        ${field("% of the noise that all edges share", "shared", 0, 0, 100)}
        ${field("% added to every weight later", "markup", 0, -100)}
        ${field("% chance that an edge is unavailable", "edgeUnavailable", 0, 0, 100)}
        ${field("% chance that a vertex is", "vertexUnavailable", 0, 0, 100)}
      </div>
    </details>
  </form>`;
}

async function draw(store: Store, form: FormData): Promise<void> {
  const whole = (name: string) => Number(form.get(name));
  const share = (name: string) => whole(name) / 100;
  const model: ScenarioModel = {
    noise: form.get("noise") as ScenarioModel["noise"],
    spread: share("spread"),
    shared: share("shared"),
    markup: share("markup"),
    edgeUnavailable: share("edgeUnavailable"),
    vertexUnavailable: share("vertexUnavailable"),
  };
  const options = { scenarios: whole("scenarios"), seed: whole("seed"), model };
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
