/** What the page and the solver say to each other, whether a worker stands between them or not. */
import type { Fault } from "#wasm/experiment";
import { TwoStageError } from "#wasm/model";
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
  | { kind: "refusal"; code: string; message: string; fault?: Partial<Fault> }
  /** Anything else: the solver's memory can no longer be trusted. */
  | { kind: "crash"; message: string };

export const errorOf = ({ code, message, fault }: Reply & { kind: "refusal" }): TwoStageError =>
  Object.assign(new TwoStageError(code, message), fault && { fault });

/** The first message to a sandbox: the engine, and a user's module with the name of its algorithm. */
export interface Guest {
  engine: BufferSource;
  name: string;
  source: string;
}

/** What a sandbox says beside its replies. */
export type Sign =
  /** The user's code has been entered, or left. */
  | { kind: "inside" | "outside" }
  /** The page's policy forbids something that the sandbox needs. */
  | { kind: "blocked" }
  /** Of the console. */
  | { kind: "line"; text: string };

export type Importer = (url: string) => Promise<{ default?: unknown }>;

/** One running solver, which takes one request at a time. */
export interface Channel {
  send(request: Request, onReply: (reply: Reply) => void): void;
  close(): void;
}

/** The exports of program.ts. */
export interface Program {
  start(module: WebAssembly.Module): Promise<Channel["send"]>;
  serveWorker(): void;
  serveSandbox(load: Importer): void;
}
