/** What a forecast adds, and what averaging loses, as the first scenario's chance is moved. */
import { html, nothing } from "lit";
import type { Analysis, Apart, Instance, Result } from "#wasm/model";
import { define } from "../../src/define.ts";
import { formatPercent, scenarioName } from "../../src/format.ts";
import { withProbability } from "../../src/state/scenario-edits.ts";
import { same, wordsFor } from "../../src/ui/words.ts";
import { apartPanels } from "./apart.ts";
import { markEdges, panel, weightLabel } from "./panels.ts";
import { bars, choice, rounded, slider, verdict } from "./parts.ts";
import { solver, Widget } from "./widget.ts";

interface Analysed {
  instance: Instance;
  analysis: Analysis;
}

abstract class ChanceWidget<Facts> extends Widget<Analysed & Facts> {
  #chance?: number;

  protected async analyse(): Promise<Analysed> {
    const given = this.source();
    const chance = this.#chance ?? given.scenarios[0]!.probability;
    const instance = { ...given, scenarios: withProbability(given.scenarios, 0, chance).scenarios };
    return { instance, analysis: await solver.call("analyze", [instance]) };
  }

  protected chanceSlider(instance: Instance) {
    const { probability } = instance.scenarios[0]!;
    return slider({
      label: `Chance of ${scenarioName(instance, 0).toLowerCase()}`,
      value: probability,
      text: formatPercent(probability),
      range: [0, 1, 0.05],
      set: (chance) => this.refresh(() => (this.#chance = chance)),
    });
  }
}

/** Two values, of which the better is drawn as the worse and its lead. */
function comparison({ outcomes }: Analysis, labels: [string, string], worse: number, lead: number) {
  return bars(
    [
      { label: labels[0], total: worse, parts: [[worse, "muted"]] },
      {
        label: labels[1],
        total: worse + lead,
        parts: [
          [worse, "muted"],
          [lead, "good"],
        ],
      },
    ],
    Math.max(...outcomes.waitAndSee),
  );
}

const GUESSES = [0, 1, 2, 3, 5, 6];

/** `<twostage-lesson-forecast src>`: the plan for each forecast, and what knowing adds. */
class Forecast extends ChanceWidget<{ apart: Apart }> {
  /** The answer stays hidden until there is one. */
  #guess?: number;

  protected async compute() {
    const apart = await solver.call("internal.solveApart", [this.source<Instance>()]);
    return { ...(await this.analyse()), apart };
  }

  protected draw({ instance, analysis, apart }: Analysed & { apart: Apart }) {
    const guess = (fee: number) => this.refresh(() => (this.#guess = fee));
    return html`${apartPanels(instance, apart, (name) => `Told of ${name.toLowerCase()}`)}
      <p class="small muted">
        Solid blue is booked today, and dashed on Saturday. The forecasts disagree about booking
        ${wordsFor(instance).edges(apart.disputed)} today.
      </p>
      ${choice("I would pay at most", GUESSES, this.#guess, guess)}
      ${this.#guess === undefined ? nothing : this.#answer(instance, analysis, this.#guess)}`;
  }

  #answer(instance: Instance, analysis: Analysis, guess: number) {
    const { optimum, evpi } = analysis;
    const gain = evpi
      ? html`The forecast adds <strong>${rounded(evpi)}</strong> on average.`
      : html`The forecast adds <strong>nothing</strong>: you know the weather already.`;
    const right = same(guess, evpi);
    const grade = right ? "right" : `too ${guess > evpi ? "high" : "low"}`;
    const remark = `At this chance, your guess of ${guess} is ${grade}.`;
    return html`${this.chanceSlider(instance)}
    ${comparison(analysis, ["With no forecast", "With the forecast"], optimum, evpi)}
    ${verdict(html`${gain} <span class=${right ? "won" : "lost"}>${remark}</span>`)}`;
  }
}

/** `<twostage-lesson-average src>`: the plan for the average day, beside the best plan. */
class Average extends ChanceWidget<{ means: (number | null)[]; plans: Result[] }> {
  protected async compute() {
    const { instance, analysis } = await this.analyse();
    const { trace } = await solver.call("solve", [instance, { algorithm: "apx", trace: true }]);
    const { means } = trace!.steps.find((step) => step.kind === "merge-weights")!;
    const plans = await Promise.all(
      [analysis.meanValueFirst!, analysis.first].map((first) =>
        solver.call("evaluate", [instance, first]),
      ),
    );
    return { instance, analysis, means, plans };
  }

  protected draw({ instance, analysis, means, plans }: Awaited<ReturnType<Average["compute"]>>) {
    const [averaged, best] = plans as [Result, Result];
    const labels: [string, string] = ["Planned for the average day", "Planned for real weather"];
    const against = markEdges(instance, ({ first }, edge) => ({
      label: `${weightLabel(first)} or ${weightLabel(means[edge])}`,
    }));
    return html`<div class="panels">
        ${panel({
          title: labels[0],
          paint: "ink",
          note: "today, or on average",
          instance,
          drawing: { plan: averaged, edgeMarks: against },
        })}
        ${panel({
          title: labels[1],
          paint: "ink",
          note: `today | ${instance.scenarios.map(({ name }) => name.toLowerCase()).join(", ")}`,
          instance,
          drawing: { plan: best, weights: true },
        })}
      </div>
      ${this.chanceSlider(instance)} ${comparison(analysis, labels, averaged.value, analysis.vss!)}
      ${verdict(
        analysis.vss
          ? html`Planning for the average day loses <strong>${rounded(analysis.vss)}</strong>.`
          : html`With these chances, planning for the average day loses <strong>nothing</strong>.`,
      )}`;
  }
}

define("twostage-lesson-forecast", Forecast);
define("twostage-lesson-average", Average);
