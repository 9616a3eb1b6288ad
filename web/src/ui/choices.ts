/** The fields that choose what is solved and how. Each is nothing where the host hides it. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import {
  PROBLEM_IDS,
  PROBLEMS,
  type Algorithm,
  type Instance,
  type ProblemFacts,
} from "#wasm/model";
import { ALGORITHM_IDS, ALGORITHMS, formatNumber, problemName } from "../format.ts";
import { requiredOf } from "../scene/sides.ts";
import { riskName, sameRisk, type RiskSettings } from "../state/risk.ts";
import type { Store } from "../state/store.ts";
import { wordsFor } from "./words.ts";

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

export const checkbox = (text: string, checked: boolean, toggle: () => void) =>
  html`<label class="check">
    <input type="checkbox" .checked=${live(checked)} @change=${toggle} /> ${text}
  </label>`;

/** Of an exercise. */
export const SIZE_OPTIONS = [
  ["small", "Small"],
  ["large", "Large"],
] as const;

export const PROBLEM_CHOICES = {
  matching: { problem: "matching", sense: "max" },
  "full-matching": { problem: "full-matching", sense: "max" },
  "minimum-full-matching": { problem: "full-matching", sense: "min" },
  "spanning-tree": { problem: "spanning-tree", sense: "max" },
  "minimum-spanning-tree": { problem: "spanning-tree", sense: "min" },
} as const;
export type ProblemKey = keyof typeof PROBLEM_CHOICES;

export const PROBLEM_OPTIONS = (Object.keys(PROBLEM_CHOICES) as ProblemKey[]).map(
  (key) => [key, problemName(PROBLEM_CHOICES[key])] as const,
);

export const problemKey = ({
  problem,
  sense = "max",
}: Pick<Instance, "problem" | "sense">): ProblemKey =>
  PROBLEM_OPTIONS.map(([key]) => key).find(
    (key) => PROBLEM_CHOICES[key].problem === problem && PROBLEM_CHOICES[key].sense === sense,
  )!;

const SHAPES = [
  ["pairs", "Matching"],
  ["tree", "Spanning tree"],
] as const;

const SENSES = [
  ["max", "Earnings"],
  ["min", "Costs"],
] as const;

type Answers = Pick<ProblemFacts, "shape" | "covers"> & Required<Pick<Instance, "sense">>;

/** The problem that these answers come to. Costs lead from a plain matching to a full one. */
function problemFor({ shape, sense, covers }: Answers) {
  const suited = PROBLEM_IDS.filter(
    (id) => PROBLEMS[id].shape === shape && PROBLEMS[id].senses.includes(sense),
  );
  return { problem: suited.find((id) => PROBLEMS[id].covers === covers) ?? suited[0]!, sense };
}

/** What to build, whether the weights are earnings or costs, and whether all must be matched. */
export function problemField(store: Store) {
  const { instance, controls } = store.state;
  if (!controls.has("problem")) return nothing;
  const { shape, covers } = PROBLEMS[instance.problem];
  const sense = instance.sense ?? "max";
  const answer = (change: Partial<Answers>) =>
    store.edit({ ...store.state.instance, ...problemFor({ shape, sense, covers, ...change }) });
  const forced = sense === "min";
  return html`<div class="problem-fields">
    ${selectField("Problem", SHAPES, shape, (shape) => answer({ shape }))}
    ${selectField("Weights are", SENSES, sense, (sense) => answer({ sense }))}
    <div ?hidden=${shape !== "pairs"}>
      <label class="check">
        <input
          type="checkbox"
          .checked=${live(covers)}
          ?disabled=${forced}
          @change=${() => answer({ covers: !covers })}
        />
        Everyone must be matched
      </label>
      ${
        covers
          ? html`<p class="small muted">
              Required: ${wordsFor(instance).vertices([...requiredOf(instance)])}.
              ${forced ? "With costs, matching nobody would be cheapest." : nothing}
            </p>`
          : nothing
      }
    </div>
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
