/** What each step of the exact search means. A node of the search is called a group of plans. */
import type { Instance, SearchNode, SearchStep } from "#wasm/model";
import { formatCount, formatNumber, formatPercent } from "../../format.ts";
import { placesOf } from "../../scene/places.ts";
import { topologyOf } from "../../scene/topology.ts";
import type { EdgeMark, VertexMark } from "../../scene/types.ts";
import { listOf, wordsFor } from "../../ui/words.ts";
import type { Group } from "./groups.ts";
import { firstStageOnly, marked } from "./pictures.ts";
import { choiceQuestion } from "./question.ts";
import type { Frame, Run } from "./script.ts";

export type Presolve = Extract<SearchStep, { kind: "presolve" }>;
export type Incumbent = Extract<SearchStep, { kind: "incumbent" }>;

/** More bands than this would hide the graph. */
const MOST_BANDS = 300;
/** And more than this would hide a node's decisions. */
const MOST_BANDS_AT_A_NODE = 20;
const CANDIDATE = "May be taken now";

const candidateMarks = (edges: number[]) =>
  marked<number, EdgeMark>(edges.length <= MOST_BANDS ? edges : [], { halo: "accent" });

export const bestSoFar = (value?: number | null): Frame["value"] =>
  value == null ? undefined : [value, "of the best plan so far"];

/** The search decides on such a vertex one place at a time. */
const hasSeveral = (instance: Instance, vertex: number) =>
  placesOf(instance).capacities[vertex]! > 1;

/** The vertex or edge that a node decides on. */
export function itemName({ instance, trace }: Run, { on }: SearchNode, item: number): string {
  const words = wordsFor(instance);
  if (on === "edge") return words.edge(item);
  return (hasSeveral(instance, item) ? "one place of " : "") + words.vertex(trace.vertices[item]!);
}

/** The two ways to decide on it. An edge that is not taken now need not be taken later. */
export const sidesOf = ({ on }: SearchNode) => ["now", on === "edge" ? "not now" : "later"];

export function presolveFrame(
  { instance, rounds, risk }: Run,
  { candidates, parts }: Presolve,
): Frame {
  const start = rounds?.length
    ? "The solver has a faster way to make bounds, and its search uses that. First it"
    : "The search first";
  return {
    sentence:
      `${start} sets aside the edges that lose nothing by waiting` +
      `${risk ? "" : ", such as those that are no better now than on average later"}. That leaves ` +
      `${formatNumber(candidates.length)} of ${formatCount(instance.edges.length, "edge")}.` +
      (parts > 1
        ? ` The graph also falls into ${parts} parts that do not affect each other, each with its own bound.`
        : ""),
    picture: { edgeMarks: candidateMarks(candidates) },
    key: candidates.length && candidates.length <= MOST_BANDS ? { accent: CANDIDATE } : {},
  };
}

const ORIGINS: Record<Incumbent["origin"], string> = {
  heuristic: "First we need a plan to beat. The Heuristic, a quick rule, supplies one.",
  myopic: "First we need a plan to beat. The Heuristic finds none here, but Myopic does.",
  greedy: "First we need a plan to beat. No quick rule finds one, so we take all that we can now.",
  direct:
    "One part is simple enough to solve directly, with no search, and that gives a better plan.",
  relaxation:
    "Working out a group's bound also shows what it leans towards taking now. Rounding that to " +
    "whole choices, and completing each scenario, gives the best plan yet.",
};

export function incumbentFrame(
  { instance, risk }: Run,
  step: Incumbent,
  before?: Incumbent,
): Frame {
  const earlier = new Set(before?.first ?? step.first);
  const fresh = step.first.filter((edge) => !earlier.has(edge));
  const scoring = risk && !before ? ` Plans are scored for ${risk}.` : "";
  const was = before ? `, was ${formatNumber(before.value)}` : "";
  return {
    sentence: `${ORIGINS[step.origin]} It takes ${wordsFor(instance).edges(step.first)} now.${scoring}`,
    working: [`best so far = ${formatNumber(step.value)}${was}`],
    picture: { plan: firstStageOnly(step.first), edgeMarks: marked(fresh, { halo: "highlight" }) },
    key: fresh.length ? { highlight: "New in this plan" } : {},
    value: bestSoFar(step.value),
  };
}

/** The first-stage candidates in the node's own part, if they are few. */
function bandedAt({ part }: SearchNode, { candidates, partOf }: Presolve): number[] {
  const own = candidates.filter((_, i) => partOf[i] === part);
  return own.length <= MOST_BANDS_AT_A_NODE ? own : [];
}

