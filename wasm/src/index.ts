import { compileEngine } from "./binary/compile.ts";
import { drawTelling, type DrawnPlan, type DrawOptions } from "./draw.ts";
import { createSolver, type Solver as Calls } from "./solver.ts";
import type { Instance } from "./types.ts";

export type { DrawOptions } from "./draw.ts";
export { TwoStageError } from "./error.ts";
export type { Format } from "./formats/index.ts";
export type { Step, Trace } from "./trace.ts";
export type * from "./types.ts";

/**
 * Every call takes and returns plain data, and leaves nothing to free. Bad input throws a
 * `TwoStageError`, after which the solver is as usable as before.
 */
export interface Solver extends Calls {
  /** The picture that the page would export, as SVG or TikZ. With no result, the instance alone. */
  draw(instance: Instance, result?: DrawnPlan | null, options?: DrawOptions): string;
  /** @internal */
  internal: Calls["internal"] & {
    drawTelling(...args: Parameters<Solver["draw"]>): ReturnType<typeof drawTelling>;
  };
}

/** Starts a solver. The WebAssembly is inside this module, so nothing is fetched. */
export async function load(): Promise<Solver> {
  const calls = await createSolver(await compileEngine());
  const telling: Solver["internal"]["drawTelling"] = (instance, result, options) =>
    drawTelling(calls, instance, result, options);
  return {
    ...calls,
    draw: (instance, result, options) => telling(instance, result, options).text,
    internal: { ...calls.internal, drawTelling: telling },
  };
}
