/** What the plan is for: the average, or the worst of its outcomes. */
import type { Risk } from "#wasm/model";
import { formatPercent } from "../format.ts";
import type { Settings } from "./state.ts";

export type RiskSettings = Pick<Settings, "tail" | "riskWeight">;

/** The solver's option, or undefined where the settings come to the plain average. */
export const riskOf = ({ tail, riskWeight }: RiskSettings): Required<Risk> | undefined =>
  tail < 1 && riskWeight > 0 ? { tail, weight: riskWeight } : undefined;

export function sameRisk(a: RiskSettings, b: RiskSettings): boolean {
  const [one, other] = [riskOf(a), riskOf(b)];
  return one?.tail === other?.tail && one?.weight === other?.weight;
}

/** "the worst 20%". */
export const tailName = (tail: number): string =>
  tail === 0 ? "the worst case" : `the worst ${formatPercent(tail)}`;

/** What follows "Plan for". */
export function riskName(settings: RiskSettings): string {
  const risk = riskOf(settings);
  if (!risk) return "the average";
  if (risk.weight === 1) return tailName(risk.tail);
  return `${tailName(risk.tail)}, at ${formatPercent(risk.weight)} weight`;
}
