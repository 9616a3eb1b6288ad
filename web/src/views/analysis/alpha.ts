/** The heuristic's value against its threshold α. */
import { line, ruleY, type PlotOptions } from "@observablehq/plot";
import { html, nothing } from "lit";
import type { AlphaSweep } from "#wasm/model";
import { formatNumber } from "../../format.ts";
import { cssPaint } from "../../scene/palette.ts";
import { centred, chart, cursor, folded, key, MUTED, pen, range, SERIES } from "./parts.ts";
import { slider, table, unfinished, upright, waiting, type Series } from "./parts.ts";
import type { Topic } from "./topic.ts";

type Piece = AlphaSweep["pieces"][number];

const HEURISTIC: Series = { name: "Heuristic", colour: cssPaint("ink"), broad: true };
const CAUTIOUS: Series = { name: "S³: commit to less", colour: cssPaint("ink") };
const COMMITTED: Series = { ...SERIES.meanValuePlan, name: "S¹: commit" };
const WAITING: Series = { name: "S²: wait", colour: MUTED, dash: "9 3 2 3" };
const BEST: Series = { ...SERIES.optimum, dash: "6 4" };

/** The heights to show. S² is often far off, and would flatten the rest. */
function heightsOf({ pieces, committed, waiting }: AlphaSweep, optimum: number) {
  const heights = [optimum, committed, ...pieces.flatMap(({ cautious }) => cautious ?? [])];
  const reach = heights.reduce((most, height) => Math.max(most, Math.abs(height - optimum)), 0);
  const withWaiting = reach === 0 || Math.abs(waiting - optimum) <= 2.5 * reach;
  return { heights: withWaiting ? [...heights, waiting] : heights, withWaiting };
}

function draw(sweep: AlphaSweep, optimum: number, alpha: number): PlotOptions {
  const { pieces, committed, waiting } = sweep;
  const steps = (height: (piece: Piece) => number | null) =>
    pieces.flatMap((piece) => [piece.from, piece.to].map((at) => [at, height(piece)]));
  const { heights, withWaiting } = heightsOf(sweep, optimum);
  return {
    ...upright(heights, "Expected value", 230),
    x: { domain: [0, 1], ticks: 5, ...centred("α") },
    marks: [
      cursor(alpha),
      // Broad and pale, because it always runs along one of the other lines.
      line(
        steps(({ value }) => value),
        { ...pen(HEURISTIC, 9), strokeOpacity: 0.2, strokeLinecap: "butt" },
      ),
      line(
        steps(({ cautious }) => cautious),
        pen(CAUTIOUS, 2),
      ),
      ruleY(withWaiting ? [waiting] : [], pen(WAITING)),
      ruleY([committed], pen(COMMITTED, 2)),
      ruleY([optimum], pen(BEST)),
    ],
  };
}

function commentary({ pieces, complete }: AlphaSweep, least: boolean): string {
  const values = pieces.map(({ value }) => (least ? -value : value));
  const best = values.reduce((a, b) => Math.max(a, b));
  const isBest = (i: number) => best - values[i]! <= 1e-9 * Math.abs(best);
  if (values.every((_, i) => isBest(i))) {
    return complete ? "Here α makes no difference: S³ never beats both S¹ and S²." : "";
  }
  const start = values.findIndex((_, i) => isBest(i));
  let end = start;
  while (isBest(end + 1)) end++;
  const alphas = range([pieces[start]!.from, pieces[end]!.to], 3);
  return `Here it does best, ${formatNumber(pieces[start]!.value)}, for α from ${alphas}.`;
}

export const alphaTopic: Topic = {
  name: "Heuristic's α",
  question: "How cautious should the heuristic be?",
  lead: "Its setting α says how readily it waits with an edge that looks good now.",
  render({ store, analysis: { optimum }, findings }) {
    const { instance, alpha } = store.state;
    const title = `The heuristic's plan at α = ${formatNumber(alpha)}`;
    const pictured = { title, source: "heuristic" as const };
    const query = findings.alphaSweep();
    const sweep = query.answer;
    if (!sweep) return { pictured, panel: waiting(query) };

    const label = "The heuristic's value against α";
    const setAlpha = (alpha: number) => store.update({ alpha });
    const wait = heightsOf(sweep, optimum).withWaiting
      ? WAITING
      : { ...WAITING, name: `${WAITING.name} (${formatNumber(sweep.waiting)}, off the chart)` };
    const columns = ["α", "Edges kept now", "S³", "Heuristic"];
    const panel = html`${chart<{ at: number }>(
        label,
        [sweep, optimum, alpha],
        () => draw(sweep, optimum, alpha),
        ({ at }) => setAlpha(at),
      )}
      ${key([HEURISTIC, BEST, COMMITTED, wait, CAUTIOUS])} ${waiting(query)}
      ${sweep.complete ? nothing : unfinished(query, "Some values of α are still untried.")}
      ${slider("α", formatNumber(alpha), alpha, setAlpha)}
      <p class="small">
        The heuristic takes the best of three plans: commit (S¹), wait (S²), or commit to only some
        of S¹'s edges (S³). The greater α, the fewer S³ keeps.
        ${commentary(sweep, instance.sense === "min")}
      </p>
      ${folded(store, () =>
        table(label, columns, sweep.pieces, ({ from, to, kept, cautious, value }) => [
          range([from, to], 3),
          kept,
          cautious,
          value,
        ]),
      )}`;
    return { panel, pictured };
  },
};
