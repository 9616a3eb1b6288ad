import type { SolveOptions } from "#wasm/model";
import type { Settings } from "./state.ts";

/**
 * The options of `solve` for these settings. Every view asks through this, so that all answer the
 * same question. `change` is what a view wants otherwise, such as another algorithm.
 */
export function solverOptions(
  { algorithm, alpha, timeLimit }: Pick<Settings, "algorithm" | "alpha" | "timeLimit">,
  change: SolveOptions = {},
): SolveOptions {
  const options: SolveOptions = { algorithm, alpha, timeLimit, ...change };
  if (options.algorithm !== "exact" || options.timeLimit === Infinity) delete options.timeLimit;
  return options;
}
