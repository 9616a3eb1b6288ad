import type { Progress, Result } from "#wasm/model";
import { pause } from "../pause.ts";
import { SolverClient } from "../solver/client.ts";
import { isLarge } from "./derive.ts";
import { describeError, isSolverFailure, Latest, type Turn } from "./latest.ts";
import { riskOf } from "./risk.ts";
import { solverOptions } from "./solver-options.ts";
import { BLANK, UNSOLVED, type Solution, type State } from "./state.ts";
import type { Store } from "./store.ts";

/** How often the search's progress is shown. A search that ends sooner shows none. */
const SHOW_EVERY_MS = 120;
const MOST_PROGRESS = 300;

const hasPlan = ({ value }: Progress): boolean => Number.isFinite(value);

/** Keeps the store's `solution` up to date, in a worker of its own. */
export class Solving {
  readonly #store: Store;
  readonly #client = new SolverClient();
  readonly #runs = new Latest();
  #started = false;
  /** Of the running search. */
  #best: Progress | null = null;
  #stopWanted = false;

  constructor(store: Store) {
    this.#store = store;
  }

  start(): void {
    if (this.#started) return;
    this.#started = true;
    if (this.#store.state.solution.status === "solving") this.restart();
  }

  release(): void {
    this.#started = false;
    this.#runs.cancel(0);
    this.#client.dispose();
  }

  /** The store calls this when the question changes. */
  restart(): void {
    this.#best = null;
    this.#stopWanted = false;
    if (this.#started && this.#store.state.instance !== BLANK) {
      this.#run((turn) => this.#solve(turn));
    }
  }

  /** Solves the same question once more, after a stop or a failure. */
  again(): void {
    this.#show({ ...UNSOLVED, interim: this.#store.state.solution.result });
    this.restart();
  }

  /** Ends the search and keeps its best plan and bound. */
  stop(): void {
    if (this.#store.state.solution.status !== "solving" || this.#stopWanted) return;
    this.#stopWanted = true;
    this.#finishEarly("stopped", null);
  }

  #run(task: (turn: Turn) => Promise<void>): void {
    this.#runs.run(task).catch((thrown: unknown) => {
      const error = describeError(thrown);
      const died = isSolverFailure(error.code);
      if (died && this.#best) this.#finishEarly("failed", error);
      else this.#show({ status: died ? "failed" : "refused", interim: null, error });
      if (error.code === "infeasible") this.#findObstacle();
    });
  }

  #findObstacle(): void {
    const { instance } = this.#store.state;
    void this.#runs.run(async (turn) => {
      // Without it the picture lacks its marks, but the message still tells all.
      const obstacle = await this.#client
        .call("internal.obstacle", [instance], turn)
        .catch(() => null);
      if (turn.current) this.#show({ obstacle });
    });
  }

  #finishEarly(status: Solution["status"], error: Solution["error"]): void {
    const best = this.#best;
    this.#best = null;
    this.#runs.cancel(0);
    if (!best || !hasPlan(best)) return this.#show({ status, error, interim: null });
    this.#run(async (turn) => {
      const result = await this.#complete(this.#store.state, best);
      if (!turn.current) return;
      // The last report may not have been shown yet.
      const { value, bound, nodes, seconds } = best;
      const progress = [...this.#store.state.solution.progress, { value, bound, nodes, seconds }];
      this.#show({ status, error, result, interim: null, progress, seconds });
    });
  }

  async #solve(turn: Turn): Promise<void> {
    const { state } = this.#store;
    const { instance } = state;
    if (isLarge(instance)) await pause();
    if (!turn.current) return;
    let progress: Solution["progress"] = [];
    let seconds: number | null = null;
    let shown: Progress | null = null;
    let drawn: number | null = null;
    let drawing = false;

    const showProgress = async () => {
      const best = this.#best;
      if (!turn.current || !best || best === shown) return;
      shown = best;
      this.#show({ progress });
      if (drawing || !hasPlan(best) || best.value === drawn) return;
      drawing = true;
      // A preview that fails is no loss: the search itself reports what matters.
      const interim = await this.#complete(state, best).catch(() => null);
      drawing = false;
      drawn = best.value;
      shown = null;
      if (turn.current && interim) this.#show({ interim });
    };
    const timer = setInterval(() => void showProgress(), SHOW_EVERY_MS);

    try {
      const result = await this.#client.call("solve", [instance, solverOptions(state)], {
        signal: turn.signal,
        onTime: (time) => (seconds = time),
        onProgress: (report) => {
          if (!turn.current) return;
          this.#best = report;
          const { value, bound, nodes, seconds } = report;
          progress = [...thinned(progress), { value, bound, nodes, seconds }];
        },
      });
      if (!turn.current) return;
      if (progress.length && seconds !== null && result.bound !== null) {
        const { objective: value, bound, nodes } = result;
        progress = [...progress, { value, bound, nodes, seconds }];
      }
      this.#show({ status: "solved", result, interim: null, progress, seconds });
    } finally {
      clearInterval(timer);
    }
  }

  /** The search reports only a first stage. This is its whole plan, with the search's bound. */
  async #complete(state: State, { first, bound, nodes }: Progress): Promise<Result> {
    const { instance } = state;
    if (isLarge(instance)) await pause();
    const plan = await this.#store.quickSolver.call("evaluate", [
      instance,
      first,
      { risk: riskOf(state) },
    ]);
    return { ...plan, status: "feasible", bound: Number.isFinite(bound) ? bound : null, nodes };
  }

  #show(change: Partial<Solution>): void {
    this.#store.update({ solution: { ...this.#store.state.solution, ...change } });
  }
}

/** When the record is full, drops the points that say least: those close in time to the last. */
function thinned(points: Solution["progress"]): Solution["progress"] {
  if (points.length < MOST_PROGRESS) return points;
  const step = points.at(-1)!.seconds / (MOST_PROGRESS / 2);
  const kept = points.slice(0, 1);
  for (const point of points.slice(1)) {
    if (point.seconds - kept.at(-1)!.seconds >= step) kept.push(point);
  }
  return kept;
}
