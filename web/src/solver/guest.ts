/** A user's code inside the sandbox's worker: loading it, its console, and the signs of its life. */
import { lineIn, TwoStageError, type Solver } from "#wasm/solver";
import type { Guest, Importer, Request, Sign } from "./protocol.ts";

/** Of the console, in one request. */
const MOST_LINES = 201;
const LONGEST_LINE = 2000;
/** A search for a worst case calls the code too often to report each call. */
const SIGN_EVERY_MS = 200;

const tell = (sign: Sign) => postMessage(sign);

const urlOf = (text: string) => URL.createObjectURL(new Blob([text], { type: "text/javascript" }));

function written(value: unknown): string {
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  try {
    return JSON.stringify(value, (_, part: unknown) => {
      if (typeof part === "number" && !Number.isFinite(part)) return String(part);
      const listed = part instanceof Set || part instanceof Map || ArrayBuffer.isView(part);
      return listed ? Array.from(part as Iterable<unknown>) : part;
    });
  } catch {
    return "[an object that cannot be written]";
  }
}

/** Chromium's `import` does not tell it, but a worker's error does. Nothing of the text runs. */
function lineOfSyntaxError(source: string): Promise<number | undefined> {
  const script = source.replace(/^([ \t]*)export( +default)?\b/gm, (_, indent: string, value) =>
    value ? `${indent};0,` : indent,
  );
  return new Promise<number | undefined>((resolve) => {
    const worker = new Worker(urlOf(`"use strict";throw 0;${script}`));
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      resolve(event.message?.includes("SyntaxError") ? event.lineno : undefined);
    };
  }).catch(() => undefined);
}

async function lineOf(error: unknown, url: string, source: string): Promise<number | undefined> {
  const line = lineIn(error, url);
  if (line || !(error instanceof SyntaxError)) return line;
  const { lineNumber, line: webKits } = error as { lineNumber?: number; line?: number };
  return lineNumber ?? webKits ?? lineOfSyntaxError(source);
}

/** Registers the code's algorithm. Returns what is to be called before each request. */
export async function admit(solver: Solver, { name, source }: Guest, load: Importer) {
  let lines = 0;
  let searching = false;
  let signed = -Infinity;

  const log = (...values: unknown[]) => {
    if (lines++ >= MOST_LINES) return;
    tell({ kind: "line", text: values.map(written).join(" ").slice(0, LONGEST_LINE) });
  };
  Object.assign(console, { log, info: log, warn: log, error: log, debug: log, table: log });
  self.addEventListener("error", (event) => {
    event.preventDefault();
    log(event.message);
  });
  self.addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    log(event.reason);
  });

  const url = urlOf(source);
  // What fails on a module of ours is the page's policy, and no fault of the code.
  await load(urlOf("")).catch(() => tell({ kind: "blocked" }));
  tell({ kind: "inside" });
  const { default: algorithm } = await load(url).catch(async (error: unknown) => {
    const line = await lineOf(error, url, source);
    const message = `${name}${line ? `, line ${line}` : ""}: ${written(error)}`;
    throw Object.assign(new TwoStageError("algorithm-failed", message), { fault: { line } });
  });

  const watched = (...args: unknown[]): unknown => {
    if (!searching || performance.now() > signed + SIGN_EVERY_MS) {
      signed = performance.now();
      tell({ kind: "inside" });
    }
    try {
      return (algorithm as (...args: unknown[]) => unknown)(...args);
    } finally {
      if (!searching) tell({ kind: "outside" });
    }
  };
  solver.internal.register(name, typeof algorithm === "function" ? watched : algorithm, url);

  return ({ method }: Request) => {
    [lines, signed, searching] = [0, -Infinity, method === "worstCase"];
    tell({ kind: "outside" });
  };
}
