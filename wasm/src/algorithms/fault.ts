/** What a caller of users' algorithms must know without the engine: whose a name is, and what failed. */
import { TwoStageError } from "../error.ts";
import { ALGORITHMS } from "../packed.ts";
import type { Algorithm, Instance } from "../types.ts";

/** Where a registered algorithm threw. It is plain data. */
export interface Fault {
  /** Of the user's code, from 1, if the browser tells. */
  line?: number;
  instance: Instance;
  /** The instance's place in a study. */
  index?: number;
}

/** What an error of the code "algorithm-failed" carries. */
export const faultOf = (error: unknown) => (error as { fault?: Fault } | null)?.fault;

export const failure = (message: string, fault: Fault) =>
  Object.assign(new TwoStageError("algorithm-failed", message), { fault });

export const isOurs = (name: unknown): name is Algorithm => ALGORITHMS.includes(name as Algorithm);

/** The line of the innermost call that lies in the script at this address. */
export function lineIn(error: unknown, url: string): number | undefined {
  const after = error instanceof Error ? error.stack?.split(`${url}:`)[1] : undefined;
  return parseInt(after ?? "") || undefined;
}
