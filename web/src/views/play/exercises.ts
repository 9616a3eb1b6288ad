import { css, html } from "lit";
import { define } from "../../define.ts";
import { StoreElement } from "../../state/element.ts";
import { openFrom } from "../../state/opening.ts";
import { shared } from "../../styles/index.ts";
import { problemSelect, selectField, SIZE_OPTIONS, type ProblemChoice } from "../../ui/choices.ts";

interface Exercise extends ProblemChoice {
  large: boolean;
  seed: number;
}

const LAST_SEED = 999_999;

/** `<twostage-exercises .store>`: opens numbered exercises, the same for everyone. */
export class Exercises extends StoreElement {
  static override styles = [
    shared,
    css`
      .choices {
        display: grid;
        grid-template-columns: minmax(0, 1fr) 5.6em 5.2em;
        gap: 0.5em;
      }
      @container (600px <= width < 760px) {
        .choices {
          grid-template-columns: 1fr 1fr;
        }
        .choices > :first-child {
          grid-column: 1 / -1;
        }
      }
      p {
        flex: 1 1 10em;
      }
    `,
  ];

  /** Asked for, but not yet open. Quick changes build on it. */
  #wanted: Exercise | null = null;

  /** The open exercise, read from its name, which survives a link and a reload. Else number 0. */
  get #current(): Exercise {
    const { name, problem, sense = "max" } = this.state.instance;
    const [, large, seed] = /^(?:(Large e)|E)xercise (\d{1,6})$/.exec(name ?? "") ?? [];
    return this.#wanted ?? { problem, sense, large: !!large, seed: +(seed ?? 0) };
  }

  async #open(change: Partial<Exercise>): Promise<void> {
    const wanted = { ...this.#current, ...change };
    wanted.seed ||= 1;
    this.#wanted = wanted;
    await openFrom(this.store, `exercise ${wanted.seed}`, async (solver, signal) => {
      const instance = await solver.call("internal.exercise", [wanted], { signal });
      return { instance, warnings: [] };
    });
    if (this.#wanted === wanted) this.#wanted = null;
    this.requestUpdate();
  }

  #onNumber({ target }: { target: HTMLInputElement }): void {
    if (target.reportValidity() && target.value) void this.#open({ seed: target.valueAsNumber });
  }

  override render() {
    const { large, seed } = this.#current;
    return html`<div class="stack">
      <div class="row">
        <button @click=${() => this.#open({ seed: (seed % LAST_SEED) + 1 })}>New exercise</button>
        <p class="small muted">A small puzzle on which the obvious choice is wrong.</p>
      </div>
      <div class="choices" role="group" aria-label="Exercise" ?hidden=${!seed}>
        ${problemSelect(this.#current, (choice) => void this.#open(choice))}
        ${selectField("Size", SIZE_OPTIONS, large ? "large" : "small", (size) => {
          void this.#open({ large: size === "large" });
        })}
        <label class="field">
          <span>Number</span>
          <input
            type="number"
            min="1"
            max=${LAST_SEED}
            .value=${String(seed)}
            @change=${this.#onNumber}
          />
        </label>
      </div>
    </div>`;
  }
}

define("twostage-exercises", Exercises);
