import type { FrontierPoint } from "#wasm/model";

/**
 * The roundest weight of the tail at which the solver finds this plan of the frontier. Where two
 * plans meet they tie, so it lies well inside the plan's range, or is one of the safe `ends`.
 */
export function weightFor({ from, to }: FrontierPoint, ends: readonly number[]): number {
  const end = ends.find((weight) => weight === from || weight === to);
  const middle = (from + to) / 2;
  const roundings = [1, 2, 3, 4].map((digits) => Number(middle.toFixed(digits)));
  return end ?? roundings.find((weight) => Math.abs(weight - middle) < (to - from) / 3) ?? middle;
}
