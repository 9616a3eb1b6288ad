/** One search for an instance on which an algorithm does badly. */
import type { Algorithm, Problem, WorstCase, WorstCaseProgress } from "#wasm/model";
import { runsOnMainThread, SolverClient } from "../../solver/client.ts";
import { OWN } from "../../state/own.ts";
import type { Store } from "../../state/store.ts";

export interface Quarry {
  algorithm: Algorithm | "own";
  alpha?: number;
  /** The reader's, as it stood when the search began. */
  code?: string;
  problem: Problem;
  scenarios: number;
  seed: number;
}

/** Ours end by themselves well before their limit. The reader's may be of any speed. */
const MOST_SECONDS = { ours: 120, own: 20 };

/** The search reports every step down, and a chart for each would leave no time for Stop. */
const SHOW_EVERY_MS = 250;

export class Hunt {
  status: "searching" | "finished" | "out of time" | "stopped" | "failed" = "searching";
  worst?: WorstCase;
  tries = 0;
  /** Each new lowest ratio, and after how many tries it was met. */
  readonly falls: { tries: number; ratio: number }[] = [];
  /** For the reader's algorithm it is that of Apx, which is the one to beat. */
  guarantee: number | null = null;
  error?: unknown;
  readonly #solver: SolverClient;
  #due = false;

  constructor(
    readonly quarry: Quarry,
    store: Store,
    private readonly onChange: () => void,
  ) {
    this.#solver = quarry.algorithm === "own" ? store.own.solver() : new SolverClient();
    void this.#search(store.quickSolver);
  }

  /** Keeps the worst instance so far. */
  stop(): void {
    this.#end("stopped");
  }

  #end(status: Hunt["status"]): void {
    if (this.status !== "searching") return;
    this.status = status;
    this.#solver.dispose();
    this.onChange();
  }

  async #search(helper: SolverClient): Promise<void> {
    const { algorithm, alpha, problem, scenarios, seed } = this.quarry;
    const own = algorithm === "own";
    const timeLimit = MOST_SECONDS[own ? "own" : "ours"];
    try {
      // Its degree is above the number of scenarios, so that number alone sets the guarantee.
      const dense = await helper.call("generate", [
        { family: "costs", size: scenarios + 1, problem, sense: "max", scenarios },
      ]);
      const plan = await helper.call("solve", [dense, { algorithm: own ? "apx" : algorithm }]);
      this.guarantee = plan.guarantee;
      if (this.status !== "searching") return;

      let late = false;
      const options = { alpha, problem, scenarios, seed, timeLimit };
      const worst = await this.#solver.call(
        "worstCase",
        [{ ...options, algorithm: own ? OWN : algorithm }],
        {
          onProgress: (progress: WorstCaseProgress) => this.#note(progress, progress.tries),
          onTime: (seconds) => (late = seconds >= timeLimit || (!own && runsOnMainThread())),
        },
      );
      this.#note(worst, this.tries);
      this.#end(late ? "out of time" : "finished");
    } catch (error) {
      if (this.status === "searching") this.error = error;
      this.#end("failed");
    }
  }

  #note({ instance, ratio }: WorstCase, tries: number): void {
    if (ratio !== this.worst?.ratio) this.falls.push({ tries, ratio });
    [this.worst, this.tries] = [{ instance, ratio }, tries];
    if (this.#due) return;
    this.#due = true;
    setTimeout(() => {
      this.#due = false;
      this.onChange();
    }, SHOW_EVERY_MS);
  }
}
