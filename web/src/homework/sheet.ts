import { html, nothing, type PropertyValues } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { isUniform, LONGEST_NAME, readHomework, scoreOf, studentKey, tidy } from "#wasm/model";
import type { Answer, Homework, Instance, Mark, Task } from "#wasm/model";
import { define } from "../define.ts";
import { download, fileStem } from "../export/download.ts";
import { StoreElement } from "../state/element.ts";
import { describeError } from "../state/latest.ts";
import { icon } from "../styles/icons.ts";
import { shared } from "../styles/index.ts";
import { tokens } from "../styles/tokens.ts";
import { submitButton } from "../ui/submit.ts";
import { Attempt } from "./attempt.ts";
import { browserKeeper, type Keeper } from "./keeper.ts";
import { isUnreadable } from "./question.ts";
import { scormKeeper } from "./scorm.ts";
import { introduction, numbersStrip, receiptStrip, warningStrip, wordingStrip } from "./strips.ts";
import { sheetStyles } from "./styles.ts";

/** Milliseconds before a hand-in can be confirmed: a double tap does not always say that it is one. */
const SECOND_THOUGHT = 500;

/**
 * `<twostage-homework .store .text .playground scorm>`: a homework as a student meets it. The store
 * stays empty, and `playground` is not rendered, until the hand-in. That fires `marked`. A `.keeper`
 * takes the place of the browser's storage.
 */
export class Sheet extends StoreElement {
  static override properties = {
    text: { attribute: false },
    keeper: { attribute: false },
    scorm: { type: Boolean },
    attempt: { state: true },
    at: { state: true },
    phase: { state: true },
    armed: { state: true },
    fault: { state: true },
  };
  static override styles = [tokens, shared, sheetStyles];
  /** The homework's code or its JSON. */
  declare text: string;
  declare playground?: () => unknown;
  declare keeper?: Keeper;
  declare scorm: boolean;
  declare private attempt?: Attempt;
  /** The question on view. */
  declare private at: number;
  declare private phase?: "opening" | "confirming" | "exploring";
  /** Whether the hand-in can be confirmed yet. */
  declare private armed?: boolean;
  declare private fault?: string;
  #homework?: Homework;
  #keeper!: Keeper;
  #arming?: ReturnType<typeof setTimeout>;
  #pressed?: EventTarget;

