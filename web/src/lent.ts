/**
 * What the script lends to the course's script and to each copy of widget.js, so that a page runs
 * the engine once. It is internal.
 */
import type { SolverClient } from "./solver/client.ts";

export interface Lent {
  SolverClient: typeof SolverClient;
  /** The whole playground, for a lesson that is saved as one file. */
  script: typeof twostageScript;
  /** What widget.js exports. */
  widget: () => object;
}

const KEY = Symbol.for("twostage.lent");
const scope = globalThis as { [KEY]?: Lent };

export const lend = (parts: Lent): void => void (scope[KEY] ??= parts);

/** Undefined until embed.js has run. */
export const borrow = (): Lent | undefined => scope[KEY];
