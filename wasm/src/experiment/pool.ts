/** Spreads instances over workers. Which worker runs an instance changes nothing in its trial. */
import type { Trial } from "./study.ts";

/** A worker's `runTrials`: it answers with the trials of the first few indices, at least one. */
export type Runner = (indices: number[]) => Promise<Trial[]>;

/**
 * Runs the instances in about the order given, and reports each batch as it finishes. Rejects at
 * the first failure, after which it starts and reports nothing more.
 */
export function runPool(
  indices: readonly number[],
  runners: readonly Runner[],
  onTrials: (trials: Trial[]) => void,
): Promise<void> {
  const waiting = [...indices].reverse();
  const idle = runners.map((run) => ({ run, appetite: 1 }));
  let failed = false;

  return new Promise((resolve, reject) => {
    async function employ(worker: (typeof idle)[number]): Promise<void> {
      const fair = Math.ceil(waiting.length / runners.length);
      const batch = waiting.splice(-Math.min(worker.appetite, fair)).reverse();
      const trials = await worker.run(batch);
      if (failed) return;
      waiting.push(...batch.slice(trials.length).reverse());
      onTrials(trials);
      worker.appetite = 2 * trials.length;
      idle.push(worker);
      dispatch();
    }

    function dispatch(): void {
      while (waiting.length > 0 && idle.length > 0) {
        employ(idle.pop()!).catch((error: unknown) => {
          failed = true;
          reject(error);
        });
      }
      if (idle.length === runners.length) resolve();
    }

    dispatch();
  });
}
