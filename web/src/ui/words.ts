/** Pieces of the sentences with which Steps and Play explain an instance's numbers. */
import { list, PROBLEMS, type Instance } from "#wasm/model";
import { formatNumber, formatPercent, shorten } from "../format.ts";
import { placesOf } from "../scene/places.ts";
import { topologyOf } from "../scene/topology.ts";

const MOST_LISTED = 5;
const LONGEST_NAME = 24;

/** Whether two values agree as closely as the solver proves them. */
export const same = (a: number, b: number): boolean =>
  a === b || Math.abs(a - b) <= 1e-9 * Math.min(Math.abs(a), Math.abs(b));

/** a − b, without the rounding error that is left of equal values. */
export const difference = (a: number, b: number): number => (same(a, b) ? 0 : a - b);

/** A number that follows an operator. */
export const operand = (value: number): string =>
  value < 0 ? `(${formatNumber(value)})` : formatNumber(value);

/** "40% × 5". */
export const weighted = (probability: number, weight: number): string =>
  `${formatPercent(probability, 2)} × ${operand(weight)}`;

/** "1 + 2 + 3", with the middle of a long sum left out. */
export function sumOf(terms: readonly string[]): string {
  const shown = terms.length > MOST_LISTED + 1 ? [...terms.slice(0, 3), "…", terms.at(-1)] : terms;
  return shown.join(" + ") || "0";
}

/** "a = b = c", without saying anything twice. */
export const equation = (...sides: string[]): string => [...new Set(sides)].join(" = ");

/** "a, b and c", or "a, b, c and 7 more". */
export function listOf<T>(items: readonly T[], name: (item: T) => string): string {
  return list(items, { name, most: MOST_LISTED, shown: 3 }) || "nothing";
}

/** What every solution must obey. */
function ruleOf(instance: Instance): string {
  const { counted, priced } = placesOf(instance);
  const { rule, covers } = PROBLEMS[instance.problem];
  if (priced) return "no vertex has more edges than places (an empty place may cost a penalty)";
  if (!counted) return rule;
  return `no vertex has more edges than places${covers ? ", and a required one fills them all" : ""}`;
}

/** How to speak of one instance. */
export function wordsFor(instance: Instance) {
  const { index, labels, ends } = topologyOf(instance);
  const minimising = instance.sense === "min";
  const label = (vertex: number) => shorten(labels[vertex]!, LONGEST_NAME, labels);
  // No line starts with the dash.
  const edge = (edge: number) => ends[edge]!.map(label).join("\u00a0– ");
  return {
    minimising,
    solution: PROBLEMS[instance.problem].noun,
    rule: ruleOf(instance),
    best: minimising ? "lightest" : "heaviest",
    max: minimising ? "min" : "max",
    vertex: (id: string) => label(index.get(id)!),
    vertices: (ids: readonly string[]) => listOf(ids, (id) => label(index.get(id)!)),
    edge,
    edges: (edges: readonly number[]) => listOf(edges, edge),
    /** By how much value a is better than b. */
    lead: (a: number, b: number) => (minimising ? difference(b, a) : difference(a, b)),
  };
}
