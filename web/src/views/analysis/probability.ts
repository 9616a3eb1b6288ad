/** The optimum against one scenario's probability, and where the first stage changes. */
import { dot, line, ruleX, type PlotOptions } from "@observablehq/plot";
import { html, nothing } from "lit";
import type { Instance, Line, ProbabilitySweep } from "#wasm/model";
import { formatPercent, scenarioName } from "../../format.ts";
import { memo } from "../../scene/memo.ts";
import { cssPaint } from "../../scene/palette.ts";
import { withProbability } from "../../state/scenario-edits.ts";
import type { State } from "../../state/state.ts";
import { selectField } from "../../ui/choices.ts";
import {
  chart,
  cursor,
  edgeList,
  key,
  MUTED,
  pen,
  probabilityAxis,
  range,
  SERIES,
} from "./parts.ts";
import { slider, table, unfinished, upright, waiting, without, type Series } from "./parts.ts";
import type { Topic } from "./topic.ts";

type Piece = ProbabilitySweep["pieces"][number];

const KEPT: Series = { name: "Keeping the present plan", colour: MUTED, dash: "2 3" };
const BOUND: Series = { name: "Unproven", colour: SERIES.optimum.colour, broad: true };

const heightAt = ([atZero, atOne]: Line, at: number) => (1 - at) * atZero + at * atOne;

/** Where two pieces meet, the one with the preferred first stage. */
function pieceAt({ pieces }: ProbabilitySweep, at: number, preferred?: number[]): Piece {
  const meeting = pieces.filter(({ from, to }) => from - 1e-9 <= at && at <= to + 1e-9);
  return meeting.find(({ first }) => first.join() === preferred?.join()) ?? meeting[0]!;
}

function draw(sweep: ProbabilitySweep, name: string, kept: Line, chosen: number): PlotOptions {
  const { pieces, bounds, waitAndSee, proven } = sweep;
  const best = (at: number) => heightAt(pieceAt(sweep, at).line, at);
  const point = (at: number) => [at, best(at)];
  const changes = pieces.slice(1).map(({ from }) => from);
  const corners = [0, ...changes, 1];
  const whole = (ends: Line) => ends.map((height, at) => [at, height]);
  const outline = [
    ...bounds.map((it) => [it.probability, it.value]),
    ...corners.map(point).reverse(),
  ];
  return {
    ...upright([...corners.map(best), ...waitAndSee, ...kept], "Expected value", 205),
    x: probabilityAxis(`Probability of ${name}`),
    marks: [
      proven ? null : line(outline, { fill: BOUND.colour, fillOpacity: 0.2 }),
      ruleX(changes, { stroke: MUTED, strokeOpacity: 0.35 }),
      cursor(chosen),
      line(whole(waitAndSee), pen(SERIES.waitAndSee)),
      line(whole(kept), pen(KEPT)),
      line(corners.map(point), pen(SERIES.optimum, 2.5)),
      dot(changes.map(point), {
        r: changes.length > 20 ? 2.5 : 4,
        fill: cssPaint("surface"),
        stroke: SERIES.optimum.colour,
        strokeWidth: 2,
      }),
    ],
  };
}

/** A piece's first stage: in full for the first piece, and after that by what changes. */
function describe(instance: Instance, { first }: Piece, before?: Piece): string {
  if (first.length === 0 || !before?.first.length) return edgeList(instance, first);
  const part = (verb: string, edges: number[], others: number[]) => {
    const changed = without(edges, others);
    return changed.length > 0 ? [`${verb} ${edgeList(instance, changed)}`] : [];
  };
  return [...part("Add", first, before.first), ...part("Drop", before.first, first)].join(". ");
}

function commentary({ pieces, proven }: ProbabilitySweep): string {
  const best = proven ? "best" : "the best found";
  return pieces.length === 1
    ? `One first stage is ${best} at every probability.`
    : `${pieces.length} first stages are ${best} in turn. A ring marks each change.`;
}

const variedIn = ({ instance, varied }: State) => (instance.scenarios[varied] ? varied : 0);

/** The instance with the probability that is being tried. Kept, or its plan would be asked for anew. */
const triedIn = memo((state: State): Instance => {
  const { instance, tried } = state;
  if (tried === null) return instance;
  const { scenarios } = withProbability(instance.scenarios, variedIn(state), tried);
  return { ...instance, scenarios };
});

export const probabilityTopic: Topic = {
  name: "Probability",
  question: "What if the probabilities are wrong?",
  lead: "Make one scenario more or less likely, and see when the best first stage changes.",
  render({ store, analysis, findings }) {
    const { instance: original, tried } = store.state;
    const { scenarios } = original;
    if (scenarios.length === 1) {
      return { panel: html`<p>With one scenario there is no probability to vary.</p>` };
    }
    const scenario = variedIn(store.state);
    const present = scenarios[scenario]!.probability;
    const probability = tried ?? present;
    const choose = (varied: number) => store.update({ varied, tried: null });
    const move = (tried: number) => store.update({ tried });
    const names = scenarios.map((_, s) => [s, scenarioName(original, s, 24)] as const);
    const name = names[scenario]![1];
    const query = findings.probabilitySweep(scenario);
    const sweep = query.answer;
    const piece = sweep && pieceAt(sweep, probability, analysis.first);

    const label = "The optimum against a probability";
    const findingsOf = (sweep: ProbabilitySweep) =>
      html`${chart<{ at: number }>(
          label,
          [sweep, analysis, probability],
          () => draw(sweep, name, pieceAt(sweep, present, analysis.first).line, probability),
          ({ at }) => move(at),
        )}
        ${key([SERIES.optimum, SERIES.waitAndSee, KEPT, ...(sweep.proven ? [] : [BOUND])])}
        ${sweep.proven ? nothing : unfinished(query, "Better plans may lie in the shaded area.")}
        <p class="small">${commentary(sweep)} The other scenarios keep their proportions.</p>
        ${table(
          label,
          ["Probability", "Chosen now", "Value"],
          sweep.pieces,
          (piece, i) => [
            html`<span class="span"
              >${formatPercent(piece.from)} to ${formatPercent(piece.to)}</span
            >`,
            describe(original, piece, sweep.pieces[i - 1]),
            range([heightAt(piece.line, piece.from), heightAt(piece.line, piece.to)]),
          ],
          { words: [0, 1], current: sweep.pieces.indexOf(piece!) },
        )}`;
    const panel = html`<div class="pair">
        ${selectField("Scenario to vary", names, scenario, choose)}
        ${slider("Its probability", formatPercent(probability), probability, move)}
      </div>
      ${waiting(query)} ${sweep ? findingsOf(sweep) : nothing}`;
    const title = `The best plan if ${name} has ${formatPercent(probability)}`;
    const source = tried !== null && piece ? piece.first : analysis.first;
    return { panel, pictured: { title, instance: triedIn(store.state), source } };
  },
};
