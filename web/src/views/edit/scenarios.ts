/** The scenarios: a name, a probability to drag or type, and a way to remove each. */
import { html } from "lit";
import { live } from "lit/directives/live.js";
import { readNumber, type Instance, type Scenario } from "#wasm/model";
import { formatNumber, formatPercent, scenarioName } from "../../format.ts";
import { swatch } from "../../graph/legend.ts";
import { icon, iconButton } from "../../styles/icons.ts";
import type { Editor } from "./editor.ts";
import { pager, remarkAt, shownScenarios } from "./parts.ts";
import { addScenario, equalize, removeScenario } from "../../state/scenario-edits.ts";
import { renameScenario, withProbability } from "../../state/scenario-edits.ts";

interface Drag {
  scenario: number;
  /** As they were when it began, so that a visit to 100% does not flatten the others. */
  start: Scenario[];
}

/** How each list of scenarios came about, where that bears on the next change. */
const drags = new WeakMap<Scenario[], Drag>();
/** Typing 20, 30 and 50 in turn must give just those, so typed probabilities are held. */
const typed = new WeakMap<Scenario[], Set<number>>();

export function scenarioList(editor: Editor) {
  const count = editor.state.instance.scenarios.length;
  const page = shownScenarios(editor);
  const add = () => {
    if (!editor.change("scenarios", ({ instance }) => addScenario(instance))) return;
    editor.set({ scenario: count, news: "Added a scenario with the weights of the last." });
  };
  const even = () => editor.change("scenarios", ({ instance }) => equalize(instance));
  return html`<section class="stack" aria-labelledby="scenarios">
    <div class="row head">
      <h3 id="scenarios">Scenarios</h3>
      ${pager("scenarios", page, count, (scenario) => editor.set({ scenario }))}
      <span class="small">
        <button class="quiet" @click=${even}>Make equal</button>
        <button data-key="add-scenario" @click=${add}>${icon("plus")} Add scenario</button>
      </span>
    </div>
    ${remarkAt(editor, "scenarios")}
    <div>${page.map((scenario) => row(editor, scenario))}</div>
  </section>`;
}

function row(editor: Editor, scenario: number) {
  const { instance } = editor.state;
  const { probability } = instance.scenarios[scenario]!;
  const name = scenarioName(instance, scenario);
  const only = instance.scenarios.length === 1;
  const place = `scenario-${scenario}`;
  return html`<div class="scenario">
      ${swatch(scenario)}
      ${editor.typing.input({
        key: `${place}-name`,
        place,
        label: `Name of scenario ${scenario + 1}`,
        value: name,
        read: (text) => renameScenario(instance, scenario, text),
      })}
      <input
        type="range"
        aria-label="Probability of ${name}"
        aria-valuetext=${formatPercent(probability)}
        ?disabled=${only}
        .value=${live(String(Math.round(100 * probability)))}
        @pointerdown=${() => drags.delete(instance.scenarios)}
        @input=${({ target }: { target: HTMLInputElement }) =>
          drag(editor, scenario, target.valueAsNumber / 100)}
      />
      ${editor.typing.input({
        key: `${place}-percent`,
        place,
        label: `${name} in percent`,
        value: formatNumber(100 * probability, 3),
        exact: formatNumber(100 * probability, 12),
        numeric: true,
        read: (text) => withTyped(instance, scenario, text),
      })}
      <span class="muted" aria-hidden="true">%</span>
      ${iconButton("trash", `Remove ${name}`, () => remove(editor, scenario), only)}
    </div>
    ${remarkAt(editor, place)}`;
}

function drag(editor: Editor, scenario: number, probability: number): void {
  editor.typing.finish();
  const { instance } = editor.state;
  const going = drags.get(instance.scenarios);
  const gesture = going?.scenario === scenario ? going : { scenario, start: instance.scenarios };
  const { scenarios } = withProbability(gesture.start, scenario, probability);
  drags.set(scenarios, gesture);
  editor.commit({ ...instance, scenarios }, gesture);
}

/** A plain number is a percentage; 1/3 and 40% say for themselves what they are. */
function withTyped(instance: Instance, scenario: number, text: string): Instance {
  if (!text.trim()) throw new Error("A scenario needs a probability.");
  const number = readNumber(text);
  const probability = /^[\d\s.,e+-]*$/i.test(text)
    ? Number((number / 100).toPrecision(15))
    : number;
  const before = instance.scenarios;
  const { scenarios, held } = withProbability(before, scenario, probability, typed.get(before));
  typed.set(scenarios, held);
  return { ...instance, scenarios };
}

function remove(editor: Editor, scenario: number): void {
  const { display, instance } = editor.state;
  editor.change("scenarios", (state) => removeScenario(state.instance, scenario));
  if (typeof display === "number" && display >= scenario) {
    editor.store.update({ display: display > scenario ? display - 1 : "overlay" });
  }
  editor.set({ news: `Removed ${scenarioName(instance, scenario)}.` });
  // Its button is gone, or disabled.
  const left = instance.scenarios.length - 1;
  if (scenario === left || left === 1) void editor.focus("add-scenario");
}
