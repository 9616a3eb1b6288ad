import { html } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { GenerateOptions } from "#wasm/model";
import { define } from "../../src/define.ts";
import { formatCount } from "../../src/format.ts";
import { cssPaint } from "../../src/scene/palette.ts";
import { choice, rounded, verdict } from "./parts.ts";
import { axisFor, plane } from "./plane.ts";
import { planOnSample, population, type Population } from "./population.ts";
import { Widget } from "./widget.ts";

const SIZES = [1, 2, 5, 20, 100];
const MANY = 20;
/** Each draw is two dots, to either side of its size's place. */
const SERIES = [
  { key: "promised", paint: "later", side: -0.18 },
  { key: "earned", paint: "first", side: 0.18 },
] as const;

interface Draw {
  days: number;
  promised: number;
  earned: number;
}

const meanOf = (draws: Draw[], key: "promised" | "earned") =>
  draws.reduce((sum, draw) => sum + draw[key], 0) / draws.length;

/** `<twostage-lesson-sample src>`: what plans made on samples promise, and what they earn. */
class Sample extends Widget<Population> {
  #population?: Population;
  #days = SIZES[0]!;
  /** The sizes of the samples that are asked for and not yet drawn. */
  readonly #due = [this.#days];
  readonly #draws: Draw[] = [];

  protected async compute(): Promise<Population> {
    this.#population ??= await population(this.source<GenerateOptions>());
    for (let days; (days = this.#due.shift()); this.requestUpdate()) {
      const seed = this.#draws.length + 1;
      this.#draws.push({ days, ...(await planOnSample(this.#population.instance, days, seed)) });
    }
    return this.#population;
  }

  #ask(count: number, days = this.#days): void {
    this.#days = days;
    this.refresh(() => this.#due.push(...Array<number>(count).fill(days)));
  }

  #of = (days: number) => this.#draws.filter((draw) => draw.days === days);

  protected draw({ optimum }: Population) {
    return html`<div class="row apart">
        ${choice("Days that you see", SIZES, this.#days, (days) => this.#ask(1, days))}
        <div class="row">
          <button class="primary" @click=${() => this.#ask(1)}>Draw again</button>
          <button @click=${() => this.#ask(MANY)}>Draw ${MANY} times</button>
        </div>
      </div>
      ${this.#chart(optimum)}
      <p class="key small muted">
        ${SERIES.map(({ key, paint }, i) => {
          const swatch = styleMap({ background: cssPaint(paint), borderRadius: "50%" });
          return html`<i style=${swatch}></i>${i ? "Right" : "Left"}: ${key}.`;
        })}
        A bar marks their mean.
      </p>
      ${verdict(this.#summary())}`;
  }

  #chart(optimum: number) {
    const values = this.#draws.flatMap(({ promised, earned }) => [promised, earned]);
    const { draw, level, line, dot, note } = plane(
      {
        label: "Days that the plan was made from",
        from: -0.5,
        to: SIZES.length - 0.5,
        ticks: SIZES.map((days, at) => [at, String(days)]),
      },
      axisFor("Earnings", [0.7 * optimum, 1.4 * optimum, ...values], 20),
    );
    const last = this.#draws.at(-1);
    const columns = SIZES.flatMap((days, at) => {
      const draws = this.#of(days);
      return SERIES.flatMap(({ key, paint, side }) => {
        const [x, mean] = [at + side, meanOf(draws, key)];
        // A little scatter, so that equal values can be told apart.
        const dots = draws.map((one, i) =>
          dot(
            [x + (((i * 0.618 + 0.5) % 1) - 0.5) / 6, one[key]],
            paint,
            one === last ? 6 : 3.5,
            one === last ? 1 : 0.35,
          ),
        );
        return draws.length > 1 ? [dots, line([x - 0.15, mean], [x + 0.15, mean], paint, 4)] : dots;
      });
    });
    return draw("What each plan promised and earned, by the number of days that it was made from", [
      level(optimum, "ink", 1.5, "5 4"),
      columns,
      note([SIZES.length - 0.5, optimum], "optimum", "end", -14),
    ]);
  }

  #summary() {
    const draws = this.#of(this.#days);
    if (!draws.length) return "Drawing…";
    const plans = draws.length > 1 ? `On average, the ${draws.length} plans` : "The plan";
    return html`${plans} made from ${formatCount(this.#days, "day")} promised
      <strong>${rounded(meanOf(draws, "promised"), 1)}</strong> and earned
      <strong>${rounded(meanOf(draws, "earned"), 1)}</strong>.`;
  }
}

define("twostage-lesson-sample", Sample);
