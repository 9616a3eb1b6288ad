/** What every build and test script needs: the project's root and a way to run programs. */
import { AsyncLocalStorage } from "node:async_hooks";
import { spawn } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { constants, setPriority } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = resolve(fileURLToPath(new URL("../..", import.meta.url)));

/** @type {AsyncLocalStorage<string[]>} */
const backgroundLog = new AsyncLocalStorage();

/**
 * The programs that `task` runs get only the processor time that others leave, and write to `log`.
 * @param {string[]} log
 * @param {() => Promise<unknown>} task
 */
export const inBackground = (log, task) => backgroundLog.run(log, task);

/**
 * Runs a program in the project's root, and rejects unless it succeeds.
 * Its output goes to standard error, which keeps ours clean for pipes.
 * With "failure", it is shown only if the program fails.
 * @param {string} program
 * @param {string[]} args
 * @param {{ env?: NodeJS.ProcessEnv, show?: "always" | "failure" | "never" }} [options]
 * @returns {Promise<void>}
 */
export function run(program, args, { env, show = "always" } = {}) {
  const log = backgroundLog.getStore();
  return new Promise((succeed, fail) => {
    const child = spawn(program, args, {
      cwd: root,
      env: { ...process.env, ...env },
      stdio: show === "always" && !log ? ["inherit", 2, 2] : ["ignore", "pipe", "pipe"],
    });
    if (log && child.pid) setPriority(child.pid, constants.priority.PRIORITY_LOW);
    let output = "";
    child.stdout?.on("data", (text) => (output += text));
    child.stderr?.on("data", (text) => (output += text));
    child.on("error", fail);
    child.on("close", (status) => {
      if (show === "always" || (show === "failure" && status !== 0)) {
        if (log) log.push(output);
        else process.stderr.write(output);
      }
      if (status === 0) return succeed();
      fail(new Error(`${[program, ...args.slice(0, 3)].join(" ")} failed.`));
    });
  });
}

/**
 * The full path of the first of these programs that is on PATH.
 * @param {...string} names
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/**
 * Calls `main` if the module at `url` is the script that Node was started with, and turns its
 * failure into one line and an exit status.
 * @param {string} url
 * @param {() => Promise<unknown>} main
 */
export async function whenMain(url, main) {
  if (!process.argv[1] || realpathSync(process.argv[1]) !== fileURLToPath(url)) return;
  try {
    await main();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
