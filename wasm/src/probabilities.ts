/** Sums and scales of scenarios' probabilities. */
import type { Scenario } from "./types.ts";

export const PROBABILITY_TOLERANCE = 1e-9;

export function totalProbability(scenarios: readonly Scenario[]): number {
  return scenarios.reduce((sum, scenario) => sum + scenario.probability, 0);
}

/** The scenarios with probabilities that sum to `total`: in proportion, or evenly if all are 0. */
export function rescaled(scenarios: readonly Scenario[], total = 1): Scenario[] {
  const had = totalProbability(scenarios);
  return scenarios.map((scenario) => ({
    ...scenario,
    probability: total * (had > 0 ? scenario.probability / had : 1 / scenarios.length),
  }));
}
