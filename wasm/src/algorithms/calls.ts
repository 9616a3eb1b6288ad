/** The calls that take a user's algorithm, and the relaxation that such algorithms start from. */
import { TwoStageError } from "../error.ts";
import { checkInstance } from "../formats/index.ts";
import { callWith, unpackGenerated, unpackResult, unwrap } from "../marshal.ts";
import { Options, readOptions } from "../option-reader.ts";
import { withProgress, withSolveOptions } from "../options.ts";
import { ALGORITHMS, type Answer, type PackedGenerated, type PackedInstance } from "../packed.ts";
import type { PackedResult, PackedSolveOptions } from "../packed.ts";
import { PROBLEM_IDS } from "../problems.ts";
import type { Instance, Relaxation, Result, Risk, SolveOptions } from "../types.ts";
import type { WorstCase, WorstCaseOptions, WorstCaseProgress } from "../types.ts";
import type { PackedProposal, Propose, Registry } from "./registry.ts";

/** As wasm/bindings/contender.hpp reads it. */
export type PackedContender =
  | PackedSolveOptions
  | { proposal: Answer<PackedProposal> }
  | { propose(instance: PackedGenerated): Answer<PackedProposal> };

interface PackedSpecimen {
  instance: PackedGenerated;
  ratio: number;
}

export interface AlgorithmEngine {
  score(instance: PackedInstance, proposal: PackedProposal, risk?: Risk): Answer<PackedResult>;
  relax(instance: PackedInstance): Answer<Relaxation>;
  worstCase(
    contender: PackedContender,
    options: ReturnType<typeof readSearch> & {
      onProgress?: (worst: PackedSpecimen, tries: number, seconds: number) => boolean;
    },
  ): Answer<PackedSpecimen>;
}

export const relax = (engine: AlgorithmEngine, instance: Instance): Relaxation =>
  callWith(instance, (packed) => engine.relax(packed))[0];

export function solveOwn(
  engine: AlgorithmEngine,
  instance: Instance,
  propose: Propose,
  { algorithm, ...options }: SolveOptions,
): Result {
  const { risk } = withSolveOptions(options, (settings) => settings);
  const { take, avoid } = options as { take?: unknown[]; avoid?: unknown[] };
  if (take?.length || avoid?.length) {
    throw new TwoStageError("not-applicable", "Your own algorithm cannot be given pinned edges.");
  }
  const proposal = unwrap(propose(checkInstance(instance)));
  return unpackResult(...callWith(instance, (packed) => engine.score(packed, proposal, risk)));
}

const readSearch = (options: Options) => ({
  problem: options.choice("problem", PROBLEM_IDS),
  scenarios: options.count("scenarios"),
  size: options.count("size"),
  seed: options.seed(),
  tries: options.count("tries"),
  timeLimit: options.number("timeLimit"),
});

export function worstCase(
  engine: AlgorithmEngine,
  registry: Registry,
  settings: WorstCaseOptions,
): WorstCase {
  // What the algorithm throws must not unwind through the engine. It ends the search as a refusal.
  const thrown: unknown[] = [];
  const contenderIn = (options: Options): PackedContender => {
    const own = registry.find(options.get("algorithm"));
    const alpha = options.number("alpha");
    if (!own) return { algorithm: options.choice("algorithm", ALGORITHMS, "required"), alpha };
    return {
      propose(packed) {
        try {
          return own(unpackGenerated(packed));
        } catch (error) {
          thrown.push(error);
          return { refusal: "algorithm-failed", message: "" };
        }
      },
    };
  };
  const { contender, report, ...search } = readOptions(settings, (options) => ({
    contender: contenderIn(options),
    report: options.get("onProgress"),
    ...readSearch(options),
  }));
  const unpack = ({ instance, ratio }: PackedSpecimen): WorstCase => {
    const name = typeof settings.algorithm === "string" ? settings.algorithm : "your algorithm";
    return { instance: unpackGenerated({ ...instance, name: `Worst case of ${name}` }), ratio };
  };
  return withProgress<WorstCaseProgress, WorstCase>(report, (goOn) => {
    const answer = engine.worstCase(contender, {
      ...search,
      onProgress: goOn && ((worst, tries, seconds) => goOn({ ...unpack(worst), tries, seconds })),
    });
    if (thrown.length > 0) throw thrown[0];
    return unpack(unwrap(answer));
  });
}
