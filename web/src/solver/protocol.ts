/** What the page and the solver say to each other, whether a worker stands between them or not. */
import type { Solver } from "#wasm/solver";

type Functions<T> = {
  [K in keyof T & string as T[K] extends (...args: never[]) => unknown ? K : never]: T[K];
};
type Internal = Functions<Solver["internal"]>;
type Methods = Functions<Solver> & {
  [K in keyof Internal & string as `internal.${K}`]: Internal[K];
};

export type Method = keyof Methods & string;
export type Arguments<M extends Method> = Methods[M] extends (...args: infer A) => unknown
  ? A
  : never;
export type Answer<M extends Method> = Methods[M] extends (...args: never[]) => infer R
  ? Awaited<R>
  : never;

export interface Request {
  method: string;
  args: unknown[];
  wantsProgress: boolean;
  /** Seconds that a search may take at most, whatever its options say. */
  timeCap?: number;
}

export type Reply =
  | { kind: "progress"; progress: unknown }
  | { kind: "answer"; value: unknown; seconds: number }
  /** A TwoStageError: the input was bad, and the solver is as good as before. */
  | { kind: "refusal"; code: string; message: string }
  /** Anything else: the solver's memory can no longer be trusted. */
  | { kind: "crash"; message: string };

/** One running solver, which takes one request at a time. */
export interface Channel {
  send(request: Request, onReply: (reply: Reply) => void): void;
  close(): void;
}

/** The exports of program.ts. */
export interface Program {
  start(module: WebAssembly.Module): Promise<Channel["send"]>;
  serveWorker(): void;
}
