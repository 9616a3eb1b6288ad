/** What only the playground, the command line and the tests need. None of it is public. */
import { solveOwn, type AlgorithmEngine } from "./algorithms/calls.ts";
import type { Registry } from "./algorithms/registry.ts";
import { apartCalls, type ApartEngine } from "./apart.ts";
import { experimentCalls, type ExperimentEngine } from "./experiment/calls.ts";
import { inspect, parseTelling, windowsOf } from "./formats/index.ts";
import type { Area, Inspection } from "./formats/reading.ts";
import { callWith, seal, unpackResult, unwrap } from "./marshal.ts";
import { readOptions } from "./option-reader.ts";
import { packEdgeIndices, packGenerateOptions, withSolveOptions } from "./options.ts";
import { ALGORITHMS, type SolverEngine } from "./packed.ts";
import { optimism, type Optimism, type SamplingEngine } from "./sampling.ts";
import { statisticsText, type RouteStatistics } from "./statistics.ts";
import type { AlphaSweep, ForeseenPlan, Frontier, ProbabilitySweep } from "./sweeps.ts";
import { teachingCalls, type TeachingEngine } from "./teaching.ts";
import type { Algorithm, GenerateOptions, Instance, ParseOptions } from "./types.ts";
import type { Result, SolveOptions } from "./types.ts";

/** All the functions of wasm/bindings/. */
export type Engine = SolverEngine &
  TeachingEngine &
  AlgorithmEngine &
  ApartEngine &
  ExperimentEngine &
  SamplingEngine;

interface Timed {
  timeLimit?: number;
}

interface Steering {
  /** A first stage for `exact` to start from. It is ignored in a trace, and if no plan has it. */
  start?: readonly number[];
  /** Whether to tell what the search did, as lines of text. */
  statistics?: boolean;
}

/** Anything but an edge's index becomes -1, which the engine knows for no edge. */
const packStart = (start: unknown) =>
  Array.isArray(start)
    ? Int32Array.from(start, (edge: number) =>
        Number.isInteger(edge) && edge === (edge | 0) ? edge : -1,
      )
    : undefined;

const timeLimitIn = (settings?: Timed) =>
  readOptions(settings, (options) => options.number("timeLimit") ?? Infinity);

export function internalCalls(engine: Engine, registry: Registry) {
  const validate = (instance: Instance) => void callWith(instance, engine.validate);
  let held: { key: string; windowAt: ReturnType<typeof windowsOf> } | undefined;
  return {
    ...teachingCalls(engine),
    ...apartCalls(engine),
    ...experimentCalls(engine, registry),

    /** From now on the name stands for this function, in `solve`, `worstCase` and studies. */
    register: (name: string, algorithm: unknown, url?: string) =>
      registry.add(name, algorithm, url),

    /** Throws what `solve` would if the instance is not valid, and does nothing else. */
    validate,

    /** As `solve`, with more say in the exact search. */
    solve(
      instance: Instance,
      { start, statistics, ...options }: SolveOptions & Steering = {},
    ): Result & { statistics?: string } {
      const own = registry.find(options.algorithm);
      if (own) return solveOwn(engine, instance, own, options);
      const steering = { start: packStart(start), statistics };
      const [packed, ids] = withSolveOptions(options, (settings) =>
        callWith(instance, (it) => engine.solve(it, { ...settings, ...steering })),
      );
      const told = packed as typeof packed & { statistics: RouteStatistics[] };
      return {
        ...unpackResult(packed, ids),
        ...(statistics && { statistics: statisticsText(told.statistics) }),
      };
    },

    /** As `parse`, but it also tells how the file was understood, even when it is refused. */
    inspect: (data: string | Uint8Array, options?: ParseOptions): Inspection =>
      inspect(data, options, validate),

    /**
     * A window of the sheets of the file that the caller knows as `key`. One file is held at a
     * time. If it is another, the answer is null, and the caller asks again with the `data`.
     */
    window(key: string, area: Area, data?: string | Uint8Array) {
      if (data !== undefined) held = { key, windowAt: windowsOf(data) };
      return held?.key === key ? held.windowAt(area) : null;
    },

    /** As `parse`, with the line that says what was understood of a sheet. */
    parseTelling: (data: Uint8Array, options: ParseOptions) =>
      parseTelling(data, options, validate),

    /** A stand-in that is checked and packed once, for timing the calls that follow. */
    seal: (instance: Instance): Instance => seal(instance)[0],

    /** As `parse`, but it keeps only a sealed stand-in, which is yet to be validated. */
    parseSealed(data: Uint8Array, options: ParseOptions) {
      const { instance, warnings, understood } = parseTelling(data, options, () => {});
      const [standIn, graph] = seal(instance);
      return { standIn, graph, warnings, understood };
    },

    /** For each algorithm, why it does not apply and what to use instead, or null if it applies. */
    refusals(instance: Instance): Record<Algorithm, string | null> {
      const [reasons] = callWith(instance, (packed) => engine.refusals(packed), "named");
      const none = Object.fromEntries(ALGORITHMS.map((algorithm) => [algorithm, null]));
      return { ...(none as Record<Algorithm, null>), ...reasons };
    },

    /** Whether each vertex must be matched: those listed, then the others as the edges name them. */
    required: (instance: Instance): boolean[] => callWith(instance, engine.required)[0],

    /** For each scenario, the best plan if it were known from the start. */
    foreseenPlans: (instance: Instance): ForeseenPlan[] =>
      callWith(instance, engine.foreseenPlans)[0],

    frontier(instance: Instance, settings: Timed & { tail: number }): Frontier {
      const timeLimit = timeLimitIn(settings);
      return callWith(instance, (packed) => engine.frontier(packed, settings.tail, timeLimit))[0];
    },

    optimism: (instance: Instance, settings: Parameters<typeof optimism>[2]): Optimism =>
      optimism(engine, instance, settings),

    sweepAlpha: (instance: Instance, settings?: Timed): AlphaSweep =>
      callWith(instance, (packed) => engine.sweepAlpha(packed, timeLimitIn(settings)))[0],

    sweepProbability: (instance: Instance, scenario: number, settings?: Timed): ProbabilitySweep =>
      callWith(instance, (packed) =>
        engine.sweepProbability(packed, scenario, timeLimitIn(settings)),
      )[0],

    /** The graph that the reduction with these options starts from. */
    sourceGraph(options: GenerateOptions): { vertices: string[]; edges: [string, string][] } {
      const { names, ends } = unwrap(engine.generate(packGenerateOptions(options))).source;
      return {
        vertices: names,
        edges: Array.from({ length: ends.length / 2 }, (_, edge) => [
          names[ends[2 * edge]],
          names[ends[2 * edge + 1]],
        ]),
      };
    },

    /** The independent set of that graph for which a first stage of the reduction stands. */
    independentSet(options: GenerateOptions, first: readonly number[]): string[] {
      return unwrap(engine.independentSet(packGenerateOptions(options), packEdgeIndices(first)));
    },

    /** Bytes of the engine's memory: `reserved` never shrinks, so it is the peak so far. */
    memory: (): { reserved: number; used: number } => engine.memory(),
  };
}
