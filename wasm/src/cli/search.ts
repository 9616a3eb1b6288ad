/** What `solve`, `analyze` and `assess` share: work that shows its progress, and that Ctrl-C ends early. */
import type { ParseOptions, Progress } from "../index.ts";
import { readCode } from "./code.ts";
import { EXIT, type Arguments, type OptionTable } from "./command.ts";
import { readingOptions, readWith } from "./instances.ts";
import { clearProgress, duration, figure, interactive, showProgress, tell } from "./terminal.ts";
import { Thread, type Summary } from "./threads.ts";

/** Work that lasts this long says how to end it. */
const HINT_MS = 1500;

export const SEARCHING: OptionTable = {
  "time-limit": ["S", "Stop after S seconds with the best so far (default: no limit)"],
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

export function showSearch({ value, bound, nodes, seconds }: Omit<Progress, "first">): void {
  showProgress(() => {
    const best = Number.isFinite(value) ? `best ${figure(value, 8)}` : "no plan yet";
    const limit = Number.isFinite(bound) ? `, bound ${figure(bound, 8)}` : "";
    return `${best}${limit}${gapText(value, bound)}, ${nodes} nodes, ${duration(seconds)}`;
  });
}

interface Opening {
  options?: ParseOptions;
  /** The flags of those reading options that this command has under another name. */
  flags?: Record<string, string>;
  /** Whether the work reads the edges themselves, as a user's algorithm does. */
  whole?: boolean;
}

/** Reads the file in a thread, runs `work` with it, and closes it. */
export async function withFile<T>(
  path: string,
  given: Arguments,
  work: (thread: Thread, summary: Summary) => Promise<T>,
  { options = readingOptions(given), flags, whole = given.has("code") }: Opening = {},
): Promise<T> {
  const code = await readCode(given);
  const thread = new Thread();
  try {
    if (code) await thread.call("loadCode", [code]);
    const open = (bytes: Uint8Array, options: ParseOptions) =>
      thread.call("open", [bytes, options, whole]);
    return await work(thread, (await readWith(open, path, options, flags)).summary);
  } finally {
    thread.close();
  }
}

/** Waits for a watched call of the thread. `kept` is what it gives when Ctrl-C ends it. */
export async function watch<T>(
  thread: Thread,
  call: Promise<T>,
  kept = "the best plan",
): Promise<T> {
  const interrupt = () => {
    if (thread.stopped) process.exit(EXIT.signal + 2);
    thread.stop();
    tell(`Stopping with ${kept} so far. Ctrl-C again quits at once.`);
  };
  const hint = setTimeout(() => {
    if (interactive && !thread.stopped) tell(`Ctrl-C stops here and keeps ${kept} so far.`);
  }, HINT_MS);
  process.on("SIGINT", interrupt);
  try {
    return await call;
  } finally {
    process.off("SIGINT", interrupt);
    clearTimeout(hint);
    clearProgress();
  }
}
