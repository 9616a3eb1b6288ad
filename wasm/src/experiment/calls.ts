/** The internal calls behind experiments. They run in a worker, on the page and in Node alike. */
import type { PackedContender } from "../algorithms/calls.ts";
import { failure, faultOf } from "../algorithms/fault.ts";
import type { Registry } from "../algorithms/registry.ts";
import { TwoStageError } from "../error.ts";
import { callWith, unpackGenerated, unwrap } from "../marshal.ts";
import { packGenerateOptions } from "../options.ts";
import { ALGORITHMS } from "../packed.ts";
import type { Answer, PackedGenerateOptions, PackedInstance, SolverEngine } from "../packed.ts";
import type { Algorithm, Instance } from "../types.ts";
import { unpackOutcomes } from "./outcomes.ts";
import { cellName, cellOf, instanceOptions, methodsOf } from "./study.ts";
import type { StudyFile, Study, Trial } from "./study.ts";
import type { Statistics } from "./summary.ts";

type PackedTrial = Pick<Trial, "scenarios" | "reference" | "proven" | "relaxation"> & {
  outcomes: Float64Array;
  faults: string[];
};

export interface ExperimentEngine {
  trial(
    source: PackedGenerateOptions | PackedInstance,
    methods: PackedContender[],
    workLimit: number,
    relaxed: boolean,
  ): Answer<PackedTrial>;
  summarize(outcomes: Float64Array): Answer<Statistics>;
}

/** A worker reports back after about this long, however many instances it was handed. */
const BATCH_MS = 50;

const lacking = (what: string) => new TwoStageError("invalid-option", `${what} is not loaded.`);

export function experimentCalls(engine: ExperimentEngine & SolverEngine, registry: Registry) {
  /** The user's algorithm runs first, outside the engine, which then scores its answer. */
  function runOwn(name: string, instance: Instance) {
    const propose = registry.find(name);
    if (!propose) throw lacking(`The algorithm ${name}`);
    const start = performance.now();
    return { proposal: propose(instance), seconds: (performance.now() - start) / 1000 };
  }

  function runTrial(study: Study, index: number, file?: StudyFile): Trial {
    if (study.files && !file) throw lacking("Its file");
    const options = () => packGenerateOptions(instanceOptions(study, index));
    const instance = () => file?.instance ?? unpackGenerated(unwrap(engine.generate(options())));
    const own = study.code && runOwn(study.code.name, instance());
    const methods = methodsOf(study).map(({ algorithm, alpha }) =>
      own && algorithm === study.code?.name
        ? { proposal: own.proposal }
        : {
            algorithm: ALGORITHMS.indexOf(algorithm as Algorithm),
            alpha,
            timeLimit: study.timeLimit,
          },
    );
    const run = (source: PackedGenerateOptions | PackedInstance) =>
      engine.trial(source, methods, study.workLimit, !!study.relax);
    const { faults, ...facts } = file
      ? callWith(file.instance, run, "named")[0]
      : unwrap(run(options()));
    const outcomes = unpackOutcomes(facts.outcomes);
    if (own) {
      const outcome = outcomes.at(-1)!;
      outcome.seconds += own.seconds;
      if (faults.at(-1)) outcome.note = faults.at(-1);
    }
    return { index, ...(file && { file: file.name }), ...facts, outcomes };
  }

  /** The same error, but it says on which instance it was met. */
  function placed(error: unknown, study: Study, index: number, file?: StudyFile): unknown {
    if (!(error instanceof TwoStageError)) return error;
    const about = file?.name ?? cellName(cellOf(study, index));
    const message = `Instance ${index + 1}${about && ` (${about})`}: ${error.message}`;
    const fault = faultOf(error);
    return fault ? failure(message, { ...fault, index }) : new TwoStageError(error.code, message);
  }

  return {
    /**
     * Runs the first of these instances, and as many of the next as fit in a moment. A study of
     * files is given the file of each index.
     */
    runTrials(study: Study, indices: number[], files: StudyFile[] = []): Trial[] {
      const end = performance.now() + BATCH_MS;
      const trials = [];
      for (const [at, index] of indices.entries()) {
        try {
          trials.push(runTrial(study, index, files[at]));
        } catch (error) {
          // The trials before it are kept, and it is the first of the next batch.
          if (at > 0) break;
          throw placed(error, study, index, files[at]);
        }
        if (performance.now() > end) break;
      }
      return trials;
    },

    /** Throws if the instance would stop a study: it has no plan, or an algorithm does not apply. */
    screen(instance: Instance, study: Pick<Study, "algorithms" | "workLimit">): void {
      const [reasons] = callWith(instance, engine.refusals, "named");
      const reason = Object.entries(reasons).find(
        ([algorithm, why]) => why && study.algorithms.includes(algorithm as Algorithm),
      )?.[1];
      if (reason) throw new TwoStageError("not-applicable", reason);
      // Any plan ends this search.
      const settings = { gap: Number.MAX_VALUE, timeLimit: study.workLimit };
      callWith(instance, (packed) => engine.solve(packed, settings));
    },

    /** The statistics of each sample of packed outcomes. */
    summarize: (samples: Float64Array[]): Statistics[] =>
      samples.map((sample) => unwrap(engine.summarize(sample))),
  };
}
