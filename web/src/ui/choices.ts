/** The fields that choose what is solved and how. Each is nothing where the host hides it. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { PROBLEMS, type Instance, type Vertex } from "#wasm/model";
import { ALGORITHM_IDS, ALGORITHMS, formatNumber, problemName } from "../format.ts";
import { placesOf } from "../scene/places.ts";
import { requiredOf, sidesOf } from "../scene/sides.ts";
import { topologyOf } from "../scene/topology.ts";
import { riskName, sameRisk, type RiskSettings } from "../state/risk.ts";
import type { Store } from "../state/store.ts";
import { wordsFor } from "./words.ts";

/** A labelled list of values and their texts. Those of one group must stand together. */
export function selectField<T extends string | number>(
  label: string,
  options: readonly (readonly [value: T, text: string, group?: string])[],
  current: T,
  choose: (value: T) => void,
) {
  const onChange = ({ target }: { target: HTMLSelectElement }) =>
    choose(options[target.selectedIndex]![0]);
  const optionsOf = (name?: string) =>
    options
      .filter(([, , group]) => group === name)
      .map(
        ([value, text]) =>
          html`<option value=${value} .selected=${live(value === current)}>${text}</option>`,
      );
  return html`<label class="field">
    <span>${label}</span>
    <select aria-label=${label} @change=${onChange}>
      ${[...new Set(options.map(([, , group]) => group))].map((name) =>
        name ? html`<optgroup label=${name}>${optionsOf(name)}</optgroup>` : optionsOf(),
      )}
    </select>
  </label>`;
}

export const checkbox = (text: string, checked: boolean, toggle: () => void) =>
  html`<label class="check">
    <input type="checkbox" .checked=${live(checked)} @change=${toggle} /> ${text}
  </label>`;

/** Of an exercise. */
export const SIZE_OPTIONS = [
  ["small", "Small"],
  ["large", "Large"],
] as const;

const PROBLEM_CHOICES = {
  matching: { problem: "matching", sense: "max" },
  "full-matching": { problem: "full-matching", sense: "max" },
  "spanning-tree": { problem: "spanning-tree", sense: "max" },
  "minimum-full-matching": { problem: "full-matching", sense: "min" },
  "minimum-spanning-tree": { problem: "spanning-tree", sense: "min" },
} as const;
type ProblemKey = keyof typeof PROBLEM_CHOICES;

/** A problem, and whether its weights are earnings or costs. */
export type ProblemChoice = Required<Pick<Instance, "problem" | "sense">>;

const weightsAre = (sense?: string) => `Weights are ${sense === "min" ? "costs" : "earnings"}`;

/** The one control for the problem, wherever it is chosen. */
export function problemSelect(
  { problem, sense }: Pick<Instance, "problem" | "sense">,
  choose: (choice: ProblemChoice) => void,
) {
  const options = Object.entries(PROBLEM_CHOICES).map(
    ([key, choice]) => [key as ProblemKey, problemName(choice), weightsAre(choice.sense)] as const,
  );
  const current = `${sense === "min" ? "minimum-" : ""}${problem}` as ProblemKey;
  return selectField("Problem", options, current, (key) => choose(PROBLEM_CHOICES[key]));
}

/** What the problem asks for, in plain words. Given an instance, it says who must be matched. */
export function problemNote(asked: Instance | ProblemChoice) {
  const { shape, covers } = PROBLEMS[asked.problem];
  let rule = "All must be joined, with no cycle";
  if (shape === "pairs") rule = "Anyone may be left out";
  if (covers) rule = "The shorter side must all be matched";
  if ("edges" in asked && shape === "pairs") rule = whoMust(asked) ?? rule;
  if ("edges" in asked && shape === "tree" && asked.vertices?.some(hasPlaces)) {
    rule += ". A tree ignores places and penalties";
  }
  return html`<p class="small muted">${weightsAre(asked.sense)}. ${rule}.</p>`;
}

const hasPlaces = ({ capacity = 1, penalty }: Vertex) => capacity !== 1 || penalty !== undefined;

