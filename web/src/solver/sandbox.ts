/**
 * A solver that holds a user's algorithm. It is a worker inside a frame that has no origin and
 * whose policy allows no request, so the code reaches neither the network, the page nor its
 * storage. The code can forge any message, so nothing that comes out is taken as more than data.
 */
import program from "#solver-program";
import { engineBytes } from "#wasm/engine";
import { TwoStageError } from "#wasm/model";
import { errorOf, type Channel, type Guest, type Reply, type Sign } from "./protocol.ts";

/** Seconds that the code may spend on one instance. */
const MOST_SECONDS = 10;
/** A frame whose script the page's policy has blocked says nothing, so it is given this long. */
const GREETING_SECONDS = 5;

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' blob: 'wasm-unsafe-eval'; worker-src blob:";

/** The frame only starts the worker and passes messages on. The user's code never runs in it. */
const RELAY = `onmessage = ({ source, data, ports: [port] }) => {
  if (source !== parent) return;
  onmessage = null;
  const fail = () => port.postMessage({ kind: "blocked" });
  try {
    const worker = new Worker(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
    worker.onerror = fail;
    worker.onmessage = ({ data }) => port.postMessage(data);
    port.onmessage = ({ data }) => worker.postMessage(data);
    port.postMessage({ kind: "outside" });
  } catch {
    fail();
  }
};`;

const FORBIDDEN: Reply = {
  kind: "refusal",
  code: "unsupported",
  message:
    "This page's content security policy forbids the sandbox in which your algorithm runs. " +
    "Its owner can add 'unsafe-inline' and blob: to script-src, and blob: to worker-src. " +
    "Everything else works without it.",
};

const ENDLESS: Reply = {
  kind: "refusal",
  code: "algorithm-failed",
  message: `Your algorithm ran for ${MOST_SECONDS} s without an answer, and was stopped. Does a loop never end?`,
};

/** A copy without the keys by which Lit would take an object for markup. */
function plain(value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof Float64Array) return value;
  if (Array.isArray(value)) return value.map(plain);
  const fields = Object.entries(value).filter(([key]) => !key.startsWith("_$"));
  return Object.fromEntries(fields.map(([key, field]) => [key, plain(field)]));
}

function read(data: unknown): Reply | Sign | undefined {
  try {
    return plain(data) as Reply | Sign | undefined;
  } catch {
    return { kind: "crash", message: "its answer was unreadable" };
  }
}

/** `onLine` takes what the code writes to its console. */
export async function openSandbox(
  code: Omit<Guest, "engine">,
  onLine: (text: string) => void,
): Promise<Channel> {
  const guest: Guest = { ...code, engine: await engineBytes() };
  const { port1: port, port2 } = new MessageChannel();
  const frame = document.createElement("iframe");
  let listener: (reply: Reply) => void;
  let timer: number | undefined;

  function close(): void {
    clearTimeout(timer);
    listener = () => {};
    port.close();
    frame.remove();
  }

  /** Gives this answer, and then has the client drop the channel. */
  function end(reply: Reply): void {
    const told = listener;
    close();
    told(reply);
    told({ kind: "crash", message: "its sandbox was closed" });
  }

  function allow(seconds: number, otherwise: Reply): void {
    clearTimeout(timer);
    timer = window.setTimeout(() => end(otherwise), 1000 * seconds);
  }

  port.onmessage = ({ data }) => {
    const message = read(data);
    switch (message?.kind) {
      case "line":
        return onLine(String(message.text));
      case "inside":
        return allow(MOST_SECONDS, ENDLESS);
      case "outside":
        return clearTimeout(timer);
      case "blocked":
        return end(FORBIDDEN);
      case "progress":
        return listener(message);
      case "answer":
      case "refusal":
      case "crash":
        clearTimeout(timer);
        listener(message);
    }
  };

  const greeting = await new Promise<Reply>((resolve) => {
    listener = resolve;
    frame.onload = () => {
      // As text, so that no bundler rewrites the import.
      const script = `(${program.toString()})().serveSandbox((url) => import(url))`;
      allow(GREETING_SECONDS, FORBIDDEN);
      frame.onload = null;
      frame.contentWindow?.postMessage(script, "*", [port2]);
      port.postMessage(guest);
    };
    try {
      frame.setAttribute("sandbox", "allow-scripts");
      frame.style.setProperty("display", "none", "important");
      frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${RELAY}</script>`;
      document.documentElement.append(frame);
    } catch {
      end(FORBIDDEN);
    }
  });
  if (greeting.kind !== "answer") {
    close();
    if (greeting.kind === "refusal") throw errorOf(greeting);
    throw new TwoStageError("worker-failed", "The sandbox for your algorithm could not start.");
  }
  return {
    send(request, onReply) {
      listener = onReply;
      // A timer that the code has set may keep the worker from ever reading this.
      allow(MOST_SECONDS, ENDLESS);
      port.postMessage(request);
    },
    close,
  };
}
