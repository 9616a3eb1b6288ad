import { TwoStageError } from "../error.js";
import type { Instance, Parsed, ParseOptions } from "../types.js";
import { checkInstance, isFields } from "./check.js";
import { checkBytes } from "./limits.js";
import { show } from "./words.js";
import { writeJson } from "./write/json.js";

export { checkInstance, vertexIds } from "./check.js";
export { checkVertices, checkWeights, LIMITS } from "./limits.js";

export type Format = "json" | "csv" | "lgf" | "graphml" | "lp" | "mps";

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

export function serialize(instance: Instance, format: Format = "json"): string {
  if (format !== "json")
    throw new TwoStageError("invalid-option", `Unknown format ${show(format)}.`);
  return writeJson(checkInstance(instance));
}