/** What the branches above the node have decided, and what they leave open. */
function decisionMarks({ instance, trace }: Run, step: SearchNode, presolve: Presolve) {
  const candidates = bandedAt(step, presolve);
  const vertexMarks = new Map<string, VertexMark>();
  if (step.on === "edge") {
    const edgeMarks = candidateMarks(candidates);
    for (const edge of step.now) edgeMarks.set(edge, { stage: "first", label: "now" });
    for (const edge of step.later) edgeMarks.set(edge, { halo: "muted", label: "not now" });
    return { edgeMarks, vertexMarks };
  }
  for (const v of step.now) vertexMarks.set(trace.vertices[v]!, { fill: "first", label: "now" });
  for (const v of step.later)
    vertexMarks.set(trace.vertices[v]!, { fill: "muted", label: "later" });
  const { ids, ends } = topologyOf(instance);
  const waits = (vertex: number) =>
    !hasSeveral(instance, vertex) && vertexMarks.get(ids[vertex]!)?.label === "later";
  const open = candidates.filter((edge) => !ends[edge]!.some(waits));
  return { edgeMarks: candidateMarks(open), vertexMarks };
}

const nodeKey = (step: SearchNode, presolve: Presolve) =>
  bandedAt(step, presolve).length
    ? { accent: presolve.parts > 1 ? `${CANDIDATE} in part ${step.part + 1}` : CANDIDATE }
    : {};

/** Which plans a node holds. */
function groupOf(run: Run, step: SearchNode, { parts }: Presolve): string {
  const [now, later] =
    step.on === "edge" ? ["is taken now", "is not"] : ["is matched now", "waits"];
  const path = [
    ...step.now.map((item) => `${itemName(run, step, item)} ${now}`),
    ...step.later.map(
      (item) => `${itemName(run, step, item)} ${later}${step.on === "edge" ? " taken now" : ""}`,
    ),
  ];
  const part = parts > 1 ? ` for part ${step.part + 1}` : "";
  return path.length
    ? `This group holds the plans${part} in which ${listOf(path, String)}.`
    : `The first group holds every plan${part}.`;
}

/** The node's bound against the best plan so far, both of its own part. */
export function boundFrame(run: Run, step: Group, presolve: Presolve): Frame {
  const { minimising } = wordsFor(run.instance);
  const group = groupOf(run, step, presolve);
  const { partValue, partBound, inherited } = step;
  const [bound, best] = [partBound, partValue].map((value) => formatNumber(value));
  const inHand = presolve.parts > 1 ? "the part's best so far" : "the best so far";
  const limit = `None of them can ${minimising ? "cost less" : "earn more"} than ${bound}${inherited ? ", as an earlier bound showed" : ""}`;
  const closed = step.outcome === "pruned";
  const shown = {
    picture: decisionMarks(run, step, presolve),
    key: nodeKey(step, presolve),
    value: bestSoFar(step.value),
  };
  if (partBound === null) {
    return {
      sentence: `${group} None of them can be completed, so the group is closed.`,
      ...shown,
    };
  }
  if (partValue === null) {
    return { sentence: `${group} ${limit}. With no plan in hand yet, it stays open.`, ...shown };
  }
  const [beats, fails] = minimising ? "<≥" : ">≤";
  return {
    sentence: closed
      ? `${group} ${limit}. That cannot beat ${inHand}, so the group is closed.`
      : `${group} ${limit}. That leaves room to beat ${inHand}.`,
    working: [`bound = ${bound} ${closed ? fails : beats} ${inHand.slice(4)} = ${best}`],
    question: choiceQuestion(
      `${group} ${limit}, and ${inHand} is ${best}. What should happen to the group?`,
      ["Close it", "Split it"],
      [closed ? 0 : 1],
      shown.picture,
    ),
    ...shown,
  };
}

export function branchFrame(run: Run, step: SearchNode, presolve: Presolve): Frame {
  const name = itemName(run, step, step.branch);
  const share = formatPercent(step.share, 0);
  const marks = decisionMarks(run, step, presolve);
  const mark = { halo: "highlight", label: `${share} now` } as const;
  if (step.on === "edge") marks.edgeMarks.set(step.branch, mark);
  else marks.vertexMarks.set(run.trace.vertices[step.branch]!, mark);
  const [verb, sides] =
    step.on === "edge"
      ? ["takes", "is taken now, and those in which it is not"]
      : ["matches", "is matched now, and those in which it waits"];
  // A relaxation that is solved only roughly can lean all one way and still prove nothing.
  const reason =
    Math.abs(step.share - 0.5) < 0.45
      ? "A real plan must decide"
      : "That does not yet rule out the other way";
  return {
    sentence:
      `The bound allows choices in fractions, and here it ${verb} ${share} of ${name} now. ` +
      `${reason}. So the group splits: the plans in which ${name} ${sides}.`,
    picture: marks,
    key: { ...nodeKey(step, presolve), highlight: "Split on" },
    value: bestSoFar(step.value),
  };
}
