/** Replacing a worker costs more than letting a quick call finish, so aborts wait this long. */
const GRACE_MS = 150;

export interface Turn {
  /** Pass it to the solver's calls. */
  signal: AbortSignal;
  /** False once a newer task was asked for. Check it after every await, before showing anything. */
  readonly current: boolean;
}

/**
 * Runs tasks of which only the newest matters, one at a time. A task that is overtaken while it
 * waits never starts; one that is running is aborted, and whatever it throws is dropped.
 */
export class Latest {
  #newest: AbortController | null = null;
  #queue: Promise<unknown> = Promise.resolve();

  run(task: (turn: Turn) => Promise<void>): Promise<void> {
    this.cancel();
    const controller = new AbortController();
    this.#newest = controller;
    const isNewest = () => this.#newest === controller;
    const turn = {
      signal: controller.signal,
      get current() {
        return isNewest();
      },
    };
    const done = this.#queue.then(async () => {
      try {
        if (turn.current) await task(turn);
      } catch (error) {
        if (turn.current) throw error;
      } finally {
        if (turn.current) this.#newest = null;
      }
    });
    this.#queue = done.catch(() => undefined);
    return done;
  }

  cancel(graceMs = GRACE_MS): void {
    const running = this.#newest;
    this.#newest = null;
    if (running && graceMs) setTimeout(() => running.abort(), graceMs);
    else running?.abort();
  }
}

/** The code and message of anything that a solver's call may throw. */
export function describeError(error: unknown): { code: string; message: string } {
  const { code, message } = Object(error) as { code?: unknown; message?: unknown };
  return {
    code: typeof code === "string" ? code : "worker-failed",
    message: typeof message === "string" && message ? message : String(error),
  };
}

/** Whether the solver itself gave out, as opposed to refusing its input. */
export const isSolverFailure = (code: string): boolean =>
  code === "worker-failed" || code === "out-of-memory";
