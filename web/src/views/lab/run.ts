/** One study on a pool of workers. It starts from what is kept, and keeps what it adds. */
import {
  acrossCells,
  indicesOf,
  instanceCount,
  outline,
  runPool,
  summarize,
  type CellSummary,
  type Study,
  type Trial,
} from "#wasm/experiment";
import { MAIN_THREAD_TIME_LIMIT, runsOnMainThread, SolverClient } from "../../solver/client.ts";
import { filesOf } from "./files.ts";
import { keep, keptRun, progressOf } from "./kept.ts";

/** Milliseconds between summaries. A summary costs in proportion to the instances, so this grows. */
const summaryPause = (instances: number) => 300 + instances / 40;

const sleep = (ms: number) => new Promise((wake) => setTimeout(wake, ms));

/** The reader's algorithm, where a study has it. */
export interface Entrant {
  code: string;
  /** Makes a solver that knows it. */
  solver: () => SolverClient;
}

export class Run {
  /** As it was asked, but with a time limit where the page allows no workers. */
  study: Study;
  trials: Trial[] = [];
  /** It lags behind `trials` only while running. */
  cells: readonly CellSummary[];
  running = false;
  /** Of running, without the pauses. */
  seconds = 0;
  error?: unknown;
  /** The release that gave the trials. */
  release = TWOSTAGE_VERSION;
  #stopping?: AbortController;
  #lastSpell: Promise<void>;

  constructor(
    readonly asked: Study,
    private readonly onChange: () => void,
    readonly entrant?: Entrant,
  ) {
    this.study = asked;
    this.cells = outline(asked);
    this.#lastSpell = this.#restore();
  }

  get complete(): boolean {
    return this.trials.length === instanceCount(this.study);
  }

  async #restore(): Promise<void> {
    const progress = await progressOf(this.asked);
    this.release = keptRun(this.asked)?.release ?? this.release;
    Object.assign(this, progress);
    this.onChange();
    if (this.trials.length > 0) await this.#spell(0, new AbortController());
  }

  /** Runs the instances that are still missing. */
  start(workers: number): void {
    this.stop();
    const stopping = (this.#stopping = new AbortController());
    this.running = true;
    this.error = undefined;
    this.onChange();
    this.#lastSpell = this.#lastSpell.then(async () => {
      await this.#spell(workers, stopping);
      this.running = this.#stopping !== stopping;
      this.onChange();
    });
  }

  /** Returns whether there was anything to stop. */
  stop(): boolean {
    const going = this.#stopping?.signal.aborted === false;
    this.#stopping?.abort();
    return going;
  }

  async #spell(workers: number, stopping: AbortController): Promise<void> {
    // Summaries have a worker to themselves, so that they never wait for a hard instance.
    const clerk = new SolverClient();
    const measure = (samples: Float64Array[]) => clerk.call("internal.summarize", [samples]);
    try {
      // Only a first call shows whether workers are allowed.
      await measure([]);
      if (runsOnMainThread()) this.study = { ...this.asked, timeLimit: MAIN_THREAD_TIME_LIMIT };
      const allowed = runsOnMainThread() ? Math.min(workers, 1) : workers;
      const work = this.#work(allowed, stopping.signal).then(() => true);
      for (let over = false, summarized = -1; !over;) {
        over = (await Promise.race([work, sleep(summaryPause(this.trials.length))])) === true;
        if (summarized === this.trials.length) continue;
        summarized = this.trials.length;
        this.cells = await summarize(this.study, this.trials, measure);
        this.onChange();
      }
    } catch (error) {
      this.error = error;
    } finally {
      stopping.abort();
      clerk.dispose();
    }
  }

  async #work(workers: number, signal: AbortSignal): Promise<void> {
    if (workers === 0 || this.release !== TWOSTAGE_VERSION) return;
    const { study, trials } = this;
    const done = new Set(trials.map(({ index }) => index));
    const left = indicesOf(study).filter((index) => !done.has(index));
    const pool = Array.from(
      { length: workers },
      () => this.entrant?.solver() ?? new SolverClient(),
    );
    const files = filesOf(study);
    const runners = pool.map(
      (solver) => (batch: number[]) =>
        solver.call(
          "internal.runTrials",
          [study, batch, files && batch.map((index) => files[index])],
          { signal },
        ),
    );
    const origin = performance.now() - 1000 * this.seconds;
    try {
      await runPool(acrossCells(study, left), runners, (batch) => {
        if (signal.aborted) return;
        trials.push(...batch);
        this.seconds = (performance.now() - origin) / 1000;
        keep(this.asked, { study, trials: batch, seconds: this.seconds }, this.entrant?.code);
        this.onChange();
      });
    } catch (error) {
      if (!signal.aborted) this.error = error;
    } finally {
      for (const solver of pool) solver.dispose();
    }
  }
}
