/** The settings of a study as a form. Its texts are those of the command line's options. */
import { html, nothing } from "lit";
import {
  KINDS,
  optionsText,
  PRESETS,
  readStudy,
  type Setting,
  type Settings,
  type Study,
} from "#wasm/experiment";
import {
  hasDensity,
  isRandom,
  usualProblem,
  usualSense,
  type Problem,
  type Sense,
} from "#wasm/model";
import { FAMILIES, familySelect, type Family } from "../../ui/families.ts";
import { ALGORITHM_IDS, ALGORITHMS } from "../../format.ts";
import { describeError } from "../../state/latest.ts";
import { checkbox, problemSelect, selectField } from "../../ui/choices.ts";

const LABELS: Partial<Record<Setting, string>> = {
  kinds: "Scenario weights",
  sizes: "Sizes",
  scenarios: "Scenario counts",
  density: "Density",
  unavailable: "Share unavailable",
  algorithms: "Algorithms",
  alphas: "α values",
  repetitions: "Instances a row",
  seed: "Seed",
  "work-limit": "Work limit",
};

const quoted = (setting: Setting) => `“${LABELS[setting] ?? setting}”`;

/** The study that the settings describe, or what is wrong with them. */
export type Reading = { study: Study; fault?: never } | { study?: never; fault: string };

export function readForm(settings: Settings): Reading {
  try {
    return { study: readStudy(settings, quoted) };
  } catch (error) {
    return { fault: describeError(error).message };
  }
}

export interface Form {
  settings: Settings;
  reading: Reading;
  change(settings: Settings): void;
  /** Studies these files. Absent where the host lets nothing be opened. */
  take?: (files: File[]) => void;
}

function textField({ settings, reading, change }: Form, setting: Setting, placeholder = "") {
  return html`<label class="field">
    <span>${LABELS[setting]}</span>
    <input
      autocomplete="off"
      spellcheck="false"
      placeholder=${placeholder}
      aria-invalid=${reading.fault?.includes(quoted(setting)) ?? false}
      .value=${settings[setting] ?? ""}
      @change=${({ target }: { target: HTMLInputElement }) => change({ [setting]: target.value })}
    />
  </label>`;
}

const itemsOf = (text = ""): string[] => text.match(/[^\s,]+/g) ?? [];

function checkboxes(form: Form, setting: Setting, options: [value: string, text: string][]) {
  const chosen = itemsOf(form.settings[setting]);
  const toggle = (value: string) => {
    const next = chosen.includes(value) ? chosen.filter((it) => it !== value) : [...chosen, value];
    // The exact search always runs, so no box need be ticked.
    form.change({ [setting]: next.join(", ") || (setting === "algorithms" ? "exact" : "") });
  };
  return html`<div class="field" role="group" aria-label=${LABELS[setting]}>
    <span>${LABELS[setting]}</span>
    <div class="row">
      ${options.map(([value, text]) => checkbox(text, chosen.includes(value), () => toggle(value)))}
    </div>
  </div>`;
}

function instanceFields(form: Form) {
  const { settings, change } = form;
  const family = settings.family as Family;
  const always = html`${familySelect(family, (family) =>
    change({ family, problem: undefined, sense: undefined }),
  )}
  ${textField(form, "sizes")}`;
  if (!isRandom(family)) return always;

  const solved = (settings.problem ?? usualProblem(family)) as Problem;
  const sense = (settings.sense ?? usualSense(family, solved)) as Sense;
  const weightOptions = [
    ["", "The family's own"],
    ["real", "Real"],
    ["integer", "Whole"],
  ] as const;
  return html`${always} ${textField(form, "scenarios")}
  ${problemSelect({ problem: solved, sense }, change)}
  ${selectField("Weights", weightOptions, settings.weights ?? "", (weights) => change({ weights }))}
  ${hasDensity(family) ? textField(form, "density", "The family's own") : nothing}
  ${textField(form, "unavailable", "0")}`;
}

function filesRow({ settings, change, take }: Form) {
  const pick = ({ target }: { target: HTMLInputElement }) => {
    take?.([...(target.files ?? [])]);
    // The same files, perhaps mended, must be read again.
    target.value = "";
  };
  const browse = ({ target }: { target: HTMLElement }) =>
    target.parentElement!.querySelector("input")!.click();
  const leave = () => change({ files: undefined, repetitions: PRESETS.paper.settings.repetitions });
  return html`<div class="row">
    ${
      take
        ? html`<button type="button" @click=${browse}>Study your own files</button>
            <input type="file" multiple hidden aria-label="Files to study" @change=${pick} />`
        : nothing
    }
    ${settings.files ? html`<button type="button" @click=${leave}>Draw instances instead</button>` : nothing}
    ${take ? html`<span class="muted small">Or drop several on the page.</span>` : nothing}
  </div>`;
}

/** A line may break between its options, and not at their hyphens. */
function command(study: Study) {
  const options = optionsText(study)
    .replace(/(--code [^#]+)#\w+/, "$1.js")
    .replace(/^--files \S+(.*) --repetitions \d+/, "--files FILE…$1")
    .split(/ (?=--)/);
  return html`<code>twostage experiment${options.map((it) => html` <span>${it}</span>`)}</code>`;
}

/** `more` stands after the last field. */
export function settingsForm(form: Form, more: unknown) {
  const { settings, reading, change } = form;
  const family = settings.family as Family;
  const { about, sizeName = "Vertices" } = FAMILIES[family];
  const kinds = KINDS.map((kind): [string, string] => [
    kind,
    kind[0].toUpperCase() + kind.slice(1),
  ]);
  const algorithms = ALGORITHM_IDS.filter((id) => id !== "exact").map((id): [string, string] => [
    id,
    ALGORITHMS[id].name,
  ]);
  const timed = settings.times !== undefined;
  const relaxed = settings.relax !== undefined;
  const drawn = !settings.files;
  const drawing = () =>
    html`<div class="fields fitted">${instanceFields(form)}</div>
      <p class="muted small">
        ${about} Size: ${sizeName[0].toLowerCase()}${sizeName.slice(1)}. Write a list as 10, 20, 30,
        or as 10-30:10 for “10 to 30 in steps of 10”.
      </p>`;
  return html`${drawn ? drawing() : nothing} ${filesRow(form)}
    <div class="row groups">
      ${drawn && isRandom(family) ? checkboxes(form, "kinds", kinds) : nothing}
      ${checkboxes(form, "algorithms", algorithms)}
    </div>
    <div class="fields fitted">
      ${itemsOf(settings.algorithms).includes("heuristic") ? textField(form, "alphas") : nothing}
      ${drawn ? [textField(form, "repetitions"), textField(form, "seed")] : nothing}
      ${textField(form, "work-limit")} ${more}
    </div>
    <p class="muted small">
      The work limit stops a long search for the optimum at the same point on every machine; 1 is
      about a second. Workers solve instances side by side, and their number never changes a result.
    </p>
    ${checkbox("Measure the gap to the linear relaxation", relaxed, () =>
      change({ relax: relaxed ? undefined : "" }),
    )}
    ${checkbox("Put times in the tables and rows", timed, () =>
      change({ times: timed ? undefined : "" }),
    )}
    ${
      reading.study
        ? html`<p class="muted small">On the command line: ${command(reading.study)}</p>`
        : nothing
    }`;
}
