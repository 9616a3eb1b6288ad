/** The fields that choose what is solved and how. Each is nothing where the host hides it. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Algorithm, Instance } from "#wasm/model";
import { ALGORITHM_IDS, ALGORITHMS, formatNumber, problemName } from "../format.ts";
import type { Store } from "../state/store.ts";

/** A labelled list of values and their texts. */
export function selectField<T extends string | number>(
  label: string,
  options: readonly (readonly [value: T, text: string])[],
  current: T,
  choose: (value: T) => void,
) {
  const onChange = ({ target }: { target: HTMLSelectElement }) =>
    choose(options[target.selectedIndex]![0]);
  return html`<label class="field">
    <span>${label}</span>
    <select aria-label=${label} @change=${onChange}>
      ${options.map(
        ([value, text]) =>
          html`<option value=${value} .selected=${live(value === current)}>${text}</option>`,
      )}
    </select>
  </label>`;
}

export const PROBLEM_CHOICES = {
  matching: { problem: "matching", sense: "max" },
  "spanning-tree": { problem: "spanning-tree", sense: "max" },
  "minimum-spanning-tree": { problem: "spanning-tree", sense: "min" },
} as const;
export type ProblemKey = keyof typeof PROBLEM_CHOICES;

export const PROBLEM_OPTIONS = (Object.keys(PROBLEM_CHOICES) as ProblemKey[]).map(
  (key) => [key, problemName(PROBLEM_CHOICES[key])] as const,
);

export const problemKey = ({ problem, sense = "max" }: Instance): ProblemKey =>
  PROBLEM_OPTIONS.map(([key]) => key).find(
    (key) => PROBLEM_CHOICES[key].problem === problem && PROBLEM_CHOICES[key].sense === sense,
  )!;

export function problemField(store: Store) {
  const { instance, controls } = store.state;
  if (!controls.has("problem")) return nothing;
  return selectField("Problem", PROBLEM_OPTIONS, problemKey(instance), (key) =>
    store.edit({ ...store.state.instance, ...PROBLEM_CHOICES[key] }),
  );
}

export function algorithmField(store: Store) {
  if (!store.state.controls.has("algorithm")) return nothing;
  const options = ALGORITHM_IDS.map((id): [Algorithm, string] => [id, ALGORITHMS[id].name]);
  return selectField("Algorithm", options, store.state.algorithm, (algorithm) =>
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
