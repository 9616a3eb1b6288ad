import { html, nothing } from "lit";
import {
  codeSetting,
  describeStudy,
  faultOf,
  instanceCount,
  optionsText,
  readStudy,
} from "#wasm/experiment";
import { PRESET_NAMES, PRESETS, type Settings, type Study } from "#wasm/experiment";
import { define } from "../../define.ts";
import { formatCount, formatNumber, formatSeconds } from "../../format.ts";
import { asFile, firstCode, replaceCode } from "../../own/code.ts";
import "../../own/editor.ts";
import { consoleOutput, faultNotice } from "../../own/notices.ts";
import { mayRun, NO_EDITOR, OWN, showsEditor } from "../../state/own.ts";
import { savedAt } from "../../storage/saved-work-db.ts";
import { icon, iconButton } from "../../styles/icons.ts";
import { selectField } from "../../ui/choices.ts";
import { fold } from "../../ui/fold.ts";
import { paperByAuthors } from "../../ui/paper.ts";
import { submitButton } from "../../ui/submit.ts";
import { View } from "../view.ts";
import { openCase, type Case } from "./cases.ts";
import { presetOf, readChoice, writeChoice, type Choice } from "./choice.ts";
import { FileDesk, filesOf } from "./files.ts";
import { Finder } from "./finder.ts";
import { settingsForm } from "./form.ts";
import { keptRun, keptRuns, listed, remove, type Head } from "./kept.ts";
import "./results.ts";
import { Run } from "./run.ts";
import { labStyles } from "./styles.ts";

/** Each worker has an engine's memory of its own. */
const MOST_WORKERS = 16;
const CORES = Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS);

const textOf = ({ settings }: Head) => presetOf(readStudy(settings)) ?? writeChoice(settings);

/** Experiments on many instances: the paper's, the presets, or the reader's own. */
export class LabView extends View {
  static override properties = { doomed: { state: true } };
  static override styles = [View.styles, labStyles];
  /** The run that the reader is being asked whether to delete, and whether to run it `again`. */
  declare private doomed?: { head: Head; again: boolean };

