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

const field = (
  text: string,
  name: string,
  value: number,
  least: number,
  step = "1",
  most?: number,
) =>
  html`<label class="check small">
    ${text}
    <input
      type="number"
      required
      name=${name}
      value=${value}
      min=${least}
      max=${most ?? nothing}
      step=${step}
    />
  </label>`;

const percent = (text: string, name: string, value = 0, least = 0, most?: number) =>
  field(`${text} in %`, name, value, least, "any", most);

const part = (text: string, name: string) => percent(text, name, 0, 0, 100);

export function scenarioOffer(store: Store) {
  const { instance, controls, booked } = store.state;
  if (!controls.has("open") || booked || !isCertain(instance)) return nothing;
  return html`<form class="notice offer row">
    <p>Each edge has one weight, so nothing is uncertain yet. Draw random scenarios around it?</p>
    ${field("Scenarios", "scenarios", 3, 2)} ${percent("Spread", "spread", 40)}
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
        ${part("Noise that all edges share", "shared")}
        ${percent("Mark-up for waiting", "markup", 0, -100)}
        ${part("Chance of losing an edge", "edgeUnavailable")}
        ${part("Chance of losing a vertex", "vertexUnavailable")}
        <p class="small muted">
          The spread is how far a later weight tends to stray from today's. The same seed always
          draws the same scenarios.
        </p>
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
    const { scenarios, edges, vertices } = drawn;
    // Penalties are drawn with their scenarios.
    store.edit({ ...instance, scenarios, edges, ...(instance.vertices && { vertices }) });
  } catch (error) {
    store.notify({ kind: "error", text: describeError(error).message });
  }
}
