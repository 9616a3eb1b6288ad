import { html } from "lit";
import type { Assessment, GenerateOptions, Instance } from "#wasm/model";
import { define } from "../../src/define.ts";
import { formatCount } from "../../src/format.ts";
import { choice, rounded, verdict } from "./parts.ts";
import { axisFor, plane } from "./plane.ts";
import { planOnSample, population } from "./population.ts";
import { solver, Widget } from "./widget.ts";

const SIZES = [5, 20, 80];
const MANY = 20;
const MOST_SHOWN = 41;

/** The plan on trial, and what the reader is not supposed to know. */
interface Subject {
  instance: Instance;
  first: number[];
  earned: number;
  optimum: number;
}

const catches = ({ value }: Assessment, truth: number) => value.low <= truth && truth <= value.high;

/**
 * `<twostage-lesson-test src days seed batches>`: confidence intervals, one a test, for the plan
 * that a sample of so many days gives.
 */
class Test extends Widget<Subject> {
  #subject?: Subject;
  #size = SIZES[0]!;
  /** The batch sizes of the tests that are asked for and not yet run. */
  readonly #due = [this.#size];
  readonly #tests: Assessment[] = [];

  #number = (name: string) => Number(this.getAttribute(name));

  protected async compute(): Promise<Subject> {
    if (!this.#subject) {
      const truth = await population(this.source<GenerateOptions>());
      const plan = await planOnSample(truth.instance, this.#number("days"), this.#number("seed"));
      this.#subject = { ...truth, ...plan };
    }
    const { instance, first } = this.#subject;
    for (let scenarios; (scenarios = this.#due.shift()); this.requestUpdate()) {
      const seed = this.#number("seed") + this.#tests.length + 1;
      const options = { scenarios, batches: this.#number("batches"), seed };
      this.#tests.push(await solver.call("assess", [instance, first, options]));
    }
    return this.#subject;
  }

  #ask(count: number, size = this.#size): void {
    this.#size = size;
    this.refresh(() => this.#due.push(...Array<number>(count).fill(size)));
  }

  protected draw({ earned, optimum }: Subject) {
    const tests = this.#tests;
    const { value, gap } = tests.at(-1)!;
    const caught = tests.filter((test) => catches(test, earned)).length;
    return html`<div class="row apart">
        ${choice("Days in a batch", SIZES, this.#size, (size) => this.#ask(1, size))}
        <div class="row">
          <button class="primary" @click=${() => this.#ask(1)}>Test again</button>
          <button @click=${() => this.#ask(MANY)}>Test ${MANY} times</button>
        </div>
      </div>
      ${this.#chart(earned)}
      ${verdict(
        html`The last test says ${rounded(value.low, 1)} to ${rounded(value.high, 1)}. The truth,
          ${rounded(earned, 1)}, was caught in
          <strong>${caught} of ${formatCount(tests.length, "test")}</strong>.`,
      )}
      <p class="small muted">
        The last test also says that no plan is better by more than ${rounded(gap.high, 1)}. In
        truth the best is better by ${rounded(optimum - earned, 1)}.
      </p>`;
  }

  #chart(truth: number) {
    const shown = this.#tests.slice(-MOST_SHOWN);
    const ends = shown.flatMap(({ value }) => [value.low, value.high]);
    const { draw, level, line, dot, note } = plane(
      { label: "One line for each test. A red one misses.", from: -1, to: MOST_SHOWN, ticks: [] },
      axisFor("The plan's expected value", [0.88 * truth, 1.12 * truth, ...ends], 10),
    );
    const intervals = shown.map((test, at) => {
      const { low, mean, high } = test.value;
      const [paint, width] = catches(test, truth) ? (["first", 2] as const) : (["bad", 4] as const);
      return [line([at, low], [at, high], paint, width), dot([at, mean], paint, 3)];
    });
    return draw("The range that each test reports, against the true value", [
      level(truth, "ink", 1.5, "5 4"),
      intervals,
      note([MOST_SHOWN, truth], "truth", "end"),
    ]);
  }
}

define("twostage-lesson-test", Test);
