/** Starts a solver: in a worker where the page allows one, else on the main thread. */
import program from "#solver-program";
import { compileEngine } from "#wasm/engine";
import { argumentPacker, buffersIn, unpackAnswer } from "./transfer.ts";
import type { Channel, Reply } from "./protocol.ts";

/** Seconds that a search may hold the main thread. */
export const MAIN_THREAD_TIME_LIMIT = 0.25;

let workerUrl: string | undefined;
let workers: "untried" | "work" | "forbidden" = "untried";

/** Whether solvers have had to fall back to the main thread. */
export function runsOnMainThread(): boolean {
  return workers === "forbidden";
}

export async function openChannel(): Promise<Channel> {
  const module = await compileEngine();
  if (workers !== "forbidden") {
    try {
      const channel = await openWorker(module);
      workers = "work";
      return channel;
    } catch (error) {
      // Once a worker has run here, a failure to start one is no policy but a fault to report.
      if (workers === "work") throw error;
      workers = "forbidden";
    }
  }
  return openMainThread(module);
}

async function openWorker(module: WebAssembly.Module): Promise<Channel> {
  // A Blob has the page's own origin, so this works wherever the script itself came from.
  workerUrl ??= URL.createObjectURL(
    new Blob([`(${program.toString()})().serveWorker()`], { type: "text/javascript" }),
  );
  const name = `twostage ${crypto.getRandomValues(new Uint32Array(2)).join("")}`;
  const worker = new Worker(workerUrl, { name });
  let listener: (reply: Reply) => void;
  worker.onmessage = ({ data }: MessageEvent<Reply>) => listener(data);
  worker.onmessageerror = () => listener({ kind: "crash", message: "its answer was unreadable" });
  worker.onerror = (event) => {
    event.preventDefault();
    listener({ kind: "crash", message: event.message || "its worker stopped" });
  };

  const post = (
    message: unknown,
    onReply: (reply: Reply) => void,
    transfer: Transferable[] = [],
  ) => {
    listener = onReply;
    try {
      worker.postMessage(message, transfer);
    } catch (error) {
      onReply({ kind: "crash", message: String(error) });
    }
  };

  const greeting = await new Promise<Reply>((resolve) => post(module, resolve));
  if ("message" in greeting) {
    worker.terminate();
    throw new Error(greeting.message);
  }
  if (greeting.kind === "answer" && greeting.value) {
    // The worker holds this lock, so it is granted only once the worker has ended.
    navigator.locks
      .request(name, () => listener({ kind: "crash", message: "the browser ended its worker" }))
      .catch(() => {});
  }
  const pack = argumentPacker();
  return {
    send(request, onReply) {
      const args = request.args.map(pack);
      const unpacking = (reply: Reply) =>
        onReply(reply.kind === "answer" ? { ...reply, value: unpackAnswer(reply.value) } : reply);
      post({ ...request, args }, unpacking, buffersIn(args));
    },
    close() {
      listener = () => {};
      worker.terminate();
    },
  };
}

async function openMainThread(module: WebAssembly.Module): Promise<Channel> {
  const send = await program().start(module);
  let timer: number | undefined;
  return {
    // A task of its own lets the page paint and take input between calls.
    send(request, onReply) {
      timer = window.setTimeout(() =>
        send({ ...request, timeCap: MAIN_THREAD_TIME_LIMIT }, onReply),
      );
    },
    close: () => clearTimeout(timer),
  };
}
