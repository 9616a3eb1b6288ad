/** A quick rule's two plans against the best plan, on an instance that the reader changes. */
import { html } from "lit";
import type { Algorithm, Instance, Result } from "#wasm/model";
import { define } from "../../src/define.ts";
import { formatPercent } from "../../src/format.ts";
import { buildExample } from "../../src/gallery/examples.ts";
import { same } from "../../src/ui/words.ts";
import { markEdges, panel, weightLabel } from "./panels.ts";
import { bars, rounded, slider, verdict, type Bar } from "./parts.ts";
import { solver, Widget } from "./widget.ts";

interface Contest {
  instance: Instance;
  quick: Result;
  best: Result;
}

async function contest(instance: Instance, algorithm: Algorithm): Promise<Contest> {
  const quick = await solver.call("solve", [instance, { algorithm, trace: true }]);
  return { instance, quick, best: await solver.call("solve", [instance]) };
}

/** `labels` name the rule's two plans. */
function contestBars({ quick, best }: Contest, labels: [string, string], most: number) {
  const bar = (label: string, now: number, total: number): Bar => ({
    label,
    total,
    parts: [
      [now, "first", `${rounded(now)} now`],
      [total - now, "later", `${rounded(total - now)} later`],
    ],
  });
  const tried = quick.trace!.steps.filter((step) => step.kind === "candidate");
  return bars(
    [
      ...tried.map(({ firstWeight, value }, i) => bar(labels[i]!, firstWeight, value)),
      bar("The best plan", best.firstValue, best.value),
    ],
    most,
  );
}

const share = ({ quick, best }: Contest) => (best.value ? quick.value / best.value : 1);

const MOST_FEE = 10;

/** `<twostage-lesson-shortcut src>`: Myopic, with a slider for each weight of one scenario. */
class Shortcut extends Widget<Contest> {
  #instance?: Instance;

  protected compute = () => contest((this.#instance ??= this.source()), "myopic");

  #set(edge: number, change: Partial<Instance["edges"][number]>): void {
    const { edges } = this.#instance!;
    this.#instance = {
      ...this.#instance!,
      edges: edges.with(edge, { ...edges[edge]!, ...change }),
    };
    this.refresh();
  }

  protected draw(facts: Contest) {
    const { instance, quick } = facts;
    const fee = (label: string, value: number, set: (to: number) => void) =>
      slider({ label, value, range: [0, MOST_FEE, 1], set });
    const sliders = instance.edges.flatMap(({ u, first, second }, edge) => [
      fee(`${u}, today`, first!, (to) => this.#set(edge, { first: to })),
      fee(`${u}, later`, second[0]!, (to) => this.#set(edge, { second: [to] })),
    ]);
    const worst = same(share(facts), 1 / 2);
    return html`<div class="sliders">${sliders}</div>
      ${contestBars(facts, ["Everything today", "Nothing today"], MOST_FEE * instance.edges.length)}
      ${verdict(
        html`The shortcut earns ${rounded(quick.value)}, which is
          <strong>${formatPercent(share(facts), 0)}</strong> of the best.
          ${worst ? html`<span class="won">That is as low as it goes.</span>` : ""}`,
      )}`;
  }
}

/** `<twostage-lesson-star>`: Apx on its worst case, with a slider for the number of scenarios. */
class Star extends Widget<Contest> {
  #size = 4;

  protected async compute() {
    const star = await buildExample(
      (options) => solver.call("generate", [options]),
      "tight-star",
      this.#size,
    );
    return contest(star, "apx");
  }

  protected draw(facts: Contest) {
    const { instance, quick, best } = facts;
    const picture = (title: string, plan: Result) => {
      const edgeMarks = markEdges(instance, ({ first, second }, edge) => {
        const scenario = plan.second.findIndex((added) => added.includes(edge));
        return { label: weightLabel(plan.first.includes(edge) ? first : second[scenario]) };
      });
      return panel({ title, paint: "ink", instance, drawing: { plan, edgeMarks } });
    };
    return html`${slider({
        label: "Scenarios",
        value: instance.scenarios.length,
        range: [2, 12, 1],
        set: (size) => this.refresh(() => (this.#size = size)),
      })}
      <div class="panels star">
        ${picture("The rule's plan", quick)} ${picture("The best plan", best)}
      </div>
      ${contestBars(facts, ["Commit to one matching", "Nothing today"], best.value)}
      ${verdict(
        html`The rule earns ${rounded(quick.value)}, which is
          <strong>${formatPercent(share(facts))}</strong> of the best. It never earns less than
          ${formatPercent(quick.guarantee!)} with this many scenarios.`,
      )}`;
  }
}

define("twostage-lesson-shortcut", Shortcut);
define("twostage-lesson-star", Star);
