import { html, nothing } from "lit";
import {
  differences,
  instanceCount,
  outline,
  PRESET_NAMES,
  PRESETS,
  type PresetName,
  type Settings,
} from "#wasm/experiment";
import { define } from "../../define.ts";
import { formatCount, formatNumber, formatSeconds } from "../../format.ts";
import { icon } from "../../styles/icons.ts";
import { selectField } from "../../ui/choices.ts";
import { paperByAuthors } from "../../ui/paper.ts";
import { submitButton } from "../../ui/submit.ts";
import { View } from "../view.ts";
import { openCase, type Case } from "./cases.ts";
import { readForm, settingsForm } from "./form.ts";
import { keepRun, keptRun } from "./kept.ts";
import "./results.ts";
import { Run } from "./run.ts";
import { labStyles } from "./styles.ts";

/** Each worker has an engine's memory of its own. */
const MOST_WORKERS = 16;
const CORES = Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS);

/** Experiments on many instances: the paper's, the presets, or the reader's own. */
export class LabView extends View {
  static override styles = [View.styles, labStyles];

  #preset: PresetName | "own" = "paper";
  #settings: Settings = PRESETS.paper.settings;
  #reading = readForm(this.#settings);
  #unfolded = false;
  #workers = CORES;
  /** The last run stays on show until the next, whatever happens to the settings. */
  #run?: Run;
  /** Until the first run, the empty tables of the last good settings. */
  #preview = { study: this.#reading.study!, cells: outline(this.#reading.study!) };
  /** Whether the run stopped only because the view was left. */
  #interrupted = false;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#interrupted) this.#run?.start(this.#workers);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#interrupted = this.#run?.stop() ?? false;
  }

  protected override firstUpdated(): void {
    void this.#restore();
  }

  /** Brings back the run of an earlier visit, unless the reader has begun something else. */
  async #restore(): Promise<void> {
    const untouched = this.#reading;
    const kept = await keptRun();
    const study = kept && readForm(kept.settings).study;
    if (!study) return;
    const run = new Run(study, () => this.requestUpdate(), kept.keep);
    await run.restore(kept.progress);
    if (this.#run || this.#reading !== untouched || run.error) return;
    this.#run = run;
    this.#change(kept.preset, kept.settings);
  }

  #change(preset: PresetName | "own", settings: Settings): void {
    this.#preset = preset;
    this.#settings = settings;
    this.#reading = readForm(settings);
    const { study } = this.#reading;
    if (study && !this.#run) this.#preview = { study, cells: outline(study) };
    this.requestUpdate();
  }

  #choose(preset: PresetName | "own"): void {
    if (preset === "own") this.#unfolded = true;
    this.#change(preset, preset === "own" ? this.#settings : PRESETS[preset].settings);
  }

  /** Whether the settings have changed since the run on show. */
  get #outdated(): boolean {
    const { study } = this.#reading;
    return !!this.#run && (!study || differences(this.#run.asked, study).length > 0);
  }

  /** What the one primary button does now. */
  get #action(): "Run" | "Stop" | "Continue" {
    const run = this.#run;
    if (run?.running) return "Stop";
    const unfinished = run && run.trials.length > 0 && !run.complete;
    return unfinished && !this.#outdated ? "Continue" : "Run";
  }

  #act(): void {
    const { study } = this.#reading;
    if (this.#action === "Stop") return void this.#run?.stop();
    if (!study) return;
    if (this.#action === "Run") {
      const keep = keepRun({ preset: this.#preset, settings: this.#settings });
      this.#run = new Run(study, () => this.requestUpdate(), keep);
    }
    this.#run?.start(this.#workers);
  }

  readonly #openCase = (chosen: Case) => void openCase(this.store, this.#run!.study, chosen);

  override render() {
    const { study, cells } = this.#run ?? this.#preview;
    return html`<div class="page">
      <div>
        <h2>Experiments</h2>
        <p class="muted">
          The paper by ${paperByAuthors} gives quick algorithms that may miss the best plan. Run
          them on many instances. Each scores a ratio, which is 1 if it found a best plan.
        </p>
      </div>
      <form class="stack">${this.#launch()} ${this.#unfolded ? this.#form() : nothing}</form>
      ${this.#preset === "own" ? nothing : html`<p>${PRESETS[this.#preset].question}</p>`}
      ${this.#remark()}
      <twostage-lab-results
        .study=${study}
        .cells=${cells}
        .openCase=${this.#openCase}
      ></twostage-lab-results>
    </div>`;
  }

  #launch() {
    const presets = [
      ...PRESET_NAMES.map((name) => [name, PRESETS[name].title] as const),
      ["own", "Your own"] as const,
    ];
    const action = this.#action;
    const fold = () => {
      this.#unfolded = !this.#unfolded;
      this.requestUpdate();
    };
    return html`<div class="row launch">
      ${selectField("Experiment", presets, this.#preset, (preset) => this.#choose(preset))}
      ${submitButton(html`${icon(action === "Stop" ? "stop" : "play")} ${action}`, () => this.#act())}
      <button type="button" aria-expanded=${this.#unfolded} @click=${fold}>Settings</button>
      ${this.#progress()}
    </div>`;
  }

  /** The count is kept out of the status, which would read out every change of it. */
  #progress() {
    const run = this.#run?.running || !this.#outdated ? this.#run : undefined;
    const study = run?.study ?? this.#reading.study;
    const total = study ? instanceCount(study) : 1;
    const all = formatCount(total, "instance");
    const done = run?.trials.length ?? 0;
    const standing = `${formatNumber(done)} of ${all}`;
    let status = study ? `${all} to solve.` : "";
    if (run?.running) status = "Running:";
    else if (run?.complete) status = `Finished ${all} in ${formatSeconds(run.seconds)}.`;
    else if (run) status = `Stopped after ${standing}.`;
    return html`<div class="progress small">
      <p>
        <span role="status" aria-label="Progress">${status}</span>
        ${run?.running ? standing : nothing}
      </p>
      <progress aria-label="Instances solved" max=${total} .value=${done}></progress>
    </div>`;
  }

  /** It stands below the form, so that a field never moves away from under a click. */
  #remark() {
    const error = this.#reading.fault ?? (!this.#outdated && this.#run?.error);
    if (error) return html`<p class="notice error" role="alert">${error}</p>`;
    if (!this.#outdated) return nothing;
    return html`<p class="notice">The results below are of the earlier settings.</p>`;
  }

  #form() {
    const counts = [...new Set([1, 2, 4, 8, CORES])].sort((a, b) => a - b);
    const workers = selectField(
      "Workers",
      counts.map((count) => [count, String(count)] as const),
      this.#workers,
      (count) => (this.#workers = count),
    );
    const change = (changed: Settings) => this.#change("own", { ...this.#settings, ...changed });
    return html`<div class="panel stack settings">
      ${settingsForm({ settings: this.#settings, reading: this.#reading, change }, workers)}
    </div>`;
  }
}

define("twostage-lab-view", LabView);
