/** Solvers in threads of their own, which leaves the main thread free to hear Ctrl-C. */
import { parentPort, Worker, workerData } from "node:worker_threads";
import { TwoStageError } from "../error.ts";
import { load, type Progress, type Solver } from "../index.ts";

type Methods = Omit<Solver, "internal"> & Solver["internal"];

interface Request {
  method: keyof Methods;
  args: unknown[];
  /** Whether the last argument is options that take `onProgress`. */
  watched: boolean;
}

type Reply =
  | { progress: Omit<Progress, "first"> }
  | { value: unknown; seconds: number }
  | { code: string; message: string };

/** Takes one call at a time. */
export class Thread {
  /** How long the solver took over the last call. */
  seconds = 0;
  readonly #stopping = new Int32Array(new SharedArrayBuffer(4));
  readonly #worker = new Worker(new URL(import.meta.url), { workerData: this.#stopping });
  #listener: (reply: Reply) => void = () => {};

  constructor() {
    this.#worker.on("message", (reply: Reply) => this.#listener(reply));
    this.#worker.on("error", ({ message }) =>
      this.#listener({ code: "system", message: `The solver stopped: ${message}` }),
    );
  }

  call<M extends keyof Methods>(
    method: M,
    args: Parameters<Methods[M]>,
    onProgress?: (progress: Omit<Progress, "first">) => void,
  ): Promise<ReturnType<Methods[M]>> {
    return new Promise((resolve, reject) => {
      this.#listener = (reply) => {
        if ("progress" in reply) return onProgress?.(reply.progress);
        if ("code" in reply) return reject(new TwoStageError(reply.code, reply.message));
        this.seconds = reply.seconds;
        resolve(reply.value as ReturnType<Methods[M]>);
      };
      this.#worker.postMessage({ method, args, watched: !!onProgress } satisfies Request);
    });
  }

  /** Asks a watched search to end with the best that it has. */
  stop(): void {
    Atomics.store(this.#stopping, 0, 1);
  }

  close(): void {
    void this.#worker.terminate();
  }
}

export async function serveThread(): Promise<void> {
  const { internal, ...calls } = await load();
  const methods = { ...calls, ...internal } as Record<string, (...args: unknown[]) => unknown>;
  const reply = (message: Reply) => parentPort?.postMessage(message);
  const onProgress = ({ first, ...progress }: Progress) => {
    reply({ progress });
    return Atomics.load(workerData as Int32Array, 0) === 0;
  };
  parentPort?.on("message", ({ method, args, watched }: Request) => {
    if (watched) args.push({ ...(args.pop() as object), onProgress });
    const started = performance.now();
    try {
      const value = methods[method](...args);
      reply({ value, seconds: (performance.now() - started) / 1000 });
    } catch (error) {
      if (!(error instanceof TwoStageError)) throw error;
      reply({ code: error.code, message: error.message });
    }
  });
}