  /** The `study` setting that `#choice` was read from. */
  #text?: string;
  /** The code that it was read with. */
  #code?: string;
  #choice!: Choice;
  /** The reader's own settings, to come back to after a look at a preset. */
  #own?: string;
  #workers = CORES;
  /** Of the last settings that were good. */
  #run!: Run;
  /** The options of the run that stopped only because the reader looked elsewhere. */
  #interrupted?: string;
  #seenError: unknown;
  readonly #finder = new Finder(this);
  readonly #files = new FileDesk((settings) => {
    if (settings) this.#change(settings);
    this.requestUpdate();
  });

  override takeFiles(files: File[]): void {
    if (files.length === 0) return;
    if (!this.state.toggled.includes("settings")) this.store.toggle("settings");
    this.#files.take(files, this.#run.asked);
  }

  #change(changed: Settings): void {
    this.store.update({ study: writeChoice({ ...this.#choice.settings, ...changed }) });
    if (!changed.algorithms) return;
    this.performUpdate();
    this.#files.screenAgain(this.#run.asked);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#interrupt();
  }

  #interrupt(): void {
    if (this.#run?.stop()) this.#interrupted = optionsText(this.#run.asked);
  }

  protected override willUpdate(): void {
    const { study, code, approved } = this.state;
    // The results of the code that ran last stay while it is being changed.
    const raced = showsEditor(this.state) ? (approved ?? code) : undefined;
    if (study !== this.#text || raced !== this.#code) this.#follow(study, raced);
    if (this.#interrupted === optionsText(this.#run.asked)) this.#start();
  }

  /** Below the editor, a new error may be out of sight. */
  protected override updated(): void {
    const { error } = this.#run;
    if (error && error !== this.#seenError) {
      this.renderRoot.querySelector(".notice.error")?.scrollIntoView({ block: "nearest" });
    }
    this.#seenError = error;
  }

  /** Whether the editor holds code on which Run is yet to be pressed. */
  get #unrun(): boolean {
    return showsEditor(this.state) && !mayRun(this.state);
  }

  #newRun(study: Study, code = this.#code): Run {
    const entrant = study.code && { code: code!, solver: () => this.store.own.solver() };
    return new Run(study, () => this.requestUpdate(), entrant);
  }

  #follow(text: string, code?: string): void {
    [this.#text, this.#code] = [text, code];
    this.#choice = readChoice(text, code && codeSetting(OWN, asFile(code)));
    this.doomed = undefined;
    if (this.#choice.preset === "own") this.#own = text;
    const { study = this.#run?.asked ?? readStudy(PRESETS.paper.settings) } = this.#choice.reading;
    if (!this.#run || optionsText(study) !== optionsText(this.#run.asked)) {
      this.#interrupt();
      this.#run = this.#newRun(study);
    }
    if (!text) void this.#showLastRun();
  }

  async #showLastRun(): Promise<void> {
    await listed();
    const last = this.#run.running ? undefined : keptRuns().at(0);
    if (this.state.study) return;
    this.store.update({
      study: last ? textOf(last) : "paper",
      code: this.state.code || (last?.code ?? ""),
    });
  }

  #start(): void {
    this.#interrupted = undefined;
    this.#run.start(this.#workers);
  }

  #show(study: string): void {
    this.store.update({ study, results: null, pages: { ...this.state.pages, results: 0 } });
  }

  /** With the code that it ran, which waits for Run as any other does. */
  #showKept(head: Head): void {
    const { store } = this;
    if (head.code) replaceCode(store, head.code);
    if (head.code && !mayRun(this.state)) store.update({ approved: null });
    if (showsEditor(this.state) !== !!head.code) store.toggle(NO_EDITOR);
    this.#show(textOf(head));
  }

  #toggleEditor(): void {
    const { code, toggled } = this.state;
    if (code || toggled.includes(NO_EDITOR)) this.store.toggle(NO_EDITOR);
    if (!code) this.store.update({ code: firstCode() });
  }

  #choose(preset: Choice["preset"]): void {
    if (preset !== "own") return this.#show(preset);
    if (!this.state.toggled.includes("settings")) this.store.toggle("settings");
    this.#show(this.#own ?? writeChoice(this.#choice.settings));
  }

  /** What the one primary button does now. */
  get #action(): "Run" | "Stop" | "Continue" | "Run again" {
    const { running, complete, trials, release } = this.#run;
    if (running) return "Stop";
    if (this.#choice.reading.fault || trials.length === 0 || this.#unrun) return "Run";
    return complete || release !== TWOSTAGE_VERSION ? "Run again" : "Continue";
  }

  #act(): void {
    // Enter in a field has only just changed the study.
    this.performUpdate();
    const [action, head] = [this.#action, keptRun(this.#run.asked)];
    if (action === "Stop") return void this.#run.stop();
    if (showsEditor(this.state)) {
      this.store.own.approve();
      this.performUpdate();
    }
    const { asked } = this.#run;
    if (this.#files.busy || (asked.files && !filesOf(asked))) return;
    if (action === "Run again" && head) this.doomed = { head, again: true };
    else if (this.#choice.reading.study) this.#start();
  }

  #settle(deleting: boolean): void {
    const { head, again } = this.doomed!;
    const { asked } = this.#run;
    this.doomed = undefined;
    this.renderRoot.querySelector<HTMLElement>(".primary")?.focus();
    if (!deleting) return;
    const shown = head === keptRun(asked);
    remove(head);
    if (!shown) return;
    this.#run.stop();
    this.#run = this.#newRun(asked, this.#run.entrant?.code);
    if (again) this.#start();
  }

  readonly #openCase = (chosen: Case) => void openCase(this.store, this.#run.study, chosen);

  override render() {
    const { store, state } = this;
    const { study, cells, release, error } = this.#run;
    const { preset, reading } = this.#choice;
    const fault = reading.fault ?? error;
    const editing = showsEditor(state);
    const kept = keptRuns();
    const list = () =>
      html`<ul class="kept">
        ${kept.map((head) => this.#keptRow(head))}
      </ul>`;
    // Remarks stand below the form, so that a field never moves away from under a click.
    return html`<div class="page">
      <div class="row top">
        <div>
          <h2>Experiments</h2>
          <p class="muted">
            The paper by ${paperByAuthors} gives quick algorithms that may miss the best plan. Run
            them on many instances. Each scores a ratio, which is 1 if it found a best plan.
          </p>
        </div>
        <button aria-expanded=${editing} @click=${() => this.#toggleEditor()}>
          ${editing ? "Leave your algorithm out" : "Write your own algorithm"}
        </button>
      </div>
      ${editing ? this.#editor() : nothing}
      <form class="stack">
        ${this.#launch()} ${this.doomed?.again ? this.#question() : nothing}
        ${state.toggled.includes("settings") ? this.#form() : nothing}
      </form>
      ${fault ? faultNotice(store, fault) : nothing} ${editing ? consoleOutput(state) : nothing}
      ${this.#files.notices(this.#run.asked)} ${this.#finder.render()}
      ${kept.length > 0 ? fold(store, "runs", `Kept runs (${kept.length})`, list) : nothing}
      ${preset === "own" ? nothing : html`<p>${PRESETS[preset].question}</p>`}
      <p class="notice" ?hidden=${release === TWOSTAGE_VERSION}>
        Release ${release} gave these results, so this one cannot add to them.
      </p>
      <twostage-lab-results
        .store=${store}
        .study=${study}
        .cells=${cells}
        .release=${release}
        .display=${state.results}
        .page=${state.pages.results}
        .toggled=${state.toggled}
        .openCase=${this.#openCase}
      ></twostage-lab-results>
    </div>`;
  }

  #editor() {
    const { store, state } = this;
    const changed = state.approved !== null && this.#unrun;
    return html`<twostage-code-editor
        .store=${store}
        .line=${changed ? undefined : faultOf(this.#run.error)?.line}
        @run=${() => this.#act()}
      ></twostage-code-editor>
      <p class="small muted">
        ${
          changed
            ? "The code has changed since it last ran. Press Run, or Ctrl+Enter."
            : `The code runs only when you press Run, cut off from the network and from this page. It then stands as “${OWN}” here, in Solve and in Play.`
        }
      </p>`;
  }

  #keptRow(head: Head) {
    const study = readStudy(head.settings);
    const preset = presetOf(study);
    const own = study.files ? "Your files" : `Your own, size ${study.sizes.join(", ")}`;
    const title = preset ? PRESETS[preset].title : own;
    const name = head.code ? `${title}, with your algorithm` : title;
    const asking = this.doomed?.head === head && !this.doomed.again;
    return html`<li>
      <button class="quiet" @click=${() => this.#showKept(head)}>
        ${name} <span class="small muted">${savedAt(head)} · ${describeStudy(study)}</span>
      </button>
      ${iconButton("trash", `Delete ${name}`, () => (this.doomed = { head, again: false }))}
      ${asking ? this.#question() : nothing}
    </li>`;
  }

  #question() {
    return html`<div class="notice warning row">
      <p role="alert">The results that are kept for this experiment will be deleted.</p>
      <button type="button" @click=${() => this.#settle(false)}>Keep them</button>
      <button type="button" @click=${() => this.#settle(true)}>
        ${this.doomed?.again ? "Delete and run" : "Delete for good"}
      </button>
    </div>`;
  }

  #launch() {
    const presets = [
      ...PRESET_NAMES.map((name) => [name, PRESETS[name].title] as const),
      ["own", "Your own"] as const,
    ];
    const action = this.#action;
    return html`<div class="row launch">
      ${selectField("Experiment", presets, this.#choice.preset, (preset) => this.#choose(preset))}
      ${submitButton(html`${icon(action === "Stop" ? "stop" : "play")} ${action}`, () => this.#act())}
      <button
        type="button"
        aria-expanded=${this.state.toggled.includes("settings")}
        @click=${() => this.store.toggle("settings")}
      >
        Settings
      </button>
      ${this.#progress()}
    </div>`;
  }

  /** The count is kept out of the status, which would read out every change of it. */
  #progress() {
    const { study, trials, running, complete, seconds } = this.#run;
    const total = instanceCount(study);
    const all = formatCount(total, "instance");
    const standing = `${formatNumber(trials.length)} of ${all}`;
    let status = this.#choice.reading.study ? `${all} to solve.` : "";
    if (running) status = "Running:";
    else if (this.#files.busy) status = "Reading the files…";
    else if (complete) status = `Finished ${all} in ${formatSeconds(seconds)}.`;
    else if (trials.length > 0) status = `Solved ${standing}.`;
    return html`<div class="progress small">
      <p>
        <span role="status" aria-label="Progress">${status}</span>
        ${running ? standing : nothing}
      </p>
      <progress aria-label="Instances solved" max=${total} .value=${trials.length}></progress>
    </div>`;
  }

  #form() {
    const counts = [...new Set([1, 2, 4, 8, CORES])].sort((a, b) => a - b);
    const workers = selectField(
      "Workers",
      counts.map((count) => [count, String(count)] as const),
      this.#workers,
      (count) => (this.#workers = count),
    );
    const change = (changed: Settings) => this.#change(changed);
    const take = this.state.controls.has("open") ? this.takeFiles.bind(this) : undefined;
    return html`<div class="panel stack settings">
      ${settingsForm({ ...this.#choice, change, take }, workers)}
    </div>`;
  }
}

define("twostage-lab-view", LabView);
