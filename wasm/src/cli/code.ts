/** `--code`: a user's module, read once and run in each of the solver's threads. */
import { spawnSync } from "node:child_process";
import { Console } from "node:console";
import { writeSync } from "node:fs";
import { basename, extname } from "node:path";
import { Writable } from "node:stream";
import { pathToFileURL } from "node:url";
import { lineIn } from "../algorithms/fault.ts";
import { TwoStageError } from "../error.ts";
import type { Algorithm } from "../index.ts";
import { usageError, type Arguments, type OptionTable } from "./command.ts";
import { readBytes } from "./files.ts";

const MOST_BYTES = 2 ** 24;

export const CODE: OptionTable = {
  code: ["FILE", "Your own algorithm: a JavaScript module, which runs with your rights"],
};

export interface Code {
  /** What the solver knows it by. */
  name: string;
  path: string;
  url: string;
  source: string;
}

/** What a thread that has loaded it calls the code, and so takes in an algorithm's place. */
export const codeName = ({ texts }: Arguments) =>
  texts.code === undefined ? undefined : (basename(texts.code) as Algorithm);

export async function readCode(
  given: Arguments,
  naming?: "without extension",
): Promise<Code | undefined> {
  const path = given.texts.code;
  if (path === undefined) return undefined;
  if (given.has("algorithm")) throw usageError("--code takes the place of --algorithm.");
  const source = new TextDecoder().decode(await readBytes(path, MOST_BYTES));
  const name = basename(path, naming && extname(path));
  return { name, path, url: pathToFileURL(path).href, source };
}

/** Standard output is for results, and a thread's own stream loses its last lines when it ends. */
function logToStandardError(): void {
  const stream = new Writable({
    write(bytes: Buffer, _, done) {
      for (let at = 0; at < bytes.length;) {
        try {
          at += writeSync(2, bytes, at);
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== "EAGAIN") break;
        }
      }
      done();
    },
  });
  globalThis.console = new Console(stream);
}

/** An error from `import` does not tell it. */
function lineOfSyntaxError(source: string): number | undefined {
  const check = ["--check", "--input-type=module"];
  const { stderr } = spawnSync(process.execPath, check, { input: source, encoding: "utf8" });
  return Number(/\[stdin\]:(\d+)/.exec(stderr)?.[1]) || undefined;
}

async function importModule({ url, source }: Code): Promise<{ default?: unknown }> {
  try {
    // As text it is a module whatever its extension, and whatever package it lies in.
    const text = encodeURIComponent(`${source}\n//# sourceURL=${url}`);
    return await import(`data:text/javascript,${text}`);
  } catch (error) {
    // Only a file can import its neighbours.
    const { code = "" } = (error ?? {}) as NodeJS.ErrnoException;
    if (!/^ERR_(UNSUPPORTED_RESOLVE_REQUEST|INVALID_URL)/.test(code)) throw error;
    return import(url);
  }
}

/** The module's default export. From here on, this thread's `console` writes to standard error. */
export async function importCode(code: Code): Promise<unknown> {
  logToStandardError();
  try {
    return (await importModule(code)).default;
  } catch (error) {
    const line =
      lineIn(error, code.url) ??
      (error instanceof SyntaxError ? lineOfSyntaxError(code.source) : undefined);
    const place = line ? `${code.path}, line ${line}` : code.path;
    throw new TwoStageError("algorithm-failed", `${place}: ${String(error)}`);
  }
}
