/** Every algorithm by its name: ours, which the engine holds, and those that users have added. */
import { TwoStageError } from "../error.ts";
import { isFields } from "../formats/check.ts";
import { show } from "../formats/words.ts";
import { refuseOption } from "../option-reader.ts";
import { packEdgeIndices } from "../options.ts";
import type { Answer } from "../packed.ts";
import type { Instance, OwnAlgorithm } from "../types.ts";
import { failure, isOurs, lineIn } from "./fault.ts";
import { copyOf, toolsFor, type SolverTools } from "./tools.ts";

export interface PackedProposal {
  first: Int32Array;
  second?: Int32Array[];
}

/** Runs a user's algorithm. An answer of the wrong shape becomes the refusal "no-plan". */
export type Propose = (instance: Instance) => Answer<PackedProposal>;

function describeThrown(thrown: unknown): string {
  if (!(thrown instanceof Error)) return `it threw ${show(thrown)}.`;
  return thrown instanceof TwoStageError ? thrown.message : `${thrown.name}: ${thrown.message}`;
}

function packProposal(answer: unknown): Answer<PackedProposal> {
  const refusal = (message: string) => ({ refusal: "no-plan", message });
  if (answer instanceof Promise) {
    answer.catch(() => {});
    return refusal("The algorithm must return its edges at once, so it cannot be async.");
  }
  if (answer === undefined) return refusal("The algorithm returned nothing, not a list of edges.");
  try {
    if (!isFields(answer) || !("first" in answer)) return { first: packEdgeIndices(answer) };
    const { first, second } = answer;
    if (second !== undefined && !Array.isArray(second)) {
      refuseOption("second", "a list of edges for each scenario", second);
    }
    return { first: packEdgeIndices(first), second: second?.map((it) => packEdgeIndices(it)) };
  } catch (error) {
    if (!(error instanceof TwoStageError)) throw error;
    return refusal(error.message);
  }
}

export class Registry {
  readonly #own = new Map<unknown, OwnAlgorithm>();

  constructor(private readonly solver: () => SolverTools) {}

  /** What it throws gets its name, the instance, and the line in the script at `url`. */
  add(name: string, algorithm: unknown, url?: string): void {
    if (isOurs(name)) refuseOption("An algorithm's name", "none of the solver's own", name);
    if (typeof algorithm !== "function") {
      const form = "export default function (instance, tools) { … }";
      throw new TwoStageError("invalid-option", `${name} exports no algorithm. Write: ${form}`);
    }
    this.#own.set(name, (instance, tools) => {
      try {
        return algorithm(copyOf(instance), tools);
      } catch (thrown) {
        const line = url ? lineIn(thrown, url) : undefined;
        const place = line ? `${name}, line ${line}` : name;
        throw failure(`${place}: ${describeThrown(thrown)}`, { line, instance });
      }
    });
  }

  /** For a function, or the name of one that was added; otherwise nothing. */
  find(algorithm: unknown): Propose | undefined {
    const run: OwnAlgorithm | undefined =
      typeof algorithm === "function"
        ? (instance, tools) => algorithm(copyOf(instance), tools)
        : this.#own.get(algorithm);
    return run && ((instance) => packProposal(run(instance, toolsFor(instance, this.solver()))));
  }
}
