/** `#wasm/model`: the data's types, and the rules for it that need no engine. */
export { TwoStageError } from "../error.ts";
export * from "../families.ts";
export type { Format } from "../formats/index.ts";
export { checkBytes, checkVertices, checkWeights, LIMITS } from "../formats/limits.ts";
export { tidy } from "../formats/names.ts";
export { isNumber, readName, readNumber, readNumbers, splitBlock } from "../formats/paste.ts";
export type { Block } from "../formats/paste.ts";
export { csvText } from "../formats/write/cells.ts";
export { latexText } from "../latex.ts";
export * from "../problems.ts";
export type { Optimism } from "../sampling.ts";
export type * from "../sweeps.ts";
export type * from "../teaching.ts";
export type * from "../trace.ts";
export type * from "../types.ts";
export { list } from "../formats/words.ts";
export { rescaled, totalProbability } from "../probabilities.ts";
