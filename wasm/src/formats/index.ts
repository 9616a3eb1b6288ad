import { TwoStageError } from "../error.ts";
import type { Parsed, ParseOptions } from "../types.ts";
import { checkInstance, isFields } from "./check.ts";
import { checkBytes } from "./limits.ts";

export { checkInstance, vertexIds } from "./check.ts";
export { checkVertices, checkWeights, LIMITS } from "./limits.ts";
export { serialize, type Format } from "./write/index.ts";

export function parse(data: string | Uint8Array, options: ParseOptions = {}): Parsed {
  checkBytes(data.length);
  let value: unknown;
  try {
    value = JSON.parse(typeof data === "string" ? data : new TextDecoder().decode(data));
  } catch (error) {
    throw new TwoStageError("invalid-file", `Not valid JSON: ${(error as Error).message}`);
  }
  if (isFields(value)) value.problem = options.problem ?? value.problem ?? "matching";
  return { instance: checkInstance(value), warnings: [] };
}
