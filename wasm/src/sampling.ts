/** Drawing scenarios, and testing plans on fresh ones. */
import { checkInstance } from "./formats/index.ts";
import { callWith, toWeights, unpackScenarios } from "./marshal.ts";
import { Options, refuseOption } from "./option-reader.ts";
import { packEdgeIndices, withProgress } from "./options.ts";
import type { Answer, PackedInstance } from "./packed.ts";
import type { AssessOptions, Assessment, AssessProgress, Estimate } from "./types.ts";
import type { Instance, SampleOptions, ScenarioModel, Vertex } from "./types.ts";

/** In the order of the C++ enumeration. */
export const NOISES = ["normal", "lognormal", "uniform"] as const;

/** What plans made from samples of one size promise, and what they then earn. It is internal. */
export interface Optimism {
  /** Each is null without two plans to estimate it from. */
  promised: Estimate | null;
  earned: Estimate | null;
  /** How far a plan's result lies from its own promise, in either direction. */
  miss: Estimate | null;
  repeats: number;
  /** Samples without a plan, and plans that a fresh scenario could not complete. */
  failed: number;
  proven: boolean;
}

interface PackedSampling extends Omit<AssessOptions, "model" | "onProgress"> {
  model?: Omit<ScenarioModel, "noise"> & { noise?: number };
  onProgress?: (done: number, batches: number) => boolean;
}

export interface SamplingEngine {
  sample(
    instance: PackedInstance,
    options: PackedSampling,
  ): Answer<Pick<PackedInstance, "probabilities" | "second"> & { penalty: number[][] }>;
  assess(instance: PackedInstance, first: Int32Array, options: PackedSampling): Answer<Assessment>;
  optimism(instance: PackedInstance, options: PackedSampling): Answer<Optimism>;
}

/** Reads the options that say what to draw, and `more` of them. No others are allowed. */
function readSampling<T>(value: unknown, more: (options: Options) => T): PackedSampling & T {
  const options = new Options(value);
  const settings = {
    scenarios: options.count("scenarios"),
    seed: options.seed(),
    model: options.group("model", (model) => ({
      noise: model.choice("noise", NOISES),
      spread: model.number("spread"),
      shared: model.number("shared"),
      markup: model.number("markup"),
      edgeUnavailable: model.number("edgeUnavailable"),
      vertexUnavailable: model.number("vertexUnavailable"),
    })),
    ...more(options),
  };
  options.refuseOthers("all");
  return settings;
}

export function sample(engine: SamplingEngine, instance: Instance, given: SampleOptions): Instance {
  const options = readSampling(given, () => ({}));
  const count = options.scenarios ?? refuseOption("scenarios", "a whole number", undefined);
  const checked = checkInstance(instance);
  const [drawn] = callWith(checked, (packed) => engine.sample(packed, options));
  const drawnVertex = (vertex: Vertex, index: number): Vertex => {
    const prices = toWeights(drawn.penalty[index] ?? []);
    if (prices.length === 0) return { ...vertex };
    return { ...vertex, penalty: prices.length === 1 ? prices[0] : prices };
  };
  return {
    ...checked,
    scenarios: unpackScenarios(drawn.probabilities),
    ...(checked.vertices && { vertices: checked.vertices.map(drawnVertex) }),
    edges: checked.edges.map((edge, index) => ({
      ...edge,
      second: toWeights(drawn.second, index * count, (index + 1) * count),
    })),
  };
}

export function assess(
  engine: SamplingEngine,
  instance: Instance,
  first: readonly number[],
  given?: AssessOptions,
): Assessment {
  const edges = packEdgeIndices(first);
  const { report, ...options } = readSampling(given, (it) => ({
    batches: it.count("batches"),
    confidence: it.number("confidence"),
    timeLimit: it.number("timeLimit"),
    report: it.get("onProgress"),
  }));
  return withProgress<AssessProgress, Assessment>(report, (goOn) => {
    const onProgress = goOn && ((done: number, batches: number) => goOn({ done, batches }));
    const call = (packed: PackedInstance) =>
      engine.assess(packed, edges, { ...options, onProgress });
    return callWith(instance, call, "named")[0];
  });
}

export function optimism(
  engine: SamplingEngine,
  instance: Instance,
  given: SampleOptions & { repeats?: number; timeLimit?: number },
): Optimism {
  const options = readSampling(given, (it) => ({
    batches: it.count("repeats"),
    timeLimit: it.number("timeLimit"),
  }));
  return callWith(instance, (packed) => engine.optimism(packed, options))[0];
}
