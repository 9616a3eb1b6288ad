/** How an approximation finds the first stage of S¹. */
import type { Instance } from "#wasm/model";
import { formatCount, formatNumber } from "../../format.ts";
import type { EdgeMark } from "../../scene/types.ts";
import { equation, operand, same, sumOf, weighted, wordsFor } from "../../ui/words.ts";
import type { StepOf } from "./candidates.ts";
import { firstStageOnly, marked } from "./pictures.ts";
import type { Frame } from "./script.ts";

type Merge = StepOf<"merge-weights">;

/** Beyond this many edges, labels would only hide the graph. */
const MOST_LABELLED = 60;

const isBetterNow = ({ weights, means }: Merge, edge: number) =>
  !same(weights[edge]!, means[edge]!);

/** Writes w¹, and the stage that it comes from, on the lit edges, and on all if they are few. */
function mergedMarks(merge: Merge, lit: readonly number[]): Map<number, EdgeMark> {
  const marks = marked<number, EdgeMark>(lit, { halo: "highlight" });
  const labelled = merge.weights.length <= MOST_LABELLED ? [...merge.weights.keys()] : lit;
  for (const edge of labelled.length <= MOST_LABELLED ? labelled : []) {
    const stage = isBetterNow(merge, edge) ? "now" : "later";
    const label = `${formatNumber(merge.weights[edge]!, 3)} ${stage}`;
    marks.set(edge, { ...marks.get(edge), label });
  }
  return marks;
}

export function mergeFrame(instance: Instance, merge: Merge): Frame {
  const { edge: name, max } = wordsFor(instance);
  const edges = [...merge.weights.keys()];
  const now = edges.filter((edge) => isBetterNow(merge, edge));
  const samples = [now[0], edges.find((edge) => !isBetterNow(merge, edge))].filter(
    (edge) => edge !== undefined,
  );
  return {
    sentence:
      "Each edge gets one weight, w¹: the better of its weight now and its mean weight later. " +
      `Now is better for ${now.length.toLocaleString("en-US")} of ` +
      `${formatCount(edges.length, "edge")}.`,
    working: samples.map((edge) => {
      const { first, second } = instance.edges[edge]!;
      const mean = instance.scenarios.map((s, i) => weighted(s.probability, second[i]!));
      return equation(
        `w¹(${name(edge)})`,
        ...(mean.length <= 3 ? [`${max}(${formatNumber(first)}, ${sumOf(mean)})`] : []),
        `${max}(${formatNumber(first)}, ${formatNumber(merge.means[edge]!)})`,
        formatNumber(merge.weights[edge]!),
      );
    }),
    picture: { weights: false, edgeMarks: mergedMarks(merge, samples) },
    key: samples.length ? { highlight: "Worked out below" } : {},
  };
}

/** Under w¹ if there is a `merge`, else under the weights now. */
export function solutionFrame(
  instance: Instance,
  { edges, weight }: { edges: number[]; weight: number },
  merge?: Merge,
): Frame {
  const words = wordsFor(instance);
  const weights = edges.map((edge) => merge?.weights[edge] ?? instance.edges[edge]!.first);
  const outlook = merge ? "Under w¹ nothing is uncertain" : "Forget the future";
  return {
    sentence:
      `${outlook}: this is an ordinary ${words.solution} problem. ` +
      `Its ${words.best} solution, E, holds ${words.edges(edges)}.`,
    working: [equation("weight of E", sumOf(weights.map(operand)), formatNumber(weight))],
    picture: merge
      ? { weights: false, edgeMarks: mergedMarks(merge, edges) }
      : { edgeMarks: marked(edges, { halo: "highlight" }) },
    key: { highlight: `E, the ${words.best} ${words.solution}` },
  };
}

/** `reopened` is whether the scenarios will choose afresh, in place of the edges left for later. */
export function splitFrame(
  instance: Instance,
  { now, later }: StepOf<"split">,
  merge: Merge,
  reopened: boolean,
): Frame {
  const words = wordsFor(instance);
  const start = now.length
    ? `The first stage, F, takes the edges of E that are better now: ${words.edges(now)}.`
    : "No edge of E is better now, so the first stage, F, is empty.";
  const rest = !later.length
    ? "That is all of E."
    : `It leaves ${words.edges(later)} ${reopened ? "open" : "for later"}.`;
  const compare = (edge: number, verdict: string) =>
    `${words.edge(edge)}: ${formatNumber(instance.edges[edge]!.first)} now against ` +
    `${formatNumber(merge.means[edge]!)} later, so ${verdict}`;
  return {
    sentence: now.length ? `${start} ${rest}` : start,
    working: [
      ...now.slice(0, 1).map((edge) => compare(edge, "take it now")),
      ...later.slice(0, 1).map((edge) => compare(edge, "wait")),
    ],
    picture: { plan: firstStageOnly(now), weights: false, edgeMarks: mergedMarks(merge, later) },
    key: later.length ? { highlight: "In E, but no better now" } : {},
  };
}
