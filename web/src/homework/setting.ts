import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { checkOwn, LONGEST_NAME, LONGEST_TEXT, QUESTION_IDS, seedFor } from "#wasm/model";
import type { Homework, Instance, Question, Review } from "#wasm/model";
import { define } from "../define.ts";
import { formatPercent } from "../format.ts";
import { memo } from "../scene/memo.ts";
import { SolverClient } from "../solver/client.ts";
import { describeError } from "../state/latest.ts";
import { hasPins } from "../state/pins.ts";
import { Query } from "../state/query.ts";
import { riskOf } from "../state/risk.ts";
import type { Store } from "../state/store.ts";
import { readDraft, writeDraft } from "../storage/draft.ts";
import { shared } from "../styles/index.ts";
import { checkbox, problemSelect, selectField, SIZE_OPTIONS } from "../ui/choices.ts";
import "../ui/dialog.ts";
import { segmented } from "../ui/segmented.ts";
import { handOut } from "./hand-out.ts";
import "./trial.ts";
import { PRACTICE_ONLY, TITLES, trivialWarning } from "./wording.ts";

interface Choices extends Required<Omit<Homework, "seed" | "instance" | "nontrivial">> {
  /** Whether the questions are on the open instance. */
  own: boolean;
}

/** Kept from one opening of the dialog to the next, and what is typed also through a reload. */
let choices: Choices = {
  title: readDraft("homework title") || "Homework",
  text: readDraft("homework text"),
  own: false,
  vary: 0,
  problem: "matching",
  sense: "max",
  large: false,
  questions: ["first-stage", "evpi", "vss"],
};

const SOURCES = [
  [false, "Generated exercises"],
  [true, "The open instance"],
] as const;

const SHARES = [0, 0.05, 0.1, 0.2, 0.3, 0.5].map(
  (share) =>
    [
      share,
      share ? `Vary by up to ${formatPercent(share)} for each student` : "The same for all",
    ] as const,
);

/** The instance as students get it, or why they cannot. A description may give the answers away. */
const forStudents = memo((open: Instance): { instance?: Instance; fault?: string } => {
  try {
    return { instance: checkOwn({ ...open, name: undefined, description: undefined }) };
  } catch (error) {
    return { fault: describeError(error).message };
  }
});

function homeworkOf(questions: Question[], instance?: Instance): Homework {
  const { problem, sense, large, vary } = choices;
  const title = choices.title.trim() || "Homework";
  const text = choices.text.trim();
  const numbers = instance
    ? { problem: instance.problem, sense: instance.sense ?? "max", large: false, instance, vary }
    : { problem, sense, large, ...(questions.includes("evpi") && { nontrivial: true }) };
  return { title, seed: seedFor(title), questions, ...(text && { text }), ...numbers };
}

