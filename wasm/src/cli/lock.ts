/** Keeps two runs from writing one result file, as when every task of an array gets the same name. */
import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { TwoStageError } from "../error.ts";
import { fileError } from "./files.ts";

const REFRESH_MS = 10_000;
/** A run on another machine, which cannot be asked, is over once its lock is this old. */
const STALE_MS = 60_000;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/** Who holds the lock, or nothing if it was left by a run that was killed. */
function holder(lock: string): string | undefined {
  const stats = statSync(lock, { throwIfNoEntry: false });
  if (!stats) return undefined;
  const [pid, host] = readFileSync(lock, "utf8").trim().split(" ");
  const held =
    host === hostname()
      ? Number(pid) !== process.pid && isRunning(Number(pid))
      : Date.now() - stats.mtimeMs < STALE_MS;
  if (!held) return undefined;
  return host ? `process ${pid} on ${host}` : "another run";
}

/** Holds the lock until the process ends. */
export function lockFile(path: string): void {
  const lock = `${path}.lock`;
  for (let attempt = 0; ; attempt++) {
    try {
      writeFileSync(lock, `${process.pid} ${hostname()}\n`, { flag: "wx" });
      break;
    } catch (error) {
      const taken = (error as NodeJS.ErrnoException).code === "EEXIST";
      if (!taken || attempt > 2) throw fileError(error, "write", path);
    }
    const other = holder(lock);
    if (other) {
      const advice = `Give each run its own file, or delete ${lock} if that run has ended.`;
      throw new TwoStageError("invalid-file", `${path} is being written by ${other}. ${advice}`);
    }
    rmSync(lock, { force: true });
  }
  process.on("exit", () => rmSync(lock, { force: true }));
  setInterval(() => {
    try {
      utimesSync(lock, new Date(), new Date());
    } catch {
      // Someone has removed it, and the run is worth more than its lock.
    }
  }, REFRESH_MS).unref();
}
