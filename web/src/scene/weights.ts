/** An edge's weights as text, and the key that says how to read them. */
import type { Edge, Instance } from "#wasm/model";
import { formatNumber, formatShort, scenarioName } from "../format.ts";
import { memo } from "./memo.ts";
import { scenarioPaint, type Stage } from "./palette.ts";
import type { Drawing, Span, WeightParts } from "./types.ts";

/** Up to this many scenarios, an overlay writes each one's weight; beyond it, their mean. */
export const MOST_WEIGHTS = 4;
/** Stands for a weight that is unavailable. */
export const UNAVAILABLE = "×";

export interface WeightForm {
  parts: WeightParts;
  /** 123k for 123,456. */
  short: boolean;
}

const largestWeight = memo(({ edges }: Instance): number => {
  let largest = 0;
  for (const { first, second } of edges) {
    largest = Math.max(largest, Math.abs(first ?? 0));
    for (const weight of second) largest = Math.max(largest, Math.abs(weight ?? 0));
  }
  return largest;
});

/** The ways to write these parts of the weights, the fullest first. */
export function formsOf({ instance }: Drawing, parts: WeightParts): WeightForm[] {
  const lengths = largestWeight(instance) >= 10_000 ? [false, true] : [false];
  return lengths.map((short) => ({ parts, short }));
}

/** Over the scenarios that have the edge. */
function meanLater({ scenarios }: Instance, { second }: Edge): number | null {
  let sum = 0;
  let total = 0;
  scenarios.forEach(({ probability }, s) => {
    if (second[s] === null) return;
    sum += probability * second[s]!;
    total += probability;
  });
  return total ? sum / total : null;
}

/** The weight now and those later, either of which may be left out. What the plan collects is bold. */
export function weightRows(
  { instance, scenario }: Drawing,
  index: number,
  stages: readonly Stage[],
  { parts, short }: WeightForm,
): Span[][] {
  const edge = instance.edges[index]!;
  const text = (weight: number | null = NaN) =>
    weight === null ? UNAVAILABLE : short ? formatShort(weight) : formatNumber(weight, 3);
  const later = (s: number): Span => ({
    text: text(edge.second[s]),
    paint: scenarioPaint(s),
    bold: stages.includes(s),
  });
  const now: Span = { text: text(edge.first), paint: "first", bold: stages.includes("first") };
  if (typeof scenario === "number") {
    return parts === "all" ? [[now], [later(scenario)]] : [[now.bold ? now : later(scenario)]];
  }
  if (parts === "one" || scenario === "now") return [[now]];
  if (edge.second.length > MOST_WEIGHTS) {
    return [[now], [{ text: text(meanLater(instance, edge)), paint: "muted" }]];
  }
  // Commas between weights would be lost among those that part thousands.
  const between = largestWeight(instance) >= 1000 ? "; " : ", ";
  return [
    [now],
    joined(
      [...edge.second.keys()].map((s) => [later(s)]),
      between,
    ),
  ];
}

function joined(lists: Span[][], between: string): Span[] {
  return lists.flatMap((spans, i): Span[] =>
    i ? [{ text: between, paint: "muted" }, ...spans] : spans,
  );
}

/** "now | later, later". */
export const onOneLine = (rows: Span[][]): Span[] => joined(rows, " | ");

/** How to read the weights, in their colours. With `panels`, each panel has its own scenario. */
export function weightKey(
  { instance, scenario }: Drawing,
  parts: WeightParts,
  panels = false,
): Span[] {
  const now: Span[] = [{ text: "now", paint: "first" }];
  const name = (s: number): Span[] => [
    { text: scenarioName(instance, s, 14), paint: scenarioPaint(s) },
  ];
  if (panels || typeof scenario === "number") {
    const later: Span[] = panels
      ? [{ text: "in the scenario", paint: "muted" }]
      : name(scenario as number);
    return joined([now, later], parts === "all" ? " | " : " if chosen now, else ");
  }
  if (parts === "one" || scenario === "now") return now;
  if (instance.scenarios.length > MOST_WEIGHTS) {
    return onOneLine([now, [{ text: "mean later", paint: "muted" }]]);
  }
  return onOneLine([now, joined([...instance.scenarios.keys()].map(name), ", ")]);
}