/** `<twostage-set-homework .store>`: the lecturer's choices, and what comes of them. */
class Setting extends LitElement {
  static override properties = { store: { attribute: false }, trying: { state: true } };
  static override styles = [
    shared,
    css`
      .columns {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(15em, 1fr));
      }
      textarea {
        resize: vertical;
      }
      [inert] {
        opacity: 0.5;
      }
    `,
  ];
  declare store: Store;
  declare private trying?: Homework;
  readonly #solver = new SolverClient();
  readonly #review = new Query<Review>(this);

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#solver.dispose();
  }

  #change(change: Partial<Choices>): void {
    choices = { ...choices, ...change };
    this.requestUpdate();
  }

  #check(instance: Instance): Query<Review> {
    const homework = homeworkOf(choices.questions, instance);
    const details = [homework.vary, homework.vary && homework.seed, homework.questions];
    return this.#review.ask({ instance, details }, async ({ signal, show }) =>
      show(await this.#solver.call("internal.reviewHomework", [homework], { signal })),
    );
  }

  override render() {
    const { title, text, own, vary } = choices;
    const typing = (name: "title" | "text") => (event: { target: HTMLInputElement }) => {
      writeDraft(`homework ${name}`, event.target.value);
      this.#change({ [name]: event.target.value });
    };
    return html`<div class="stack">
      <div class="row">
        <span class="muted">Questions on</span>
        ${segmented("Questions on", SOURCES, own, (own) => this.#change({ own }))}
      </div>
      <label class="field">
        <span>Title. ${own && !vary ? "" : "A new title gives new numbers."}</span>
        <input maxlength=${LONGEST_NAME} .value=${live(title)} @input=${typing("title")} />
      </label>
      <label class="field">
        <span>Your wording, as plain text. It stands above the questions.</span>
        <textarea
          rows="4"
          maxlength=${LONGEST_TEXT}
          .value=${live(text)}
          @input=${typing("text")}
        ></textarea>
      </label>
      ${own ? this.#onInstance() : this.#onExercises()}
      ${this.trying ? this.#trial(this.trying) : nothing}
    </div>`;
  }

  #onExercises() {
    const { large, questions } = choices;
    return html`<div class="fields">
        ${problemSelect(choices, (choice) => this.#change(choice))}
        ${selectField("Size", SIZE_OPTIONS, large ? "large" : "small", (size) =>
          this.#change({ large: size === "large" }),
        )}
      </div>
      ${this.#questions(QUESTION_IDS, "Each student gets numbers of their own.")}
      ${this.#outcome(homeworkOf(questions))}`;
  }

  #onInstance() {
    const { state } = this.store;
    const { instance, fault } = forStudents(state.instance);
    const refusal = (message: string) => html`<p class="notice error" role="alert">${message}</p>`;
    if (!instance) return refusal(fault!);
    const { answer: review, error, pending } = this.#check(instance);
    const weights = selectField("Weights", SHARES, choices.vary, (vary) => this.#change({ vary }));
    if (!review) {
      const checking = html`<p class="muted" role="status">Solving it as marking would…</p>`;
      return [weights, error ? refusal(error.message) : checking];
    }

    const offered = QUESTION_IDS.filter((id) => !review.unfit[id]);
    const asked = offered.filter((id) => choices.questions.includes(id));
    const ignored = [riskOf(state) && "“Plan for”", hasPins(state) && "the pins"].filter(Boolean);
    const warnings = [
      ...asked.map((id) => trivialWarning(id, review)),
      ignored.length > 0 &&
        `The questions ignore ${ignored.join(" and ")}: they are on the expected total, with every edge free.`,
      choices.vary > 0 &&
        /\d/.test(choices.text) &&
        "The weights vary, but any numbers in your wording do not.",
    ];
    const reasons = Object.entries(review.unfit) as [Question, string][];
    return html`${weights} ${this.#questions(offered, "These apply to the open instance.")}
      <details class="small" ?hidden=${reasons.length === 0}>
        <summary>Why not the others?</summary>
        ${reasons.map(([id, reason]) => html`<p class="muted"><b>${TITLES[id]}:</b> ${reason}</p>`)}
      </details>
      <div
        class="stack"
        role="status"
        aria-label="Warnings"
        ?hidden=${!!error || !warnings.some(Boolean)}
      >
        ${warnings.map((text) => (text ? html`<p class="notice warning small">${text}</p>` : nothing))}
      </div>
      ${error ? refusal(error.message) : this.#outcome(homeworkOf(asked, instance), pending)}`;
  }

  #questions(offered: Question[], note: string) {
    const { questions } = choices;
    const toggle = (toggled: Question) =>
      this.#change({
        questions: QUESTION_IDS.filter((id) => questions.includes(id) !== (id === toggled)),
      });
    return html`<div class="field" role="group" aria-label="Questions">
      <span>Questions. ${note}</span>
      <div class="columns">
        ${offered.map((id) => checkbox(TITLES[id], questions.includes(id), () => toggle(id)))}
      </div>
    </div>`;
  }

  /** Nothing can be handed out while it is still being checked. */
  #outcome(homework: Homework, unchecked = false) {
    if (homework.questions.length === 0) {
      return html`<p class="notice small" role="status">Choose at least one question.</p>`;
    }
    return html`<div class="stack" ?inert=${unchecked}>
      <div class="row">
        <button @click=${() => (this.trying = homework)}>See it as a student</button>
        <span class="muted small">With the solutions.</span>
      </div>
      <p class="notice small">${PRACTICE_ONLY}</p>
      ${handOut(homework, () => this.requestUpdate())}
    </div>`;
  }

  #trial(homework: Homework) {
    return html`<twostage-dialog
      wide
      heading="As a student sees it"
      @close=${() => (this.trying = undefined)}
    >
      <twostage-try-homework .store=${this.store} .homework=${homework}></twostage-try-homework>
    </twostage-dialog>`;
  }
}

define("twostage-set-homework", Setting);
