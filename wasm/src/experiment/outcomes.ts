/** Outcomes as wasm/bindings/experiment.cpp takes and gives them. */
import type { Outcome } from "./study.ts";

const SIZE = 7;

export function packOutcomes(outcomes: readonly Outcome[]): Float64Array {
  const numbers = new Float64Array(SIZE * outcomes.length);
  outcomes.forEach(({ value, ratio, firstShare, deviation, guarantee, seconds, gap = NaN }, at) =>
    numbers.set([value, ratio, firstShare, deviation, guarantee ?? NaN, seconds, gap], SIZE * at),
  );
  return numbers;
}

export function unpackOutcomes(numbers: Float64Array): Outcome[] {
  const outcomes: Outcome[] = [];
  for (let at = 0; at < numbers.length; at += SIZE) {
    outcomes.push({
      value: numbers[at],
      ratio: numbers[at + 1],
      firstShare: numbers[at + 2],
      deviation: numbers[at + 3],
      guarantee: Number.isNaN(numbers[at + 4]) ? null : numbers[at + 4],
      seconds: numbers[at + 5],
      ...(!Number.isNaN(numbers[at + 6]) && { gap: numbers[at + 6] }),
    });
  }
  return outcomes;
}
