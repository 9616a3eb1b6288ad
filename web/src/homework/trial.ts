import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import { isUniform, noAnswers, writeHandIn, writeHomework, type Homework } from "#wasm/model";
import { define } from "../define.ts";
import { describeError, Latest } from "../state/latest.ts";
import type { Store } from "../state/store.ts";
import { shared } from "../styles/index.ts";
import { checkbox } from "../ui/choices.ts";
import type { Keeper, Kept } from "./keeper.ts";
import "./sheet.ts";

/** `<twostage-try-homework .store .homework>`: the students' own sheet, for the lecturer to try. */
class Trial extends LitElement {
  static override properties = {
    store: { attribute: false },
    homework: { attribute: false },
    number: { state: true },
    solved: { state: true },
    keeper: { state: true },
    fault: { state: true },
  };
  static override styles = [
    shared,
    css`
      twostage-homework {
        height: auto;
        overflow: hidden;
        border: 1px solid var(--ts-line);
        border-radius: var(--ts-radius);
      }
    `,
  ];
  declare store: Store;
  declare homework: Homework;
  /** Of the student on view. */
  declare private number: number;
  declare private solved: boolean;
  declare private keeper?: Keeper;
  declare private fault?: string;
  readonly #visits = new Latest();

  constructor() {
    super();
    this.number = 1;
    this.solved = true;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("number") && !changed.has("solved")) return;
    this.fault = undefined;
    this.#visits
      .run(async (turn) => {
        const student = `Student ${this.number}`;
        const kept = this.solved ? await this.#perfectHandIn(student) : null;
        if (!turn.current) return;
        const keeping = { read: () => kept, write: () => true, signOut() {} };
        this.keeper = { student, managed: true, trial: true, ...keeping };
      })
      .catch((error: unknown) => (this.fault = describeError(error).message));
  }

  async #perfectHandIn(student: string): Promise<Kept> {
    const { homework, store } = this;
    const blank = { student, answers: noAnswers(homework) };
    const marks = await store.quickSolver.call("internal.markHandIn", [homework, blank]);
    const answers = marks.map(({ solution }) =>
      typeof solution === "number" ? String(Number(solution.toPrecision(12))) : solution,
    );
    return { code: writeHandIn(homework, { student, answers }), handedIn: true };
  }

  override render() {
    const { homework, keeper, solved, fault } = this;
    // The host page must not take the lecturer's try for a student's score.
    const keepIn = (event: Event) => event.stopPropagation();
    return html`<div class="stack">
      <div class="row">
        ${checkbox("Show the solutions", solved, () => (this.solved = !solved))}
        <button ?hidden=${isUniform(homework)} @click=${() => this.number++}>
          Another student
        </button>
        <span class="muted small">Nothing here is kept.</span>
      </div>
      ${fault ? html`<p class="notice error" role="alert">${fault}</p>` : nothing}
      ${
        keeper
          ? html`<twostage-homework
              .store=${this.store}
              .text=${writeHomework(homework)}
              .keeper=${keeper}
              @marked=${keepIn}
            ></twostage-homework>`
          : nothing
      }
    </div>`;
  }
}

define("twostage-try-homework", Trial);
