/** What each step of the exact search means. */
import type { SearchNode, SearchStep } from "#wasm/model";
import { formatCount, formatNumber, formatPercent } from "../../format.ts";
import { topologyOf } from "../../scene/topology.ts";
import type { EdgeMark, VertexMark } from "../../scene/types.ts";
import { listOf, wordsFor } from "../../ui/words.ts";
import { firstStageOnly, marked } from "./pictures.ts";
import type { Frame, Run } from "./script.ts";

export type Presolve = Extract<SearchStep, { kind: "presolve" }>;
type Incumbent = Extract<SearchStep, { kind: "incumbent" }>;

/** More bands than this would hide the graph. */
const MOST_BANDS = 300;
/** And more than this would hide a node's decisions. */
const MOST_BANDS_AT_A_NODE = 20;
const CANDIDATE = "May be taken now";

const candidateMarks = (edges: number[]) =>
  marked<number, EdgeMark>(edges.length <= MOST_BANDS ? edges : [], { halo: "accent" });

/** The vertex or edge that a node decides on. */
export function itemName({ instance, trace }: Run, { on }: SearchNode, item: number): string {
  const words = wordsFor(instance);
  return on === "vertex" ? words.vertex(trace.vertices[item]!) : words.edge(item);
}

/** The two ways to decide on it. An edge that is not taken now need not be taken later. */
export const sidesOf = ({ on }: SearchNode) => ["now", on === "edge" ? "not now" : "later"];

export function presolveFrame({ instance }: Run, { candidates, parts }: Presolve): Frame {
  const left = candidates.length.toLocaleString("en-US");
  return {
    sentence:
      "An edge that is no better now than on average later can always wait. That leaves " +
      `${left} of ${formatCount(instance.edges.length, "edge")} for the first stage.` +
      (parts > 1 ? ` The graph falls into ${formatCount(parts, "part")}, each solved alone.` : ""),
    picture: { edgeMarks: candidateMarks(candidates) },
    key: candidates.length && candidates.length <= MOST_BANDS ? { accent: CANDIDATE } : {},
  };
}

export function incumbentFrame({ instance }: Run, step: Incumbent, before?: Incumbent): Frame {
  const takes = `It takes ${wordsFor(instance).edges(step.first)} now`;
  const value = formatNumber(step.value);
  const earlier = new Set(before?.first ?? step.first);
  const fresh = step.first.filter((edge) => !earlier.has(edge));
  return {
    sentence: before
      ? `A better plan turns up. ${takes}, and from here on a node must beat ${value}.`
      : `The heuristic gives a plan to beat, worth ${value}. ${takes}.`,
    working: [`best so far = ${value}${before ? `, was ${formatNumber(before.value)}` : ""}`],
    picture: { plan: firstStageOnly(step.first), edgeMarks: marked(fresh, { halo: "highlight" }) },
    key: fresh.length ? { highlight: "New in this plan" } : {},
    value: [step.value, "of the best plan so far"],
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
  const waits = (vertex: number) => vertexMarks.get(ids[vertex]!)?.label === "later";
  const open = candidates.filter((edge) => !ends[edge]!.some(waits));
  return { edgeMarks: candidateMarks(open), vertexMarks };
}

const nodeKey = (step: SearchNode, presolve: Presolve) =>
  bandedAt(step, presolve).length
    ? { accent: presolve.parts > 1 ? `${CANDIDATE} in part ${step.part + 1}` : CANDIDATE }
    : {};

/** The node's bound against the best plan so far. */
export function boundFrame(run: Run, step: SearchNode, presolve: Presolve): Frame {
  const { minimising } = wordsFor(run.instance);
  const path = [
    ...step.now.map((item) => `${itemName(run, step, item)} now`),
    ...step.later.map((item) => `${itemName(run, step, item)} ${sidesOf(step)[1]}`),
  ];
  const part = presolve.parts > 1 ? ` of part ${step.part + 1}` : "";
  const holds = path.length
    ? `This node${part} holds the plans with ${listOf(path, String)}.`
    : `The root${part} holds every plan${part && " for that part"}.`;
  const [best, bound] = [step.value, step.bound].map((value) => formatNumber(value));
  const [beats, fails] = minimising ? "<≥" : ">≤";
  // The search stops working on a bound once it is tight enough, so a closed node has no exact one.
  const pruned = step.outcome === "pruned";
  return {
    sentence: pruned
      ? `${holds} Its bound shows that none beats the plan in hand, ` + "so the node is closed."
      : `${holds} None can be ${minimising ? "lighter" : "heavier"} than ${bound}, which leaves ` +
        `room to beat ${best}.`,
    working: [`bound ${pruned ? fails : `= ${bound} ${beats}`} best so far = ${best}`],
    picture: decisionMarks(run, step, presolve),
    key: nodeKey(step, presolve),
    value: [step.value, "of the best plan so far"],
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
      ? ["takes", "taken now, and in the other it is not"]
      : ["matches", "kept for now, and in the other left for later"];
  // A relaxation that is solved only roughly can lean all one way and still prove nothing.
  const reason =
    Math.abs(step.share - 0.5) < 0.45
      ? "A plan must decide"
      : "But it has not ruled out the other way";
  return {
    sentence:
      `The bound comes from a relaxation, which may choose in fractions: it ${verb} ${share} of ` +
      `${name} now. ${reason}, so the node splits. In one branch ${name} is ${sides}.`,
    picture: marks,
    key: { ...nodeKey(step, presolve), highlight: "Split on" },
    value: [step.value, "of the best plan so far"],
  };
}
