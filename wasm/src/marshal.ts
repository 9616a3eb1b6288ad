/** Instances into the engine, and its answers out as plain data. */
import { TwoStageError } from "./error.ts";
import { checkInstance } from "./formats/index.ts";
import { SENSES } from "./packed.ts";
import { PROBLEM_IDS, PROBLEMS } from "./problems.ts";
import type { Answer, PackedGenerated, PackedGraph, PackedInstance } from "./packed.ts";
import type { PackedResult, Refusal } from "./packed.ts";
import type { NamedGraph } from "./plans/apply.ts";
import type { Step } from "./trace.ts";
import type { Edge, Instance, Result, Scenario, Tables, Vertex, Weight } from "./types.ts";

function isRefusal(answer: unknown): answer is Refusal {
  return typeof answer === "object" && answer !== null && "refusal" in answer;
}

export function unwrap<T>(answer: Answer<T>): T {
  if (isRefusal(answer)) throw new TwoStageError(answer.refusal, answer.message);
  return answer;
}

/** Numbers the vertices: those listed, then the others as the edges name them. */
export function packGraph(
  listed: readonly string[],
  edges: readonly Pick<Edge, "u" | "v">[],
): PackedGraph {
  const indices = new Map<string, number>();
  const indexOf = (id: string) => {
    let index = indices.get(id);
    if (index === undefined) {
      index = indices.size;
      indices.set(id, index);
    }
    return index;
  };
  listed.forEach(indexOf);
  const ends = new Int32Array(2 * edges.length);
  for (let edge = 0; edge < edges.length; edge++) {
    ends[2 * edge] = indexOf(edges[edge].u);
    ends[2 * edge + 1] = indexOf(edges[edge].v);
  }
  return { names: [...indices.keys()], ends };
}

function packRequired({ vertices = [] }: Instance, count: number): Uint8Array | undefined {
  if (vertices.every(({ required }) => required === undefined)) return undefined;
  // Listed vertices are numbered first.
  return Uint8Array.from({ length: count }, (_, vertex) => Number(vertices[vertex]?.required ?? 0));
}

function packPlaces({ problem, vertices = [] }: Instance, count: number) {
  const given = (key: "capacity" | "penalty") =>
    PROBLEMS[problem].shape === "pairs" && vertices.some((vertex) => vertex[key] !== undefined);
  const prices = ({ penalty }: Vertex) =>
    penalty === undefined ? undefined : [penalty].flat().map((price) => price ?? Infinity);
  return {
    capacity: given("capacity")
      ? Float64Array.from({ length: count }, (_, vertex) => vertices[vertex]?.capacity ?? 1)
      : undefined,
    penalty: given("penalty") ? vertices.map(prices) : undefined,
  };
}

/** Also gives the vertices' ids, and whether the instance may turn out to have no plan. */
function packInstance(instance: Instance): [PackedInstance, string[], boolean] {
  const { edges, scenarios } = instance;
  const { names, ends } = packGraph(instance.vertices?.map(({ id }) => id) ?? [], edges);
  const count = scenarios.length;
  // Allocating is the slow part for a small instance, so the three arrays share one buffer.
  const numbers = new Float64Array(count + edges.length * (1 + count));
  const probabilities = numbers.subarray(0, count);
  const first = numbers.subarray(count, count + edges.length);
  const second = numbers.subarray(count + edges.length);
  const unavailable = instance.sense === "min" ? Infinity : -Infinity;
  for (let s = 0; s < count; s++) probabilities[s] = scenarios[s].probability;
  for (let edge = 0; edge < edges.length; edge++) {
    first[edge] = edges[edge].first ?? unavailable;
    const weights = edges[edge].second;
    for (let s = 0; s < count; s++) second[edge * count + s] = weights[s] ?? unavailable;
  }
  const packed = {
    problem: PROBLEM_IDS.indexOf(instance.problem),
    sense: SENSES.indexOf(instance.sense ?? "max"),
    vertexCount: names.length,
    required: packRequired(instance, names.length),
    ...packPlaces(instance, names.length),
    ends,
    probabilities,
    first,
    second,
  };
  const covers = PROBLEMS[instance.problem].covers || packed.penalty !== undefined;
  return [packed, names, covers || numbers.includes(unavailable)];
}

/** Stand-ins for instances that are kept only in their packed form. */
const sealed = new WeakMap<Instance, ReturnType<typeof packInstance>>();

/**
 * Returns a stand-in without a graph, for any call that only hands an instance to the engine, and
 * the graph by its names. An edge then takes a sixth of the memory that its object did.
 */
export function seal(instance: Instance): [Instance, NamedGraph] {
  const checked = checkInstance(instance);
  const packing = packInstance(checked);
  const [{ ends, first }, names] = packing;
  const standIn = { ...instance, vertices: undefined, edges: [] };
  sealed.set(standIn, packing);
  return [standIn, { vertices: checked.vertices, edges: namedEdges(ends, first, names) }];
}

