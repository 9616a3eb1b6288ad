/** The internal calls behind experiments. They run in a worker, on the page and in Node alike. */
import { TwoStageError } from "../error.ts";
import { unwrap } from "../marshal.ts";
import { packGenerateOptions } from "../options.ts";
import { ALGORITHMS } from "../packed.ts";
import type { Answer, PackedGenerateOptions, PackedSolveOptions } from "../packed.ts";
import { unpackOutcomes } from "./outcomes.ts";
import { cellName, cellOf, instanceOptions, methodsOf, type Study, type Trial } from "./study.ts";
import type { Statistics } from "./summary.ts";

export interface ExperimentEngine {
  trial(
    instance: PackedGenerateOptions,
    methods: PackedSolveOptions[],
    workLimit: number,
  ): Answer<Omit<Trial, "index" | "outcomes"> & { outcomes: Float64Array }>;
  summarize(outcomes: Float64Array): Answer<Statistics>;
}

/** A worker reports back after about this long, however many instances it was handed. */
const BATCH_MS = 50;

export function experimentCalls(engine: ExperimentEngine) {
  function runTrial(study: Study, index: number, methods: PackedSolveOptions[]): Trial {
    try {
      const options = packGenerateOptions(instanceOptions(study, index));
      const { outcomes, ...facts } = unwrap(engine.trial(options, methods, study.workLimit));
      return { index, ...facts, outcomes: unpackOutcomes(outcomes) };
    } catch (error) {
      if (!(error instanceof TwoStageError)) throw error;
      const place = `Instance ${index + 1} (${cellName(cellOf(study, index))})`;
      throw new TwoStageError(error.code, `${place}: ${error.message}`);
    }
  }

  return {
    /** Runs the first of these instances, and as many of the next as fit in a moment. */
    runTrials(study: Study, indices: number[]): Trial[] {
      const methods = methodsOf(study).map(({ algorithm, alpha }) => ({
        algorithm: ALGORITHMS.indexOf(algorithm),
        alpha,
        timeLimit: study.timeLimit,
      }));
      const end = performance.now() + BATCH_MS;
      const trials = [];
      for (const index of indices) {
        trials.push(runTrial(study, index, methods));
        if (performance.now() > end) break;
      }
      return trials;
    },

    /** The statistics of each sample of packed outcomes. */
    summarize: (samples: Float64Array[]): Statistics[] =>
      samples.map((sample) => unwrap(engine.summarize(sample))),
  };
}
