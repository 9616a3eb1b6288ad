/** What `solve` and `analyze` share: a search that shows its progress and that Ctrl-C ends early. */
import type { Progress } from "../index.ts";
import { EXIT, type Arguments, type OptionTable } from "./command.ts";
import { clearProgress, duration, figure, showProgress, tell } from "./terminal.ts";
import type { Thread } from "./threads.ts";

export const SEARCHING: OptionTable = {
  "time-limit": ["S", "Stop the exact search after S seconds (default: no limit)"],
  gap: ["G", "Stop it at this relative gap, such as 0.01 (default: 0)"],
};

export const searchOptions = (given: Arguments) => ({
  timeLimit: given.number("time-limit"),
  gap: given.number("gap"),
});

export function gapText(value: number, bound: number): string {
  const gap = Math.abs((bound - value) / value);
  return Number.isFinite(gap) ? `, gap ${figure(100 * gap, 3)}%` : "";
}

/** Runs the thread's one call, and closes it. */
export async function watch<T>(
  thread: Thread,
  call: (onProgress: (progress: Omit<Progress, "first">) => void) => Promise<T>,
): Promise<T> {
  let stopping = false;
  const interrupt = () => {
    if (stopping) process.exit(EXIT.signal + 2);
    stopping = true;
    thread.stop();
    tell("Stopping with the best plan so far. Ctrl-C again quits at once.");
  };
  process.on("SIGINT", interrupt);
  try {
    return await call(({ value, bound, nodes, seconds }) =>
      showProgress(
        () =>
          `best ${figure(value, 8)}, bound ${figure(bound, 8)}${gapText(value, bound)}, ` +
          `${nodes} nodes, ${duration(seconds)}`,
      ),
    );
  } finally {
    process.off("SIGINT", interrupt);
    clearProgress();
    thread.close();
  }
}
