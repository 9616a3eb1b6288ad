/** Solvers in threads of their own, which leaves the main thread free to hear Ctrl-C. */
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { faultOf, failure, type Fault } from "../algorithms/fault.ts";
import { TwoStageError } from "../error.ts";
import { load, type DrawOptions, type Instance, type ParseOptions, type Solver } from "../index.ts";
import { bookingsOf, firstStageOf, leftOut, type NamedGraph } from "../plans/apply.ts";
import type { SavedPlan } from "../plans/read.ts";
import type { EvaluateOptions, Result } from "../types.ts";
import { importCode, type Code } from "./code.ts";

/** All of an instance but its graph. */
export interface Summary extends Omit<Instance, "edges" | "vertices"> {
  edgeCount: number;
  /** What was understood of a sheet. */
  understood?: string;
}

/** From this many edges, it is worth waiting for their objects' memory to be freed. */
const MANY_EDGES = 500_000;

function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  (runInNewContext("gc") as () => void)();
}

/** A thread keeps the instance that it reads, packed, since a large one would not fit twice. */
function methodsOf(solver: Solver) {
  let kept: Instance;
  let graph: NamedGraph;
  return {
    ...solver.internal,
    async loadCode(code: Code): Promise<void> {
      solver.internal.register(code.name, await importCode(code), code.url);
    },
    open(
      bytes: Uint8Array,
      options: ParseOptions,
      whole: boolean,
    ): { summary: Summary; warnings: string[] } {
      if (whole) {
        const { instance, warnings } = solver.parse(bytes, options);
        const { edges, vertices, ...rest } = (kept = instance);
        graph = instance;
        return { summary: { ...rest, edgeCount: edges.length }, warnings };
      }
      const { warnings, ...read } = solver.internal.parseSealed(bytes, options);
      kept = read.standIn;
      graph = read.graph;
      const edgeCount = graph.edges.length;
      if (edgeCount >= MANY_EDGES) collectGarbage();
      solver.internal.validate(kept);
      return { summary: { ...kept, edgeCount, understood: read.understood }, warnings };
    },
    edgeNames: (stages: number[][]) =>
      stages.map((edges) =>
        edges.map((edge) => graph.edges.at(edge)!).map(({ u, v }) => `${u}–${v}`),
      ),
    bookings: (first: number[]) => bookingsOf(graph, first),
    firstStageOf: (plan: SavedPlan) => firstStageOf(graph, plan),
    leftOut: (first: number[], second: number[][]) =>
      second.map((added, s) =>
        leftOut(graph, [...first, ...added], s).map(({ id, empty, capacity }) =>
          capacity > 1 ? `${id} (${empty} of ${capacity} places)` : id,
        ),
      ),
    evaluate: (first: number[], options: EvaluateOptions) => solver.evaluate(kept, first, options),
    solve: (options: Parameters<Solver["internal"]["solve"]>[1]) =>
      solver.internal.solve(kept, options),
    draw: (result: Result | null, options: DrawOptions) =>
      solver.internal.drawTelling(kept, result, options),
    keep: (instance: Instance) => void (kept = instance),
    worstCase: solver.worstCase,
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
  | { progress: unknown }
  | { value: unknown; seconds: number }
  | { code: string; message: string; fault?: Fault };

/** Takes one call at a time. */
export class Thread {
  /** How long the solver took over the last call. */
  seconds = 0;
  readonly #stopping = new Int32Array(new SharedArrayBuffer(4));
  readonly #worker = new Worker(new URL(import.meta.url), { workerData: this.#stopping });
  #listener: (reply: Reply) => void = () => {};
  #closed = false;

  constructor() {
    this.#worker.on("message", (reply: Reply) => this.#listener(reply));
    this.#worker.on("error", ({ message }) =>
      this.#listener({ code: "system", message: `The solver stopped: ${message}` }),
    );
    this.#worker.on("exit", () => {
      if (!this.#closed)
        this.#listener({ code: "system", message: "The solver's thread was ended." });
    });
  }

  call<M extends keyof Methods, P>(
    method: M,
    args: Parameters<Methods[M]>,
    onProgress?: (progress: P) => void,
  ): Promise<Awaited<ReturnType<Methods[M]>>> {
    return new Promise((resolve, reject) => {
      this.#listener = (reply) => {
        if ("progress" in reply) return onProgress?.(reply.progress as P);
        if ("code" in reply) {
          const { code, message, fault } = reply;
          return reject(fault ? failure(message, fault) : new TwoStageError(code, message));
        }
        this.seconds = reply.seconds;
        resolve(reply.value as Awaited<ReturnType<Methods[M]>>);
      };
      // Bytes that have a buffer to themselves are moved, and not copied.
      const owned = (args as unknown[]).flatMap((it) =>
        it instanceof Uint8Array && it.length === it.buffer.byteLength
          ? [it.buffer as ArrayBuffer]
          : [],
      );
      this.#worker.postMessage({ method, args, watched: !!onProgress } satisfies Request, owned);
    });
  }

  /** Whether `stop` has been called. */
  get stopped(): boolean {
    return Atomics.load(this.#stopping, 0) === 1;
  }

  /** Asks the watched call, and every later one, to end with the best that it has. */
  stop(): void {
    Atomics.store(this.#stopping, 0, 1);
  }

  close(): void {
    this.#closed = true;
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
  const answer = async ({ method, args, watched }: Request) => {
    if (watched) args.push({ ...(args.pop() as object), onProgress });
    const started = performance.now();
    try {
      const value = await methods[method](...args);
      reply({ value, seconds: (performance.now() - started) / 1000 });
    } catch (error) {
      if (!(error instanceof TwoStageError)) throw error;
      reply({ code: error.code, message: error.message, fault: faultOf(error) });
    }
  };
  parentPort?.on("message", (request: Request) => void answer(request));
}