const namedEdges = (ends: Int32Array, first: Float64Array, names: string[]) => ({
  length: first.length,
  at: (edge: number) => ({
    u: names[ends[2 * edge]],
    v: names[ends[2 * edge + 1]],
    first: cell(first[edge]),
  }),
});

/**
 * Checks an instance and calls the engine with it. Returns the answer and the vertices' ids.
 *
 * Only messages need the names, and strings are slow to cross. The engine refuses bad input before
 * it does any work, so they are sent only when a refusal has to be worded. They go at once if a
 * refusal may come late, or if the answer itself has messages and the call is "named".
 */
export function callWith<T>(
  instance: Instance,
  call: (packed: PackedInstance) => Answer<T>,
  named?: "named",
): [T, string[]] {
  const checked = checkInstance(instance);
  const [packed, names, mayHaveNoPlan] = sealed.get(instance) ?? packInstance(checked);
  const callNamed = () =>
    call({ ...packed, names, scenarioNames: checked.scenarios.map(({ name }) => name) });
  if (named || mayHaveNoPlan) return [unwrap(callNamed()), names];
  const answer = call(packed);
  const reword = isRefusal(answer) && answer.refusal !== "out-of-memory";
  return [unwrap(reword ? callNamed() : answer), names];
}

/** Several times faster than Array.from, which goes through an iterator. */
export function toArray(numbers: ArrayLike<number>, from = 0, to = numbers.length): number[] {
  const array: number[] = [];
  for (let i = from; i < to; i++) array.push(numbers[i]);
  return array;
}

/** JSON has no infinity, so an unavailable weight or a cell without a plan is null. */
function cell(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

export function toWeights(numbers: ArrayLike<number>, from = 0, to = numbers.length): Weight[] {
  const weights: Weight[] = [];
  for (let i = from; i < to; i++) weights.push(cell(numbers[i]));
  return weights;
}

/** The names that drawn scenarios get. */
export function unpackScenarios(probabilities: Float64Array): Scenario[] {
  return toArray(probabilities).map((probability, s) => ({ name: `s${s + 1}`, probability }));
}

function unpackStep(step: NonNullable<PackedResult["steps"]>[number]): Step {
  const fields = Object.entries(step).map(([name, value]) => {
    if (typeof value === "string") return [name, value];
    if (typeof value === "number") return [name, cell(value)];
    return [name, step.kind === "merge-weights" ? toWeights(value) : toArray(value)];
  });
  return Object.fromEntries(fields) as Step;
}

function unpackTables({ chains = [], trees = [] }: PackedResult, ids: string[]): Tables {
  return {
    chains: chains.map(({ vertices, w1, w2, w, opt1, opt2 }) => ({
      vertices: toArray(vertices).map((vertex) => ids[vertex]),
      w1: toArray(w1),
      w2: toWeights(w2),
      w: toArray(w),
      opt1,
      opt2,
    })),
    trees: trees.map(({ vertex, now, later }) => ({
      vertex: ids[vertex],
      now: cell(now),
      later: toWeights(later),
    })),
  };
}

export function unpackResult(packed: PackedResult, ids: string[]): Result {
  const { edges, stageEnds, stageWeights, steps } = packed;
  const second: number[][] = [];
  for (let stage = 1; stage < stageEnds.length; stage++) {
    second.push(toArray(edges, stageEnds[stage - 1], stageEnds[stage]));
  }
  const result: Result = {
    value: packed.value,
    objective: packed.objective,
    first: toArray(edges, 0, stageEnds[0]),
    second,
    status: packed.optimal ? "optimal" : "feasible",
    bound: packed.bound,
    guarantee: packed.guarantee,
    firstValue: stageWeights[0],
    secondValues: toArray(stageWeights, 1),
    nodes: packed.nodes,
  };
  if (packed.penalties) result.penalties = toArray(packed.penalties);
  if (steps) {
    result.trace = { steps: steps.map(unpackStep), truncated: !!packed.truncated, vertices: ids };
  }
  if (packed.chains) result.tables = unpackTables(packed, ids);
  return result;
}

export function unpackGenerated(packed: PackedGenerated): Instance {
  const { names, ends, probabilities, positions } = packed;
  const count = probabilities.length;
  return {
    format: "twostage/1",
    name: packed.name,
    problem: PROBLEM_IDS[packed.problem],
    ...(SENSES[packed.sense] === "min" && { sense: "min" }),
    scenarios: unpackScenarios(probabilities),
    vertices: names.map((id, vertex) => ({
      id,
      ...(positions.length > 0 && { x: positions[2 * vertex], y: positions[2 * vertex + 1] }),
      ...(packed.required?.length && { required: packed.required[vertex] === 1 }),
    })),
    edges: toWeights(packed.first).map((first, edge) => ({
      u: names[ends[2 * edge]],
      v: names[ends[2 * edge + 1]],
      first,
      second: toWeights(packed.second, edge * count, (edge + 1) * count),
    })),
  };
}
