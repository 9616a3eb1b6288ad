/** Solvers in threads of their own, which leaves the main thread free to hear Ctrl-C. */
import { parentPort, Worker, workerData } from "node:worker_threads";
import { TwoStageError } from "../error.ts";
import { load, type Instance, type ParseOptions, type Solver } from "../index.ts";

/** All of an instance but its graph. */
export interface Summary extends Omit<Instance, "edges" | "vertices"> {
  edgeCount: number;
}

/** A thread keeps the instance that it reads, since a copy of a large one would double its memory. */
function methodsOf(solver: Solver) {
  let kept: Instance;
  return {
    ...solver.internal,
    open(bytes: Uint8Array, options: ParseOptions): { summary: Summary; warnings: string[] } {
      const { instance, warnings } = solver.parse(bytes, options);
      const { edges, vertices, ...rest } = instance;
      kept = instance;
      return { summary: { ...rest, edgeCount: edges.length }, warnings };
    },
    edgeNames: (stages: number[][]) =>
      stages.map((edges) => edges.map((at) => `${kept.edges[at].u}–${kept.edges[at].v}`)),
    solve: (options: Parameters<Solver["solve"]>[1]) => solver.solve(kept, options),
    analyze: (options: Parameters<Solver["analyze"]>[1]) => solver.analyze(kept, options),
    assess: (first: number[], options: Parameters<Solver["assess"]>[2]) =>
      solver.assess(kept, first, options),
  };
}

type Methods = ReturnType<typeof methodsOf>;

interface Request {
  method: keyof Methods;
  args: unknown[];
  /** Whether the last argument is options that take `onProgress`. */
  watched: boolean;
}

type Reply =
  { progress: unknown } | { value: unknown; seconds: number } | { code: string; message: string };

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

  call<M extends keyof Methods, P>(
    method: M,
    args: Parameters<Methods[M]>,
    onProgress?: (progress: P) => void,
  ): Promise<ReturnType<Methods[M]>> {
    return new Promise((resolve, reject) => {
      this.#listener = (reply) => {
        if ("progress" in reply) return onProgress?.(reply.progress as P);
        if ("code" in reply) return reject(new TwoStageError(reply.code, reply.message));
        this.seconds = reply.seconds;
        resolve(reply.value as ReturnType<Methods[M]>);
      };
      Atomics.store(this.#stopping, 0, 0);
      this.#worker.postMessage({ method, args, watched: !!onProgress } satisfies Request);
    });
  }

  readonly open = (bytes: Uint8Array, options: ParseOptions) => this.call("open", [bytes, options]);

  /** Whether `stop` was called during this call. */
  get stopped(): boolean {
    return Atomics.load(this.#stopping, 0) === 1;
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
  const methods = methodsOf(await load()) as Record<string, (...args: unknown[]) => unknown>;
  const reply = (message: Reply) => parentPort?.postMessage(message);
  const onProgress = ({ first, ...progress }: { first?: unknown }) => {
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
