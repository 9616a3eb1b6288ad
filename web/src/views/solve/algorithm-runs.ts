import type { Result } from "#wasm/model";
import { ALGORITHM_IDS, type AlgorithmId as Algorithm } from "../../format.ts";
import { pause } from "../../pause.ts";
import { SolverClient } from "../../solver/client.ts";
import { isLarge, sameGoal } from "../../state/derive.ts";
import { describeError, isSolverFailure, Latest } from "../../state/latest.ts";
import { mayRun, type Own } from "../../state/own.ts";
import { pinOptions } from "../../state/pins.ts";
import { solverOptions } from "../../state/solver-options.ts";
import { initialState, type State } from "../../state/state.ts";

/** Weakest first. The exact search runs last, since it alone may take long. */
const ORDER: Algorithm[] = [...ALGORITHM_IDS.filter((id) => id !== "exact"), "own", "exact"];
/** For the exact search, when it runs only to be compared with. */
const EXACT_SECONDS = 5;
/** A quick run's time is mostly the solver warming up: under each of these, it is run once more. */
const RETIMED_SECONDS = [1, 0.1] as const;

export type Run = Pick<Result, "objective" | "status" | "bound" | "guarantee"> & {
  seconds: number;
};
export type Failure = "unsuited" | "no-plan" | "invalid" | "failed" | "not-run";

function failureOf({ code }: { code: string }, algorithm: Algorithm): Failure {
  if (code === "not-applicable") return "unsuited";
  if (code === "no-plan" || code === "not-run") return code;
  return isSolverFailure(code) || algorithm === "own" ? "failed" : "invalid";
}

/** Runs every algorithm on the current instance, one after another, in a worker of its own. */
export class AlgorithmRuns {
  readonly #solver = new SolverClient();
  readonly #runs = new Latest();
  readonly #onChange: () => void;
  readonly #outcomes = new Map<Algorithm, Run | Failure>();
  /** Of the runs made here. */
  readonly #times = new Map<Algorithm, number>();
  /** It outlasts a change of instance, so that the rows hold still while a slider is dragged. */
  readonly #unsuited = new Set<Algorithm>(["chain-dp", "tree-dp"]);
  #state = initialState();
  #running: Algorithm | null = null;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Those that apply. */
  get algorithms(): Algorithm[] {
    return ORDER.filter((id) => (id === "own" ? this.#state.code : !this.#unsuited.has(id)));
  }

  get busy(): boolean {
    return this.#running !== null || this.#state.solution.status === "solving";
  }

  /** Whether the instance itself is at fault, so that there is nothing to compare. */
  get invalid(): boolean {
    return [...this.#outcomes.values()].includes("invalid");
  }

  /** The optimum, or failing that the exact search's bound on it. */
  get yardstick(): { value: number; proven: boolean } | null {
    const runOf = (id: Algorithm) => {
      const outcome = this.outcomeOf(id);
      return typeof outcome === "object" ? outcome : null;
    };
    const optimal = ORDER.map(runOf).find((run) => run?.status === "optimal");
    if (optimal) return { value: optimal.objective, proven: true };
    const bound = runOf("exact")?.bound;
    return bound == null ? null : { value: bound, proven: false };
  }

  /** Undefined until it is known. */
  outcomeOf(id: Algorithm): Run | Failure | undefined {
    const { algorithm, solution } = this.#state;
    const live = id === algorithm && solution.status === "solving" && solution.progress.at(-1);
    if (live && Number.isFinite(live.value))
      return { ...live, objective: live.value, status: "feasible", guarantee: null };
    const outcome = this.#outcomes.get(id);
    if (typeof outcome !== "object") return outcome;
    const timed = outcome.status === "optimal" || id !== "exact" ? this.#times.get(id) : undefined;
    return { ...outcome, seconds: Math.min(timed ?? Infinity, outcome.seconds) };
  }

  /** Forgets what this state outdates, and starts the next run that it lacks. */
  follow(state: State, own: Own): void {
    this.#forgetOutdated(state);
    this.#state = state;

    // The chosen algorithm is the store's to run, and it goes first.
    const { algorithm, solution } = state;
    const { result, seconds, status, progress, error } = solution;
    if (this.#running === algorithm && status === "solving") this.#cancel();
    if (result) this.#record(algorithm, { ...result, seconds: seconds ?? Infinity });
    else if (error) this.#record(algorithm, failureOf(error, algorithm));
    if (this.#running || (status === "solving" && !progress.length) || this.invalid) return;
    const quick = status === "solved" && (seconds ?? Infinity) < RETIMED_SECONDS[0];
    const next = ORDER.find((id) =>
      id === algorithm ? quick && !this.#times.has(id) : !this.#outcomes.has(id),
    );
    if (next) this.#start(next, own);
  }

  release(): void {
    this.#cancel();
    this.#solver.dispose();
  }

  #forgetOutdated(state: State): void {
    if (!sameGoal(state, this.#state)) {
      this.#outcomes.clear();
      this.#times.clear();
      this.#cancel();
    }
    if (state.alpha !== this.#state.alpha) this.#forget("heuristic");
    if (state.code !== this.#state.code || mayRun(state) !== mayRun(this.#state))
      this.#forget("own");
  }

  #forget(algorithm: Algorithm): void {
    this.#outcomes.delete(algorithm);
    this.#times.delete(algorithm);
    if (this.#running === algorithm) this.#cancel();
  }

  #cancel(): void {
    this.#runs.cancel();
    this.#running = null;
  }

  #record(algorithm: Algorithm, outcome: Run | Failure): void {
    this.#outcomes.set(algorithm, outcome);
    if (outcome === "unsuited") this.#unsuited.add(algorithm);
    else this.#unsuited.delete(algorithm);
  }

  #start(algorithm: Algorithm, own: Own): void {
    const { instance } = this.#state;
    const settings = { ...this.#state, algorithm, timeLimit: EXACT_SECONDS };
    const options = solverOptions(settings, pinOptions(this.#state));
    this.#running = algorithm;
    void this.#runs.run(async (turn) => {
      if (isLarge(instance)) await pause();
      let seconds = Infinity;
      const onTime = (time: number) => (seconds = Math.min(seconds, time));
      const call = { signal: turn.signal, onTime };
      const solve = () =>
        algorithm === "own"
          ? own.solve(instance, options, call)
          : this.#solver.call("solve", [instance, options], call);
      let outcome: Run | Failure;
      try {
        const result = await solve();
        for (const limit of RETIMED_SECONDS) if (seconds < limit && turn.current) await solve();
        outcome = { ...result, seconds };
      } catch (error) {
        outcome = failureOf(describeError(error), algorithm);
      }
      if (!turn.current) return;
      this.#record(algorithm, outcome);
      this.#times.set(algorithm, seconds);
      this.#running = null;
      this.#onChange();
    });
  }
}
