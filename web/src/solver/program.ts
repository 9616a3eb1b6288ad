/**
 * The solver's side of the protocol. It is bundled apart from the page, into one function that
 * stands once in the built file: a worker runs its text, and the fallback calls it.
 */
import { createSolver, faultOf, TwoStageError, type Solver } from "#wasm/solver";
import { admit } from "./guest.ts";
import { argumentUnpacker, packAnswer } from "./transfer.ts";
import type { Channel, Guest, Importer, Reply, Request } from "./protocol.ts";

type Options = { timeLimit?: number; onProgress?: (progress: unknown) => void };
type Callable = Record<string, (...args: unknown[]) => unknown>;

/**
 * The calls that always take a time limit, and the place of their options, which may be left out.
 * Any other call that reports progress or has a time limit is given its options last.
 */
const SEARCHES: Partial<Record<string, number>> = {
  solve: 1,
  "internal.solve": 1,
  analyze: 1,
  assess: 2,
};

export async function start(module: WebAssembly.Module): Promise<Channel["send"]> {
  return answering(await createSolver(module));
}

function answering(solver: Solver): Channel["send"] {
  return (request, reply) => {
    const started = performance.now();
    invoke(solver, request, reply)
      .then((value) =>
        reply({ kind: "answer", value, seconds: (performance.now() - started) / 1e3 }),
      )
      .catch((error: unknown) => reply(failure(error)));
  };
}

/** The first message is the compiled module, and each later one a request. */
export function serveWorker(): void {
  const reply = (message: Reply) =>
    postMessage(
      message.kind === "answer" ? { ...message, value: packAnswer(message.value) } : message,
    );
  const unpack = argumentUnpacker();
  self.onmessageerror = () => reply({ kind: "crash", message: "a message could not be read" });
  self.onmessage = ({ data: module }: MessageEvent<WebAssembly.Module>) => {
    Promise.all([start(module), holdLock(self.name)]).then(
      ([send, locked]) => {
        self.onmessage = ({ data }: MessageEvent<Request>) =>
          send({ ...data, args: data.args.map(unpack) }, reply);
        reply({ kind: "answer", value: locked, seconds: 0 });
      },
      (error: unknown) => reply(failure(error)),
    );
  };
}

/** As `serveWorker`, but the first message brings a user's algorithm; see sandbox.ts. */
export function serveSandbox(load: Importer): void {
  const reply = (message: Reply) => postMessage(message);
  async function open(guest: Guest): Promise<void> {
    const solver = await createSolver(await WebAssembly.compile(guest.engine));
    const [prepare, send] = [await admit(solver, guest, load), answering(solver)];
    self.onmessage = ({ data }: MessageEvent<Request>) => {
      prepare(data);
      send(data, reply);
    };
    reply({ kind: "answer", value: null, seconds: 0 });
  }
  self.onmessage = ({ data }: MessageEvent<Guest>) =>
    void open(data).catch((error: unknown) => reply(failure(error)));
}

/** Holds a lock for the worker's life, so that the page can tell when that ends without a word. */
function holdLock(name: string): Promise<boolean> {
  return new Promise<boolean>((resolve, reject) => {
    navigator.locks.request(name, () => new Promise(() => resolve(true))).catch(reject);
  }).catch(() => false); // Plain HTTP and sandboxed frames have no locks.
}

async function invoke(solver: Solver, request: Request, reply: (reply: Reply) => void) {
  const { method, wantsProgress, timeCap } = request;
  const args = [...request.args];
  const searches = method in SEARCHES;
  const optionsAt = SEARCHES[method] ?? args.length - 1;
  const options = args[optionsAt] as Options | undefined;

  const added: Options = {};
  if (wantsProgress) added.onProgress = (progress) => reply({ kind: "progress", progress });
  if (timeCap !== undefined && (searches || options?.timeLimit !== undefined)) {
    added.timeLimit = Math.min(options?.timeLimit ?? timeCap, timeCap);
  }
  if (Object.keys(added).length > 0) args[optionsAt] = { ...options, ...added };

  const name = method.replace(/^internal\./, "");
  const owner = (name === method ? solver : solver.internal) as unknown as Callable;
  return await owner[name](...args);
}

function failure(error: unknown): Reply {
  if (error instanceof TwoStageError) {
    return { kind: "refusal", code: error.code, message: error.message, fault: faultOf(error) };
  }
  return { kind: "crash", message: error instanceof Error ? error.message : String(error) };
}