function whoMust(instance: Instance): string | undefined {
  const { ids } = topologyOf(instance);
  const { counted, priced, penalties } = placesOf(instance);
  const musts = requiredOf(instance);
  if (counted || priced) {
    const isBound = (id: string, v: number) => musts.has(id) || penalties[v] === null;
    const bound = ids.filter(isBound);
    const paying = ids.filter((id, v) => !isBound(id, v) && penalties[v] !== undefined);
    const { vertices } = wordsFor(instance);
    const rules = [
      bound.length &&
        `${vertices(bound)} must ${counted ? "have every place filled" : "be matched"}`,
      paying.length && `Leaving out ${vertices(paying)} costs a penalty`,
    ];
    return rules.filter(Boolean).join(". ") || "Any place may stay empty";
  }
  if (!PROBLEMS[instance.problem].covers) return undefined;
  const required = [...musts];
  const others = ids.length - required.length;
  const { rows = [], columns = [] } = sidesOf(instance) ?? {};
  // One whole side needs all of another that is as long.
  const takesAll = (side: number[]) =>
    2 * side.length === ids.length && side.every((v) => musts.has(ids[v]!));
  if (!required.length) return "No one has to be matched";
  if (!others || takesAll(rows) || takesAll(columns)) return "Everyone must be matched";
  const rest = others === 1 ? "one" : formatNumber(others);
  return `${wordsFor(instance).vertices(required)} must be matched; the other ${rest} may be left out`;
}

/** The open instance's problem. */
export function problemField(store: Store) {
  const { instance, controls } = store.state;
  if (!controls.has("problem")) return nothing;
  return html`<div class="stack noted">
    ${problemSelect(instance, (choice) => store.edit({ ...store.state.instance, ...choice }))}
    ${problemNote(instance)}
  </div>`;
}

const USUAL_TAILS = [1, 0.5, 0.2, 0.1, 0];

/** What the plan is for. A tail or a mix that was set elsewhere joins the list. */
export function riskField(store: Store) {
  const { state } = store;
  if (!state.controls.has("problem")) return nothing;
  const usual = USUAL_TAILS.map((tail): RiskSettings => ({ tail, riskWeight: 1 }));
  const risks = usual.some((risk) => sameRisk(risk, state)) ? usual : [...usual, state];
  const options = risks.map((risk, index) => [index, riskName(risk)] as const);
  const current = risks.findIndex((risk) => sameRisk(risk, state));
  return selectField("Plan for", options, current, (index) => {
    const { tail, riskWeight } = risks[index]!;
    store.update({ tail, riskWeight });
  });
}

export function algorithmField(store: Store) {
  if (!store.state.controls.has("algorithm")) return nothing;
  const { algorithm, code, view } = store.state;
  const own = view !== "steps" && (code || algorithm === "own") ? (["own"] as const) : [];
  const options = [...ALGORITHM_IDS, ...own].map((id) => [id, ALGORITHMS[id].name] as const);
  return selectField("Algorithm", options, algorithm, (algorithm) =>
    store.update({ algorithm, step: 0 }),
  );
}

/** Shown while the heuristic is chosen. */
export function alphaField(store: Store) {
  const { algorithm, alpha, controls } = store.state;
  if (algorithm !== "heuristic" || !controls.has("algorithm")) return nothing;
  return html`<label class="field">
    <span>α = ${formatNumber(alpha)}</span>
    <input
      type="range"
      aria-label="α (alpha)"
      min="0"
      max="1"
      step="0.01"
      .value=${live(String(alpha))}
      @input=${({ target }: { target: HTMLInputElement }) =>
        store.update({ alpha: target.valueAsNumber })}
    />
  </label>`;
}

/** Shown while the exact search is chosen. */
export function timeLimitField(store: Store) {
  const { algorithm, timeLimit, controls } = store.state;
  if (algorithm !== "exact" || !controls.has("algorithm")) return nothing;
  const name = (seconds: number) =>
    seconds === Infinity ? "None" : seconds % 60 ? `${seconds} s` : `${seconds / 60} min`;
  const limits = [...new Set([1, 10, 60, 600, Infinity, timeLimit])].sort((a, b) => a - b);
  const options = limits.map((seconds) => [seconds, name(seconds)] as const);
  return selectField("Time limit", options, timeLimit, (timeLimit) => store.update({ timeLimit }));
}
