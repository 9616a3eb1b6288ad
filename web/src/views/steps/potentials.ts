/** The heuristic's potentials, and the edges that α drops. */
import { formatNumber, formatPercent } from "../../format.ts";
import { topologyOf } from "../../scene/topology.ts";
import type { EdgeMark, VertexMark } from "../../scene/types.ts";
import { equation, operand, sumOf, weighted, wordsFor } from "../../ui/words.ts";
import type { Candidate, StepOf } from "./candidates.ts";
import { firstStageOnly, marked } from "./pictures.ts";
import { choiceQuestion } from "./question.ts";
import type { Frame, Run } from "./script.ts";

type Potentials = StepOf<"potentials">;

const MOST_LABELLED = 60;
/** With more vertices than this, a potential of 0 is not written. */
const MOST_ZEROS = 12;

/** Φ₁ if `plan` is S¹, and Φ₂ if it is S². The vertex where it is largest is worked out. */
export function potentialFrame(
  { instance, trace }: Run,
  potentials: Potentials,
  plan: Candidate,
): Frame {
  const now = plan.number === 1;
  const [symbol, values] = now ? ["Φ₁", potentials.now] : ["Φ₂", potentials.later];
  const verb = wordsFor(instance).minimising ? "pays" : "earns";
  const sentence = now
    ? `Would some vertex do better by waiting? First see what each ${verb} by committing: the ` +
      "weight of the edges that S¹ takes at it now. Call that Φ₁ (“phi one”)."
    : `Then see what each vertex ${verb} by waiting: the weight of its edges in S², averaged ` +
      "over the scenarios. Call that Φ₂.";
  const picture = { plan: now ? firstStageOnly(plan.first) : plan };
  if (!values.length) return { sentence, picture };

  const sample = values.reduce((best, value, v) => (value > values[best]! ? v : best), 0);
  const id = trace.vertices[sample]!;
  const { index, ends } = topologyOf(instance);
  const touches = (edge: number) => ends[edge]!.includes(index.get(id)!);
  const terms = now
    ? plan.first.filter(touches).map((edge) => operand(instance.edges[edge]!.first!))
    : instance.scenarios.flatMap(({ probability }, s) =>
        plan.second[s]!.filter(touches).map((edge) =>
          weighted(probability, instance.edges[edge]!.second[s]!),
        ),
      );
  const vertexMarks = new Map<string, VertexMark>();
  const told = [...values.keys()].filter((v) => values[v] !== 0 || values.length <= MOST_ZEROS);
  for (const v of told.length <= MOST_LABELLED ? [sample, ...told] : [sample]) {
    vertexMarks.set(trace.vertices[v]!, {
      label: `${symbol} = ${formatNumber(values[v]!, 3)}`,
      halo: v === sample ? "highlight" : undefined,
    });
  }
  const name = `${symbol}(${wordsFor(instance).vertex(id)})`;
  return {
    sentence,
    working: [equation(name, sumOf(terms), formatNumber(values[sample]!))],
    picture: { ...picture, vertexMarks },
    key: { highlight: "Worked out below" },
  };
}

/** `first` is S¹'s first stage, and `dropped` those of it that earlier tests have dropped. */
export function thresholdFrame(
  { instance, trace }: Run,
  { edge, alpha, ends, failing }: StepOf<"threshold">,
  { now, later }: Potentials,
  first: number[],
  dropped: number[],
): Frame {
  const words = wordsFor(instance);
  const name = (vertex: number) => words.vertex(trace.vertices[vertex]!);
  const scaled = (value: number) =>
    `${formatNumber(alpha)} × ${operand(value)} = ${formatNumber(alpha * value)}`;
  const test = (v: number) => {
    const fails = failing.includes(v);
    const comparison = words.minimising
      ? `αΦ₁ = ${scaled(now[v]!)} ${fails ? ">" : "≤"} Φ₂ = ${formatNumber(later[v]!)}`
      : `Φ₁ = ${formatNumber(now[v]!)} ${fails ? "<" : "≥"} αΦ₂ = ${scaled(later[v]!)}`;
    return `at ${name(v)}: ${comparison}`;
  };
  const gone = new Set(failing.length ? [...dropped, edge] : dropped);
  const edgeMarks = marked<number, EdgeMark>([...gone], { halo: "bad", label: "dropped" });
  if (!failing.length) edgeMarks.set(edge, { halo: "good", label: "kept" });
  const mark = (v: number): VertexMark => ({
    halo: failing.includes(v) ? "bad" : "good",
    label: `Φ₁ = ${formatNumber(now[v]!, 3)}, Φ₂ = ${formatNumber(later[v]!, 3)}`,
  });
  const verdict = failing.length
    ? `is dropped, because it fails at ${failing.map(name).join(" and at ")}`
    : "is kept";
  const share = `${formatPercent(alpha)} (α)`;
  const rule = words.minimising
    ? `An edge stays only if, at both ends, waiting costs at least ${share} of what committing does.`
    : `An edge stays only if, at both ends, committing earns at least ${share} of what waiting does.`;
  const unsolved = {
    plan: firstStageOnly(first.filter((other) => !dropped.includes(other))),
    weights: false,
    vertexMarks: new Map(ends.map((v) => [trace.vertices[v]!, { label: mark(v).label }])),
  };
  return {
    sentence: `${rule} So ${words.edge(edge)} ${verdict}.`,
    question: choiceQuestion(
      `${rule} What happens to ${words.edge(edge)}?`,
      ["Kept", "Dropped"],
      [failing.length ? 1 : 0],
      unsolved,
    ),
    working: ends.map(test),
    picture: {
      plan: firstStageOnly(first.filter((other) => !gone.has(other))),
      weights: false,
      edgeMarks,
      vertexMarks: new Map(ends.map((v) => [trace.vertices[v]!, mark(v)])),
    },
    key: { good: "Passes the test", bad: "Fails it" },
  };
}
