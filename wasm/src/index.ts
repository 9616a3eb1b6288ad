import { compileEngine } from "./binary/compile.ts";
import { createSolver, type Solver } from "./solver.ts";

export { TwoStageError } from "./error.ts";
export type { Format } from "./formats/index.ts";
export type { Solver } from "./solver.ts";
export type { Step, Trace } from "./trace.ts";
export type * from "./types.ts";

/** Starts a solver. The WebAssembly is inside this module, so nothing is fetched. */
export async function load(): Promise<Solver> {
  return createSolver(await compileEngine());
}
