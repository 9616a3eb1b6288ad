import { html, nothing } from "lit";
import type { Conflict, Instance, Obstacle, Result } from "#wasm/model";
import { define } from "../../src/define.ts";
import { scenarioName } from "../../src/format.ts";
import { scenarioTitle } from "../../src/scene/legend.ts";
import { scenarioPaint } from "../../src/scene/palette.ts";
import type { EdgeMark } from "../../src/scene/types.ts";
import { listOf, same, weighted, wordsFor } from "../../src/ui/words.ts";
import { markEdges, panel, scenarioDrawing, weightLabel } from "./panels.ts";
import { rounded, verdict } from "./parts.ts";
import { solver, Widget } from "./widget.ts";

const MOST_TERMS = 3;

interface Facts {
  instance: Instance;
  first: number[];
  optimum: number;
  /** Why the last pick was refused. */
  refused: Conflict | null;
  /** For each scenario, why it cannot complete the first stage. If all can, there is a result. */
  obstacles: (Obstacle | null)[];
  result: Result | null;
}

/** The solver names only the first scenario that is stuck, so each is put to it alone. */
function obstaclesTo(instance: Instance, first: number[]): Promise<(Obstacle | null)[]> {
  const alone = instance.scenarios.map((scenario, s) => ({
    ...instance,
    scenarios: [{ ...scenario, probability: 1 }],
    edges: instance.edges.map((edge) => ({ ...edge, second: edge.second.slice(s, s + 1) })),
  }));
  return Promise.all(alone.map((one) => solver.call("internal.obstacle", [one, first])));
}

/**
 * `<twostage-lesson-pick src verb panels>`: the reader picks a first stage, and sees what each
 * scenario makes of it. `panels` is "stacked" for a flat graph, or "none" for one picture of all.
 */
class PickWidget extends Widget<Facts> {
  #first: number[] = [];
  /** The edges that were clicked and are not yet taken or given up. */
  readonly #clicks: number[] = [];

  protected async compute(): Promise<Facts> {
    const instance = this.source();
    let refused = null;
    while (this.#clicks.length) refused = await this.#toggle(instance, this.#clicks.shift()!);
    const first = this.#first;
    const obstacle = await solver.call("internal.obstacle", [instance, first]);
    const obstacles = obstacle ? await obstaclesTo(instance, first) : [];
    const result = obstacle ? null : await solver.call("evaluate", [instance, first]);
    const { value: optimum } = await solver.call("solve", [instance]);
    return { instance, first, optimum, refused, obstacles, result };
  }

  /** A new pick pushes out those that it touches. Any other conflict refuses it. */
  async #toggle(instance: Instance, edge: number): Promise<Conflict | null> {
    const others = this.#first.filter((other) => other !== edge);
    let first = others.length < this.#first.length ? others : [...others, edge];
    for (;;) {
      const conflict = await solver.call("internal.conflict", [instance, first]);
      if (!conflict) break;
      if (conflict.kind !== "shared-vertex") return conflict;
      first = first.filter((other) => other === edge || !conflict.edges.includes(other));
    }
    this.#first = first;
    return null;
  }

  readonly #click = (edge: number) => this.refresh(() => this.#clicks.push(edge));

  protected draw(facts: Facts) {
    const { instance, first } = facts;
    const verb = this.getAttribute("verb") ?? "Take today";
    const arrangement = this.getAttribute("panels") ?? "";
    const single = arrangement === "none";
    const button = (edge: number) =>
      html`<button aria-pressed=${first.includes(edge)} @click=${() => this.#click(edge)}>
        ${wordsFor(instance).edge(edge)}
      </button>`;
    return html`<div class="row" role="group" aria-label=${verb}>
        <b>${verb}:</b>
        ${instance.edges.map((edge, index) => (edge.first === null ? nothing : button(index)))}
      </div>
      <div class="panels ${single ? "tall" : arrangement}">
        ${this.#today(facts, single)}
        ${single ? nothing : instance.scenarios.map((_, s) => scenarioPanel(facts, s))}
      </div>
      ${verdict(judge(facts))}`;
  }

