/** Every first stage of a tiny instance, judged by its worst outcomes. No two edges may touch. */
import { html, svg } from "lit";
import type { Instance, Result, Risk } from "#wasm/model";
import { define } from "../../src/define.ts";
import { formatPercent, scenarioName } from "../../src/format.ts";
import { cssPaint, scenarioPaint } from "../../src/scene/palette.ts";
import { listOf, same } from "../../src/ui/words.ts";
import { rounded, slider, verdict } from "./parts.ts";
import { axisFor, plane } from "./plane.ts";
import { solver, Widget } from "./widget.ts";

interface Entry extends Result {
  name: string;
  wins: boolean;
}

function nameOf({ edges }: Instance, first: number[]): string {
  if (!first.length) return "Book nobody";
  return `Book ${first.length > 1 ? "both" : edges[first[0]!]!.u}`;
}

async function judgeAll(instance: Instance, risk: Risk): Promise<Entry[]> {
  const subsets = instance.edges.reduce<number[][]>(
    (sets, _, edge) => [...sets, ...sets.map((set) => [...set, edge])],
    [[]],
  );
  const { objective: best } = await solver.call("solve", [instance, { risk }]);
  return Promise.all(
    subsets.map(async (first) => {
      const result = await solver.call("evaluate", [instance, first, { risk }]);
      return { ...result, name: nameOf(instance, first), wins: same(result.objective, best) };
    }),
  );
}

function announce(entries: Entry[]) {
  const winners = entries.filter(({ wins }) => wins);
  return html`<span class="won">${listOf(winners, ({ name }) => `“${name}”`)}</span>
    ${winners.length > 1 ? "tie" : "wins"}, with a score of
    <strong>${rounded(winners[0]!.objective)}</strong>.`;
}

const outcomesOf = ({ firstValue, secondValues }: Result) =>
  secondValues.map((added) => firstValue + added);

/** A block for each scenario, worst first, as wide as it is likely. Only the tail is in full colour. */
function staircase(instance: Instance, entry: Entry, tail: number, most: number) {
  const percent = (share: number) => `${100 * share}%`;
  const outcomes = outcomesOf(entry);
  const order = [...outcomes.keys()].sort((a, b) => outcomes[a]! - outcomes[b]! || b - a);
  let left = 0;
  const blocks = order.map((s) => {
    const { probability } = instance.scenarios[s]!;
    const [from, height] = [left, (0.75 * outcomes[s]!) / most];
    left += probability;
    const block = (width: number, opacity: number) =>
      svg`<rect x=${percent(from)} y=${percent(0.87 - height)} width=${percent(width)}
        height=${percent(height)} fill=${cssPaint(scenarioPaint(s))} opacity=${opacity} />`;
    const middle = percent(from + probability / 2);
    return svg`${block(probability, 0.18)}
      ${block(Math.max(0, Math.min(probability, tail - from)), 1)}
      <text x=${middle} y=${percent(0.87 - height)} dy="-4">${rounded(outcomes[s]!)}</text>
      <text x=${middle} y="100%" class="under">${scenarioName(instance, s)}</text>`;
  });
  const words = order.map((s) => `${rounded(outcomes[s]!)} in ${scenarioName(instance, s)}`);
  return html`<svg role="img" aria-label=${words.join(", ")}>${blocks}</svg>`;
}

/** `<twostage-lesson-tail src>`: each plan's outcomes, with a slider for the share that counts. */
class Tail extends Widget<{ tail: number; entries: Entry[] }> {
  #tail = 1;

  protected async compute() {
    const tail = this.#tail;
    return { tail, entries: await judgeAll(this.source(), { tail }) };
  }

  protected draw({ tail, entries }: { tail: number; entries: Entry[] }) {
    const most = Math.max(...entries.flatMap(outcomesOf));
    return html`${slider({
        label: "Count only the worst",
        value: tail,
        text: formatPercent(tail),
        range: [0.1, 1, 0.1],
        set: (to) => this.refresh(() => (this.#tail = to)),
      })}
      <div class="panels paired outcomes">
        ${entries.map(
          (entry) =>
            html`<figure class=${entry.wins ? "best" : ""}>
              <figcaption><b>${entry.name}</b> <span>${rounded(entry.objective)}</span></figcaption>
              ${staircase(this.source(), entry, tail, most)}
            </figure>`,
        )}
      </div>
      ${verdict(announce(entries))}`;
  }
}

interface Mix {
  weight: number;
  entries: Entry[];
  /** By entry, the mean of its tail. */
  tails: number[];
}

/** `<twostage-lesson-frontier src tail>`: the plans as points, with a slider for the tail's weight. */
class Frontier extends Widget<Mix> {
  #weight = 0;
  /** The entries that have won so far, which trace out the frontier. */
  readonly #winners = new Set<number>();

  get #tail(): number {
    return Number(this.getAttribute("tail"));
  }

  protected async compute(): Promise<Mix> {
    const [tail, weight] = [this.#tail, this.#weight];
    const entries = await judgeAll(this.source(), { tail, weight });
    entries.forEach(({ wins }, i) => wins && this.#winners.add(i));
    const tails = (await judgeAll(this.source(), { tail })).map(({ objective }) => objective);
    return { weight, entries, tails };
  }

  protected draw({ weight, entries, tails }: Mix) {
    const means = entries.map(({ value }) => value);
    const across = axisFor(
      `Mean of the worst ${formatPercent(this.#tail)}`,
      [0, ...tails.map((at) => at + 1)],
      2,
    );
    const up = axisFor(
      "Expected value",
      means.flatMap((at) => [at - 0.5, at + 0.5]),
      1,
    );
    const { draw, dot, line, note } = plane(across, up);
    const found = [...this.#winners]
      .map((i): [number, number] => [tails[i]!, means[i]!])
      .sort((a, b) => a[0] - b[0]);
    const links = found.slice(1).map((to, i) => line(found[i]!, to, "good", 2, "5 4"));
    const points = entries.map(({ name, value, objective, wins }, i) => {
      const at: [number, number] = [tails[i]!, value];
      const side = at[0] < 0.75 * across.to ? "start" : "end";
      const text = `${name}: ${rounded(objective)}`;
      const paint = wins ? "good" : "muted";
      return [dot(at, paint, wins ? 9 : 6), note(at, text, side, i < 2 ? -14 : 24, paint)];
    });
    const words = entries.map(
      ({ name, value }, i) =>
        `${name}: ${rounded(value)} on average, ${rounded(tails[i]!)} on bad days`,
    );
    return html`${slider({
      label: "Share of your concern on bad days",
      value: weight,
      text: formatPercent(weight),
      range: [0, 1, 0.05],
      set: (to) => this.refresh(() => (this.#weight = to)),
    })}
    ${draw(words.join(". "), [links, points])} ${verdict(announce(entries))}`;
  }
}

define("twostage-lesson-tail", Tail);
define("twostage-lesson-frontier", Frontier);
