/**
 * The search's nodes with the tightest bounds that the reader knows. The search bounds each node
 * afresh and only as well as it needs to, and knows nothing of the bounds from solving apart.
 */
import type { SearchNode, SearchStep } from "#wasm/model";
import { wordsFor } from "../../ui/words.ts";
import type { Run } from "./script.ts";

/** `partBound` is what none of its plans can beat. If `inherited`, it was known before. */
export type Group = SearchNode & { inherited: boolean };

type Bound = number | null | undefined;

/** The tightest of some bounds: the earliest if several are equal. */
export function tightest({ instance }: Run, ...bounds: Bound[]): number | undefined {
  const { lead } = wordsFor(instance);
  const known = bounds.filter((bound) => bound != null);
  return known.find((bound) => known.every((other) => lead(bound, other) <= 0));
}

export const boundApart = (run: Run) => tightest(run, ...(run.rounds ?? []).map((it) => it.bound));

/** A bound on the whole is one on a part, less what the rest is known to reach. */
function forPart(whole: Bound, { value, partValue, bound, partBound }: SearchNode, parts: number) {
  if (whole == null) return undefined;
  if (value !== null && partValue !== null) return whole - (value - partValue);
  return parts === 1 && bound !== null && partBound !== null
    ? whole - (bound - partBound)
    : undefined;
}

/** A group that a known bound closes is closed, and the search's work below it is left out. */
export function withTightestBounds(run: Run): (Exclude<SearchStep, SearchNode> | Group)[] {
  const { lead } = wordsFor(run.instance);
  const steps = run.trace.steps as SearchStep[];
  const parts = steps.find((step) => step.kind === "presolve")?.parts ?? 1;
  const apart = boundApart(run);
  /** The bounds of the groups that were split, by their ids. */
  const split = new Map<number, Bound>();
  return steps.flatMap<Exclude<SearchStep, SearchNode> | Group>((step) => {
    if (step.kind !== "node") return step;
    const { id, parent, partValue } = step;
    if (parent >= 0 && !split.has(parent)) return [];
    // The search ignores plans that are no better than the one in hand, so all it knows of a
    // closed node is that none beats that.
    const own = step.outcome === "pruned" ? partValue : step.partBound;
    const earlier = parent >= 0 ? split.get(parent) : forPart(apart, step, parts);
    const partBound = own === null ? null : tightest(run, own, earlier)!;
    const beaten = partBound !== null && partValue !== null && lead(partBound, partValue) <= 0;
    const outcome = beaten ? "pruned" : step.outcome;
    if (outcome === "branched") split.set(id, partBound);
    return { ...step, partBound, outcome, inherited: partBound !== own };
  });
}
