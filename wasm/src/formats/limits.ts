import { TwoStageError } from "../error.ts";

/** The most that is read, generated or solved. Weights count the first stage and every scenario. */
export const LIMITS = {
  bytes: 64 * 1024 * 1024,
  vertices: 200_000,
  scenarios: 10_000,
  weights: 10_000_000,
  depth: 64,
} as const;

/** A count with its thousands apart, the same in every locale. */
export function count(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function tooLarge(message: string): TwoStageError {
  return new TwoStageError("too-large", message);
}

export function checkBytes(bytes: number, what = "The input"): void {
  if (bytes > LIMITS.bytes) throw tooLarge(`${what} is larger than the limit of 64 MB.`);
}

export function checkVertices(vertices: number): void {
  if (vertices > LIMITS.vertices) {
    throw tooLarge(`There are more vertices than the limit of ${count(LIMITS.vertices)}.`);
  }
}

export function checkWeights(edges: number, scenarios: number): void {
  if (scenarios > LIMITS.scenarios) {
    throw tooLarge(`There are more scenarios than the limit of ${count(LIMITS.scenarios)}.`);
  }
  if (edges * (scenarios + 1) > LIMITS.weights) {
    throw tooLarge(
      `${count(edges)} edges with ${count(scenarios + 1)} weights each are over the limit of ` +
        "10 million weights.",
    );
  }
}

export function checkDepth(depth: number, line: number): void {
  if (depth > LIMITS.depth) {
    throw tooLarge(`line ${line}: nested deeper than the limit of ${LIMITS.depth} levels.`);
  }
}

/** Of a grid that is held whole, with its empty cells. */
export function checkCells(cells: number): void {
  if (cells > 2 * LIMITS.weights) {
    throw tooLarge("There are more cells than the limit of 10 million weights allows.");
  }
}
