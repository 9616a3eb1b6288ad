import type { Instance } from "#wasm/model";
import { arrange, rearrange } from "../scene/layout/index.ts";
import { SolverClient } from "../solver/client.ts";
import { sameGraph, sameProblem, sameQuestion, shownResult } from "./derive.ts";
import { Latest } from "./latest.ts";
import { Solving } from "./solving.ts";
import { BLANK, initialState, UNSOLVED } from "./state.ts";
import type { Notice, Settings, State, Work } from "./state.ts";

const MOST_UNDO = 200;
/** Of large instances fewer are kept: the history holds about this many weights. */
const MOST_UNDO_WEIGHTS = 2e7;

export type Listener = (state: State, previous: State) => void;

export interface OpenOptions extends Partial<Settings> {
  example?: Work["example"];
  /** Used in place of a fresh layout. */
  layout?: Work["layout"];
  notices?: Notice[];
  /** Successive changes with the same group, such as those of one drag, are undone as one. */
  group?: unknown;
}

/** One playground's state, its history, and the solving that keeps `solution` up to date. */
export class Store {
  /** For short jobs, such as reading a file, which must not wait for the search. */
  readonly quickSolver = new SolverClient();
  /** Of several things being opened, the last one asked for wins. */
  readonly opening = new Latest();
  readonly solving: Solving = new Solving(this);
  #state = initialState();
  #listeners = new Set<Listener>();
  #group: unknown;

  get state(): State {
    return this.#state;
  }

  /** Returns the function that unsubscribes. */
  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Solves now, and after every change from now on. */
  start(): void {
    this.solving.start();
  }

  /** Ends the workers. The state stays, and `start` takes it up again. */
  release(): void {
    this.opening.cancel(0);
    this.solving.release();
    this.quickSolver.dispose();
    this.update({ busy: null });
  }

  update(change: Partial<Settings & Pick<State, "solution" | "busy" | "notices">>): void {
    this.#commit({ ...this.#state, ...change });
  }

  /** Shows another instance, laid out afresh. Undo returns to the one before. */
  open(instance: Instance, { example = null, layout, group, ...settings }: OpenOptions = {}): void {
    this.opening.cancel();
    const { algorithm, display } = this.#state;
    this.#commit({
      ...this.#remember(group),
      // The dynamic programs suit few graphs, and what is opened should come up solved.
      algorithm: algorithm.endsWith("-dp") && this.#state.instance !== BLANK ? "exact" : algorithm,
      display: display === "panels" || this.#state.instance === BLANK ? display : "overlay",
      step: this.#state.instance === BLANK ? this.#state.step : 0,
      notices: [],
      ...settings,
      instance,
      layout: layout ?? arrange(instance),
      example,
      busy: null,
    });
  }

  /**
   * Replaces the instance with a changed copy, which need not be valid. Vertices stay in place.
   * If the copy shares `edges` and `scenarios` with the original, nothing is solved again.
   */
  edit(instance: Instance, { group }: Pick<OpenOptions, "group"> = {}): void {
    const before = this.#state;
    this.#commit({
      ...this.#remember(group),
      instance,
      layout: rearrange(before.layout, instance),
      example: sameProblem(before.instance, instance) ? before.example : null,
    });
  }

  undo(): void {
    const { past, future } = this.#state;
    this.#travel(past.at(-1), past.slice(0, -1), [...future, workOf(this.#state)]);
  }

  redo(): void {
    const { past, future } = this.#state;
    this.#travel(future.at(-1), [...past, workOf(this.#state)], future.slice(0, -1));
  }

  /** Shows a message under the toolbar until it is dismissed or something else is opened. */
  notify(notice: Notice): void {
    const others = this.#state.notices.filter(
      ({ kind, text }) => text !== notice.text && !(kind === "error" && notice.kind === "error"),
    );
    this.update({ notices: [notice, ...others] });
  }

  dismiss(notice: Notice): void {
    this.update({ notices: this.#state.notices.filter((other) => other !== notice) });
  }

  #remember(group: unknown): State {
    const state = this.#state;
    const continues = group !== undefined && group === this.#group;
    this.#group = group;
    if (continues || state.instance === BLANK) return state;
    const past = [...state.past, workOf(state)];
    let weights = 0;
    const kept = past.reverse().filter(({ instance }, age) => {
      if (instance.edges !== past[age - 1]?.instance.edges) {
        weights += instance.edges.length * (instance.scenarios.length + 1);
      }
      return age === 0 || (age < MOST_UNDO && weights <= MOST_UNDO_WEIGHTS);
    });
    return { ...state, past: kept.reverse(), future: [] };
  }

  #travel(work: Work | undefined, past: Work[], future: Work[]): void {
    if (!work) return;
    this.#group = undefined;
    // Notices speak of what was opened last.
    const notices = work.layout.origin === this.#state.layout.origin ? this.#state.notices : [];
    this.#commit({ ...this.#state, ...work, past, future, notices });
  }

  #commit(next: State): void {
    const previous = this.#state;
    const reopened = next.layout.origin !== previous.layout.origin;
    const stale = reopened || !sameQuestion(previous, next);
    if (stale) {
      const drawable = !reopened && sameGraph(previous.instance, next.instance);
      next.solution = { ...UNSOLVED, interim: drawable ? shownResult(previous) : null };
    }
    const { display, instance } = next;
    if (typeof display === "number" && instance !== BLANK && !instance.scenarios[display]) {
      next.display = "overlay";
    }
    this.#state = next;
    if (stale) this.solving.restart();
    for (const listener of [...this.#listeners]) listener(next, previous);
  }
}

const workOf = ({ instance, layout, example }: State): Work => ({ instance, layout, example });
