import createEngine from "#engine";
import { relax, solveOwn, worstCase } from "./algorithms/calls.ts";
import { Registry } from "./algorithms/registry.ts";
import { parse, serialize, type Format } from "./formats/index.ts";
import { isFields } from "./formats/check.ts";
import { homeworkCalls, type HomeworkCalls } from "./homework/calls.ts";
import { internalCalls, type Engine } from "./internal.ts";
import { callWith, unpackGenerated, unpackResult, unwrap } from "./marshal.ts";
import { readOptions } from "./option-reader.ts";
import {
  packEdgeIndices,
  packGenerateOptions,
  readPins,
  readRisk,
  withSolveOptions,
} from "./options.ts";
import { assess, sample } from "./sampling.ts";
import type { Assessment, AssessOptions, EvaluateOptions, SampleOptions } from "./types.ts";
import type { GenerateOptions, Instance, Parsed, ParseOptions, Pins } from "./types.ts";
import type { Analysis, AnalyzeOptions, Result, SolveOptions } from "./types.ts";
import type { Relaxation, WorstCase, WorstCaseOptions } from "./types.ts";

/** All calls but `draw`, which the page's workers go without. */
export interface Solver {
  /** Reads a file in any known format. It may become asynchronous, so `await` it. */
  parse(data: string | Uint8Array, options?: ParseOptions): Parsed;
  /** A `risk` and pins go into the formats that hold a program: lp, mps and mps-min. */
  serialize(instance: Instance, format?: Format, options?: EvaluateOptions & Pins): string;
  /** The same options give the same instance on every platform. */
  generate(options: GenerateOptions): Instance;
  solve(instance: Instance, options?: SolveOptions): Result;
  /** Fixes these first-stage edges and completes each scenario optimally. */
  evaluate(instance: Instance, first: readonly number[], options?: EvaluateOptions): Result;
  /** What knowing the scenario is worth (EVPI), and what planning for all of them is (VSS). */
  analyze(instance: Instance, options?: AnalyzeOptions): Analysis;
  /** The instance with equally likely scenarios, drawn from its own or from a model. */
  sample(instance: Instance, options: SampleOptions): Instance;
  /** Tests a first stage on fresh samples: its true value, and its distance from the optimum. */
  assess(instance: Instance, first: readonly number[], options?: AssessOptions): Assessment;
  /** The linear relaxation: a bound on the optimum, and the share of each edge that it takes now. */
  relax(instance: Instance): Relaxation;
  /** Searches small instances for the algorithm's lowest ratio, and simplifies the worst. */
  worstCase(options: WorstCaseOptions): WorstCase;
  /** @internal */
  internal: ReturnType<typeof internalCalls> & HomeworkCalls;
}

function startEngine(module: WebAssembly.Module): Promise<Engine> {
  return new Promise((resolve, reject) => {
    createEngine({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports)
          .then((instance) => done(instance, module))
          .catch(reject);
        return {};
      },
    }).then((engine) => resolve(engine as Engine), reject);
  });
}

/**
 * A solver with a memory of its own, from the compiled engine.
 * @internal
 */
export async function createSolver(module: WebAssembly.Module): Promise<Solver> {
  const engine = await startEngine(module);
  const registry = new Registry(() => solver);
  const internal = { ...internalCalls(engine, registry), ...homeworkCalls(() => solver) };
  const solver: Solver = {
    parse: (data, options) => parse(data, options, internal.validate),
    serialize(instance, format = "json", options) {
      const settings = readOptions(isFields(options) ? options : {}, (it) => ({
        risk: readRisk(it),
        ...readPins(it),
      }));
      const program = (checked: Instance) =>
        callWith(checked, (it) => engine.extensiveForm(it, settings))[0];
      return serialize(instance, format, { risk: settings.risk, program });
    },
    generate: (options) => unpackGenerated(unwrap(engine.generate(packGenerateOptions(options)))),
    solve(instance, options) {
      const own = registry.find(options?.algorithm);
      if (own) return solveOwn(engine, instance, own, options!);
      return withSolveOptions(options, (settings) =>
        unpackResult(...callWith(instance, (packed) => engine.solve(packed, settings))),
      );
    },
    evaluate(instance, first, options) {
      // As the callback of `map`, it is handed an index here.
      const risk = readOptions(isFields(options) ? options : {}, readRisk);
      const edges = packEdgeIndices(first);
      return unpackResult(...callWith(instance, (packed) => engine.evaluate(packed, edges, risk)));
    },
    analyze: (instance, options) =>
      withSolveOptions(
        options,
        (settings) => callWith(instance, (packed) => engine.analyze(packed, settings))[0],
      ),
    sample: (instance, options) => sample(engine, instance, options),
    assess: (instance, first, options) => assess(engine, instance, first, options),
    relax: (instance) => relax(engine, instance),
    worstCase: (options) => worstCase(engine, registry, options),
    internal,
  };
  return solver;
}
