import { html } from "lit";
import type { Apart, Instance, Result } from "#wasm/model";
import { define } from "../../src/define.ts";
import { scenarioName } from "../../src/format.ts";
import { difference } from "../../src/ui/words.ts";
import { apartPanels } from "./apart.ts";
import { bars, rounded, slider, verdict } from "./parts.ts";
import { solver, Widget } from "./widget.ts";

interface Facts {
  instance: Instance;
  best: Result;
  price: number;
  apart: Apart;
  /** The bound with no prices, which sets the scale. */
  start: number;
}

/**
 * `<twostage-lesson-prices src>`: the reader prices the first edge, as a bonus in one scenario and
 * a charge in the other. The two must be equally likely.
 */
class Prices extends Widget<Facts> {
  #price = 0;

  protected async compute(): Promise<Facts> {
    const instance = this.source();
    const price = this.#price;
    const best = await solver.call("solve", [instance]);
    const prices = [price, -price].map((own) => instance.edges.map((_, edge) => (edge ? 0 : own)));
    const apart = await solver.call("internal.solveApart", [
      instance,
      { prices, like: best.first },
    ]);
    const { bound: start } = await solver.call("internal.solveApart", [instance]);
    return { instance, best, price, apart, start };
  }

  protected draw({ instance, best, price, apart, start }: Facts) {
    const [paid, charged] = [0, 1].map((s) => scenarioName(instance, s));
    const room = difference(apart.bound, best.value);
    const today = instance.edges[0]!.first!;
    return html`${slider({
        label: `Bonus in ${paid}, charge in ${charged}`,
        value: price,
        range: [0, 9, 0.5],
        set: (to) => this.refresh(() => (this.#price = to)),
      })}
      <p class="small muted">
        Booking ${instance.edges[0]!.u} today now pays ${rounded(today + price)} in ${paid}, and
        ${rounded(today - price)} in ${charged}.
      </p>
      ${apartPanels(instance, apart, (name) => `${name} alone`)}
      ${bars(
        [
          { label: "Your plan", total: best.value, parts: [[best.value, "muted"]] },
          {
            label: "The cheats, on average",
            total: apart.bound,
            parts: [
              [best.value, "muted"],
              [room, "bad"],
            ],
          },
        ],
        start,
      )}
      ${verdict(
        room
          ? html`They disagree about today. No plan beats <strong>${rounded(apart.bound)}</strong>,
              which leaves room for a better one than yours.`
          : html`<span class="won">They agree.</span> No plan beats
              <strong>${rounded(apart.bound)}</strong>, so yours is the best.`,
      )}`;
  }
}

define("twostage-lesson-prices", Prices);
