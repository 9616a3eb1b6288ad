import type { Instance } from "#wasm/model";
import type { Run } from "./script.ts";

/** Below this size a number is what rounding left of weights that cancel. 0 if none can. */
function noiseFloor({ edges }: Instance): number {
  let [least, most, negative] = [Infinity, 0, false];
  for (const { first, second } of edges) {
    for (const weight of [first, ...second]) {
      if (weight === null) continue;
      negative ||= weight < 0;
      least = Math.min(least, Math.abs(weight) || Infinity);
      most = Math.max(most, Math.abs(weight));
    }
  }
  // It stays below 1, and so spares every index.
  return negative ? Math.min(1e-14 * most, 1e-9 * least, 0.5) : 0;
}

/** The run with 0 in place of such numbers, so that 0.6 − 0.6 does not read 1.1e-16. */
export function tidied(run: Run): Run {
  const floor = noiseFloor(run.instance);
  if (!floor) return run;
  const tidy = <Value>(value: Value): Value => {
    if (typeof value === "number") return (Math.abs(value) < floor ? 0 : value) as Value;
    if (Array.isArray(value)) return value.map(tidy) as Value;
    if (!value || typeof value !== "object") return value;
    return Object.fromEntries(
      Object.entries(value).map(([key, field]) => [key, tidy(field)]),
    ) as Value;
  };
  const { result, trace, rounds } = run;
  return { ...run, ...tidy({ result: { ...result, trace: undefined }, trace, rounds }) };
}