  #today(facts: Facts, withRecourse: boolean) {
    const { instance, first, result, refused } = facts;
    const edgeMarks = markEdges(instance, (edge, index) => ({
      label: weightLabel(edge.first),
      halo: refused?.edges.includes(index) ? "bad" : undefined,
      ...(withRecourse && recourseMark(facts, index)),
    }));
    return panel({
      title: withRecourse ? "Solid blue is today. Dashed is later, if needed." : "Today",
      paint: withRecourse ? "ink" : "first",
      note: result && !withRecourse ? rounded(result.firstValue) : "",
      instance,
      drawing: { plan: { first, second: [] }, scenario: withRecourse ? null : "now", edgeMarks },
      pick: this.#click,
    });
  }
}

/** In one picture of all: dashed if a scenario adds the edge, and red if its scenario adds none. */
function recourseMark({ instance, result }: Facts, edge: number): EdgeMark {
  const { second } = instance.edges[edge]!;
  if (result?.second.some((added) => added.includes(edge))) return { stage: 0 };
  return result?.second.some((added, s) => !added.length && second[s]) ? { halo: "bad" } : {};
}

function scenarioPanel({ instance, first, result, obstacles }: Facts, scenario: number) {
  const stuck = obstacles[scenario];
  const sum = ({ firstValue, secondValues }: Result, added = secondValues[scenario]!) =>
    html`${rounded(firstValue)} + ${rounded(added)} = <b>${rounded(firstValue + added)}</b>`;
  return panel({
    title: `If ${scenarioTitle({ instance }, scenario)}`,
    paint: scenarioPaint(scenario),
    note: stuck ? "impossible" : result && sum(result),
    instance,
    drawing: {
      ...scenarioDrawing(instance, scenario, { first, second: result?.second[scenario] ?? [] }),
      vertexMarks: new Map(stuck?.vertices.map((id) => [id, { halo: "bad" }])),
    },
  });
}

function whyStuck({ problem }: Instance, { vertices, partners }: Obstacle): string {
  const stuck = listOf(vertices, String);
  if (problem === "spanning-tree") return `${stuck} cannot be reached`;
  const left = partners.length ? `only ${listOf(partners, String)}` : "no partner";
  return `${stuck} ${vertices.length > 1 ? "have" : "has"} ${left} left`;
}

function judge({ instance, optimum, refused, obstacles, result }: Facts) {
  if (refused) {
    const reason =
      refused.kind === "cycle"
        ? "Those links would form a ring, and the last would join nothing new."
        : "That cannot be chosen today.";
    return html`<span class="lost">${reason}</span>`;
  }
  if (!result) {
    const reasons = obstacles.map((obstacle) => obstacle && whyStuck(instance, obstacle));
    const sentences = [...new Set(reasons)].filter(Boolean).map((reason) => {
      const names = reasons.flatMap((it, s) => (it === reason ? [scenarioName(instance, s)] : []));
      const lead = `There is no way to finish in ${names.join(" or ")}:`;
      return html`<span class="lost">${lead}</span> ${reason}. `;
    });
    return html`${sentences} Undo a choice, and try another.`;
  }
  const { value, firstValue, secondValues } = result;
  const terms =
    instance.scenarios.length > MOST_TERMS
      ? [`${rounded(firstValue)} today`, `${rounded(value - firstValue)} later`]
      : instance.scenarios.map(({ probability }, s) =>
          weighted(probability, firstValue + secondValues[s]!),
        );
  const grade = same(value, optimum)
    ? html`<span class="won">No choice does better.</span>`
    : html`<span class="muted">You can do better.</span>`;
  return html`On average you ${instance.sense === "min" ? "pay" : "earn"} ${terms.join(" + ")} =
    <strong>${rounded(value)}</strong>. ${grade}`;
}

define("twostage-lesson-pick", PickWidget);
