/** Reading and writing files, with the system's errors put into words. */
import { accessSync, constants, createReadStream, realpathSync, renameSync } from "node:fs";
import { chmodSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { TwoStageError } from "../error.ts";
import { tooLarge } from "../formats/limits.ts";
import { tell } from "./terminal.ts";

/** The causes that lie with the machine, and not with what was asked. */
const MACHINE_FAULTS = ["ENOSPC", "EDQUOT", "EFBIG", "EIO", "EMFILE", "ENFILE"];

export const nameOf = (path: string) => (path === "-" ? "standard input" : path);

export function fileError(error: unknown, verb: "read" | "write", path: string): unknown {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined || code === undefined) return error;
  const cause = code === "EISDIR" ? "it is a folder" : getSystemErrorMap().get(errno)?.[1];
  const kind = MACHINE_FAULTS.includes(code) ? "system" : "invalid-file";
  return new TwoStageError(kind, `Cannot ${verb} ${path}: ${cause ?? code}.`);
}

/** A reader's message with the API's options as the command's. `flags` has those whose names differ. */
const withFlags = (message: string, flags: Record<string, string>) =>
  message
    .replace(/the option "(\w+)"/g, (_, name: string) => `--${flags[name] ?? name}`)
    .replace(/\bset --header to true/g, "add --header yes")
    .replace(
      /\bset (--\w+) to "([\w-]+)"(?: and (--\w+) to "([\w-]+)")?/g,
      (_, ...pairs: string[]) => ["add", ...pairs.slice(0, 4)].filter(Boolean).join(" "),
    );

/** Runs a reader of this file, whose warnings and errors then begin with the file's name. */
export async function readingFrom<T extends { warnings: string[] }>(
  path: string,
  read: () => T | Promise<T>,
  flags: Record<string, string> = {},
): Promise<T> {
  try {
    const result = await read();
    for (const warning of result.warnings)
      tell(`warning: ${nameOf(path)}: ${withFlags(warning, flags)}`);
    return result;
  } catch (error) {
    if (!(error instanceof TwoStageError)) throw error;
    throw new TwoStageError(error.code, `${nameOf(path)}: ${withFlags(error.message, flags)}`);
  }
}

/** A file, or standard input for "-". It stops reading at the limit. */
export async function readBytes(path: string, limit: number): Promise<Uint8Array> {
  if (path === "-" && process.stdin.isTTY) tell("Reading standard input. End it with Ctrl-D.");
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    // In one piece if its size is known, since joining pieces holds it twice.
    const stats = path === "-" ? undefined : statSync(path);
    if (stats?.isFile() && stats.size > 0 && stats.size <= limit) return readFileSync(path);
    const stream =
      path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 1 << 20 });
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > limit) {
        throw tooLarge(`${nameOf(path)} is larger than the limit of ${limit / 2 ** 20} MB.`);
      }
      chunks.push(chunk);
    }
  } catch (error) {
    throw fileError(error, "read", nameOf(path));
  }
  return Buffer.concat(chunks);
}

/** Writes the whole file or leaves it as it was. */
export function replaceFile(path: string, text: string): void {
  let draft: string | undefined;
  try {
    const before = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced.
    if (before && !before.isFile()) return writeFileSync(path, text);
    if (before) accessSync(path, constants.W_OK);
    const target = before ? realpathSync(path) : path;
    draft = `${target}.${process.pid}.tmp`;
    writeFileSync(draft, text, { flush: true });
    if (before) chmodSync(draft, before.mode);
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw fileError(error, "write", path);
  }
}

/** To the file, or to standard output if there is none or it is "-". */
export function writeOutput(path: string | undefined, text: string): void {
  if (path === undefined || path === "-") process.stdout.write(text);
  else replaceFile(path, text);
}