  /** The second half of a double click is not for whatever has taken the button's place. */
  readonly #clickGuard = {
    capture: true,
    handleEvent: (event: MouseEvent) => {
      const button = event.composedPath().find((node) => node instanceof HTMLButtonElement);
      if (event.detail > 1 && this.#pressed && button !== this.#pressed) {
        event.preventDefault();
        event.stopPropagation();
      } else this.#pressed = button;
    },
  };

  readonly #stored = () => void this.#catchUp();

  async #catchUp(): Promise<void> {
    const { attempt } = this;
    if (!attempt || attempt.marks) return;
    const before = attempt.code;
    await attempt.catchUp().catch((error: unknown) => (this.fault = describeError(error).message));
    if (attempt.marks || attempt.code !== before) this.phase = undefined;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("storage", this.#stored);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("storage", this.#stored);
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.setAttribute("theme", this.state.theme);
    if (changed.has("text")) this.at = 0;
    else if (!changed.has("keeper")) return;
    this.#homework = this.attempt = this.phase = this.fault = undefined;
    try {
      this.#homework = readHomework(this.text);
    } catch (error) {
      this.fault = `Could not open the homework. ${describeError(error).message}`;
      return;
    }
    this.#keeper =
      this.keeper || (this.scorm && scormKeeper(this.#homework)) || browserKeeper(this.#homework);
    if (this.#keeper.student) void this.#open(this.#keeper.student);
  }

  /** Shows what goes wrong, and resolves to whether all went well. */
  async #try(work: () => Promise<void>): Promise<boolean> {
    this.fault = undefined;
    await work().catch((error: unknown) => (this.fault = describeError(error).message));
    this.phase = undefined;
    this.requestUpdate();
    return !this.fault;
  }

  /** For when the control that had the focus goes. */
  async #focus(selector: string): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
  }

  /** On a phone the sheet is taller than the view. Its first strip leads what is new. */
  async #reveal(selector = ".strip"): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector(selector)?.scrollIntoView({ block: "nearest" });
  }

  async #open(student: string): Promise<void> {
    const attempt = new Attempt(this.#homework!, student, this.#keeper, this.store.quickSolver);
    this.phase = "opening";
    const opened = await this.#try(() => attempt.open());
    if (opened && attempt.homework === this.#homework) this.attempt = attempt;
  }

  async #handIn(attempt: Attempt): Promise<void> {
    if (attempt.marks) return;
    const marked = await this.#try(() => attempt.handIn());
    void this.#reveal();
    if (!marked) return;
    const { student, code } = attempt;
    const marks: Mark[] = attempt.marks!;
    const right = marks.map(({ right }) => right);
    const detail = { student, score: scoreOf(marks), outOf: marks.length, right, code };
    this.dispatchEvent(new CustomEvent("marked", { detail, bubbles: true, composed: true }));
    void this.#focus("[role=status]");
  }

  #explore({ question, instance }: Task): void {
    const { store } = this;
    if (question === "first-stage") store.open(instance, { view: "solve", algorithm: "exact" });
    else if (question === "evpi" || question === "vss") store.open(instance, { view: "analysis" });
    else store.open(instance, { view: "steps", algorithm: question });
    this.#turn("exploring");
  }

  #turn(phase: Sheet["phase"]): void {
    this.phase = phase;
    void this.#focus(".next");
    void this.#reveal(phase === "confirming" ? ".strip:last-child" : ".strip");
  }

  #confirm(): void {
    this.armed = false;
    clearTimeout(this.#arming);
    this.#arming = setTimeout(() => (this.armed = true), SECOND_THOUGHT);
    this.#turn("confirming");
  }

  override render() {
    const { attempt } = this;
    const homework = this.#homework;
    const fault = this.fault
      ? html`<p class="notice error" role="alert">${this.fault}</p>`
      : nothing;
    if (!homework) return html`<div class="door">${fault}</div>`;
    if (!attempt) return this.#door(homework, fault);
    if (this.phase === "exploring") {
      return html`<div class="strip">
          <button class="quiet next" @click=${() => this.#turn(undefined)}>
            ${icon("previous")} Back to the homework
          </button>
        </div>
        ${this.playground?.()}`;
    }
    const { tasks, answers, marks } = attempt;
    const { instance } = tasks[this.at]!;
    // The wording folds once it has been read, so that a phone shows what is new.
    const unfolded = this.at === 0 && (!marks || !!this.#keeper.trial);
    const give = ({ detail }: CustomEvent<Answer>) => {
      attempt.answer(this.at, detail);
      this.phase = undefined;
      this.requestUpdate();
    };
    return html`<div class="sheet" @click=${this.#clickGuard}>
      <div class="strip row apart">
        <h2 tabindex="-1">${homework.title}</h2>
        ${this.#student(attempt)} ${this.#numbers(attempt)}
      </div>
      ${marks ? receiptStrip(attempt, marks, this.#keeper) : nothing} ${fault}
      ${warningStrip(attempt, this.#keeper, this.scorm)} ${wordingStrip(homework, unfolded)}
      ${numbersStrip(instance, () => this.#try(() => this.#saveNumbers(homework, instance)))}
      ${keyed(
        this.at,
        html`<twostage-question
          .task=${tasks[this.at]}
          .answer=${answers[this.at]}
          .mark=${marks?.[this.at]}
          @answer=${give}
        ></twostage-question>`,
      )}
      <div class="strip row">${this.#moves(attempt)}</div>
    </div>`;
  }

  async #saveNumbers({ title }: Homework, instance: Instance): Promise<void> {
    const csv = await this.store.quickSolver.call("serialize", [instance, "csv"]);
    download(`${fileStem(title)}.csv`, csv, "text/csv");
  }

  #door(homework: Homework, fault: unknown) {
    // A named student is let in with no question, unless that fails.
    if (this.#keeper.managed) {
      return html`<div class="door">
        ${this.fault ? fault : html`<p>Opening the homework…</p>`}
      </div>`;
    }
    const start = async (form: HTMLFormElement) => {
      const student = tidy(form.querySelector("input")!.value);
      if (!studentKey(student)) return void (this.fault = "Type your name or student number.");
      await this.#open(student);
      void this.#focus("h2");
      void this.#reveal();
    };
    return html`<form class="door stack" ?inert=${this.phase === "opening"}>
      ${introduction(homework)}
      <label class="field">
        <span>Your name or student number, as your lecturer asked</span>
        <input required maxlength=${LONGEST_NAME} autocomplete="off" spellcheck="false" />
      </label>
      ${fault} ${submitButton("Start", start)}
      <p class="small muted">
        It is for practice, not an exam. Your answers stay in this browser until you hand them in.
      </p>
    </form>`;
  }

  #student({ student }: Attempt) {
    const leave = () => {
      this.#keeper.signOut();
      this.attempt = this.phase = undefined;
      this.at = 0;
      void this.#focus("input");
    };
    return html`<p class="small muted">
      ${student}
      <button class="quiet" ?hidden=${this.#keeper.managed} @click=${leave}>Not you?</button>
    </p>`;
  }

  #numbers({ answers, marks }: Attempt) {
    const button = (answer: Answer, index: number) => {
      const given = answer.length > 0;
      const outcome = marks?.[index].right ? "right" : "wrong";
      const standing = marks ? outcome : given ? "answered" : "not answered";
      const sign = icon(outcome === "right" ? "check" : "close");
      return html`<button
        aria-label="Question ${index + 1}, ${standing}"
        aria-pressed=${index === this.at}
        @click=${() => (this.at = index)}
      >
        <span class=${given && !marks ? "given" : ""}>${index + 1}</span>
        ${marks ? html`<span class="row ${outcome}">${sign}</span>` : nothing}
      </button>`;
    };
    return html`<div class="segmented" role="group" aria-label="Questions">
      ${answers.map(button)}
    </div>`;
  }

  #moves(attempt: Attempt) {
    const { tasks, answers, marks } = attempt;
    if (this.phase === "confirming") {
      const open = answers.flatMap((answer, index) =>
        answer.length === 0 || isUnreadable(answer) ? [index + 1] : [],
      );
      // On a lecturer's own instance it may be right to wait.
      const mayWait =
        attempt.homework.instance && open.some((at) => Array.isArray(answers[at - 1]));
      const missing = `No answer yet to question${open.length > 1 ? "s" : ""} ${open.join(", ")}.`;
      return html`<p role="alert">
          ${open.length > 0 ? missing : ""}
          ${mayWait ? "Choosing no edge counts as taking nothing now." : ""} You cannot change your
          answers afterwards.
        </p>
        <button class="next" @click=${() => this.#turn(undefined)}>Keep working</button>
        <button class="primary" ?disabled=${!this.armed} @click=${() => this.#handIn(attempt)}>
          Hand in now
        </button>`;
    }
    // Solutions that a preview showed would be those of the visit that counts.
    const revealing = !!this.#keeper.preview && isUniform(attempt.homework);
    const last = this.at === tasks.length - 1;
    const step = (by: number) => () => {
      this.at = (this.at + by + tasks.length) % tasks.length;
      void this.#reveal();
    };
    return html`<button ?hidden=${tasks.length < 2} @click=${step(-1)}>Previous</button>
      <button ?hidden=${tasks.length < 2} class=${last ? "" : "primary"} @click=${step(1)}>
        Next
      </button>
      <button
        class="next ${last ? "primary" : ""}"
        ?hidden=${marks ? !this.playground : revealing}
        @click=${() => (marks ? this.#explore(tasks[this.at]) : this.#confirm())}
      >
        ${marks ? "See it solved" : "Hand in"}
      </button>`;
  }
}

define("twostage-homework", Sheet);
