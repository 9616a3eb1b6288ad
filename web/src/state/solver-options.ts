import type { SolveOptions } from "#wasm/model";
import { OWN } from "../format.ts";
import { riskOf, type RiskSettings } from "./risk.ts";
import type { Settings } from "./state.ts";

/**
 * The options of `solve` for these settings. Every view asks through this, so that all answer the
 * same question. `change` is what a view wants otherwise, such as another algorithm.
 */
export function solverOptions(
  settings: RiskSettings & Pick<Settings, "algorithm" | "alpha" | "timeLimit">,
  change: SolveOptions = {},
): SolveOptions {
  const { alpha, timeLimit } = settings;
  const algorithm = settings.algorithm === "own" ? OWN : settings.algorithm;
  const options: SolveOptions = { algorithm, alpha, timeLimit, risk: riskOf(settings), ...change };
  if (options.algorithm !== "exact" || options.timeLimit === Infinity) delete options.timeLimit;
  return options;
}
