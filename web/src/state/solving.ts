import type { Progress, Result } from "#wasm/model";
import { pause } from "../pause.ts";
import { SolverClient } from "../solver/client.ts";
import { isLarge, sameGoal, type Goal } from "./derive.ts";
import { describeError, isSolverFailure, Latest, type Turn } from "./latest.ts";
import { pinOptions, pinsIn } from "./pins.ts";
import { riskOf } from "./risk.ts";
import { joined, type Search } from "./searches.ts";
import { solverOptions } from "./solver-options.ts";
import { BLANK, UNSOLVED, type Solution, type State } from "./state.ts";
import type { Store } from "./store.ts";

/** How often the search's progress is shown. A search that ends sooner shows none. */
const SHOW_EVERY_MS = 120;
const MOST_PROGRESS = 300;
/** A search that is over sooner is cheap to repeat. A longer one is noted in the state this often. */
const NOTE_SECONDS = 1;
const MOST_REMEMBERED = 8;

/** Unlike the state's `search`, this has the chart and the proof, which no link is trusted with. */
interface Remembered extends Goal {
  search: Search;
  solution: Solution;
}

const pointOf = ({ value, bound, nodes, seconds }: Progress) => ({ value, bound, nodes, seconds });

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
  /** The newest first. */
  #remembered: Remembered[] = [];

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

  /** The search that `next` takes up, where its question is not that of `previous`. */
  searchFor(previous: State, next: State): Search | null {
    if (previous.instance === BLANK) return next.search;
    if (!sameGoal(previous, next)) return this.#recall(next)?.search ?? null;
    const { search, timeLimit } = next;
    const freed = search?.standing === "limit" && timeLimit > previous.timeLimit;
    return freed ? { ...search, standing: "open" } : search;
  }

  #recall(goal: Goal): Remembered | undefined {
    return this.#remembered.find((it) => sameGoal(it, goal));
  }

  /** The store calls this when the question changes. */
  restart(): void {
    this.#best = null;
    this.#stopWanted = false;
    if (this.#started && this.#store.state.instance !== BLANK) {
      this.#run((turn) => this.#solve(turn));
    }
  }

  /** Goes on with the same question, after a stop, the time limit or a failure. */
  again(): void {
    const { search, solution } = this.#store.state;
    const { result: interim, progress } = solution;
    this.#show({ ...UNSOLVED, interim, progress }, search && { ...search, standing: "open" });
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
      const progress = [...this.#store.state.solution.progress, pointOf(best)];
      const search: Search = { ...best, standing: status === "stopped" ? status : "open" };
      this.#show({ status, error, result, interim: null, progress, seconds: best.seconds }, search);
    });
  }

  /** Shows where the state's search stood, if it fits the instance. Returns whether it had ended. */
  async #takeUp(search: Search, turn: Turn): Promise<boolean> {
    const { state } = this.#store;
    const known = this.#recall(state);
    if (known?.search === search && known.solution.status !== "solving") {
      this.#show(known.solution);
      return true;
    }
    const progress = known?.solution.progress ?? [pointOf(search)];
    const best = (this.#best = { ...search, ...progress.at(-1) });
    const plan = await this.#complete(state, best).catch(() => null);
    if (!turn.current) return true;
    if (!plan || Math.abs(plan.objective - best.value) > 1e-6 * Math.abs(best.value)) {
      this.#best = null;
      this.#show({}, null);
      return false;
    }
    const status = ({ open: "solving", stopped: "stopped", limit: "solved" } as const)[
      search.standing
    ];
    const ended = status !== "solving";
    const shown = ended
      ? { result: plan, interim: null, seconds: best.seconds }
      : { interim: plan };
    this.#show({ status, progress, ...shown });
    return ended;
  }

  async #solve(turn: Turn): Promise<void> {
    const { state } = this.#store;
    const { instance } = state;
    const exact = state.algorithm === "exact";
    if (isLarge(instance)) await pause();
    if (!turn.current) return;
    if (state.algorithm === "own") return this.#solveOwn(state, turn);
    if (exact && state.search && (await this.#takeUp(state.search, turn))) return;
    const before = this.#best;
    let progress = before ? this.#store.state.solution.progress : [];
    let seconds = 0;
    let shown: Progress | null = null;
    let drawn = before?.value;
    let drawing = false;

    const showProgress = async () => {
      const best = this.#best;
      if (!turn.current || !best || best === shown) return;
      shown = best;
      const noted = this.#store.state.search;
      const due = best.value !== noted?.value || best.seconds >= noted.seconds + NOTE_SECONDS;
      this.#show({ progress }, due && hasPlan(best) ? { ...best, standing: "open" } : noted);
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
      const options = { ...solverOptions(state, pinOptions(state)), start: before?.first };
      const found = await this.#client.call("internal.solve", [instance, options], {
        signal: turn.signal,
        onTime: (time) => (seconds = time),
        onProgress: (report) => {
          if (!turn.current) return;
          this.#best = joined(instance, before, report);
          progress = [...thinned(progress), pointOf(this.#best)];
        },
      });
      if (!turn.current) return;
      if (!exact) return this.#show({ status: "solved", result: found, interim: null, seconds });
      const { objective: value, first, nodes } = found;
      const bound = found.bound ?? (instance.sense === "min" ? -Infinity : Infinity);
      const best = joined(instance, before, { value, first, bound, nodes, seconds });
      const proven = found.status === "optimal";
      clearInterval(timer);
      const result = before && !proven ? await this.#complete(state, best) : found;
      if (!turn.current) return;
      if (progress.length > 0) progress = [...progress, pointOf(best)];
      this.#show(
        { status: "solved", result, interim: null, progress, seconds: best.seconds },
        proven && best.seconds < NOTE_SECONDS
          ? null
          : { ...best, standing: proven ? "open" : "limit" },
      );
    } finally {
      clearInterval(timer);
    }
  }

  async #solveOwn(state: State, turn: Turn): Promise<void> {
    let seconds = 0;
    const call = { signal: turn.signal, onTime: (time: number) => (seconds = time) };
    const options = solverOptions(state, pinOptions(state));
    const result = await this.#store.own.solve(state.instance, options, call);
    if (turn.current) this.#show({ status: "solved", result, interim: null, seconds });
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

  #show(change: Partial<Solution>, search = this.#store.state.search): void {
    const { state } = this.#store;
    const solution = { ...state.solution, ...change };
    if (state.algorithm === "exact") {
      const { instance, tail, riskWeight } = state;
      const own = search
        ? [{ instance, tail, riskWeight, ...pinsIn(state), search, solution }]
        : [];
      const others = this.#remembered.filter((it) => !sameGoal(it, state));
      this.#remembered = [...own, ...others].slice(0, MOST_REMEMBERED);
    }
    this.#store.update({ solution, search });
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
