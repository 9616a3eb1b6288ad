import type { Instance } from "#wasm/model";
import { arrange, rearrange } from "../scene/layout/index.ts";
import { SolverClient } from "../solver/client.ts";
import { sameGraph, sameProblem, sameQuestion, shownResult } from "./derive.ts";
import { Latest } from "./latest.ts";
import { Own } from "./own.ts";
import { pinsIn, type Pins } from "./pins.ts";
import { afterEdit, withinInstance } from "./renumber.ts";
import { INSTANCE_DEFAULTS, outlastingInstance } from "./settings.ts";
import { Solving } from "./solving.ts";
import { BLANK, FIRST_STEPS_ALGORITHM, initialState, UNSOLVED } from "./state.ts";
import type { Choices, Notice, State, ViewName, Work } from "./state.ts";

const MOST_UNDO = 200;
/** Of large instances fewer are kept: the history holds about this many weights. */
const MOST_UNDO_WEIGHTS = 2e7;

export type Listener = (state: State, previous: State) => void;

export interface OpenOptions extends Choices {
  example?: Work["example"];
  /** Used in place of a fresh layout. */
  layout?: Work["layout"];
  notices?: Notice[];
  /** Successive changes with the same group, such as those of one drag, are undone as one. */
  group?: unknown;
  /** It is the open instance's file, read in another way, so pins and picks stay on their edges. */
  reread?: boolean;
}

/** One playground's state, its history, and the solving that keeps `solution` up to date. */
export class Store {
  /** For short jobs, such as reading a file, which must not wait for the search. */
  readonly quickSolver = new SolverClient();
  /** Of several things being opened, the last one asked for wins. */
  readonly opening = new Latest();
  readonly solving: Solving = new Solving(this);
  readonly own: Own = new Own(this);
  #state = initialState();
  #listeners = new Set<Listener>();
  #group: unknown;
  /** What was chosen while something is being opened. It is newer than that thing's settings. */
  #meanwhile: Choices = {};
  /** The notice of what an edit took from the pins and picks. Undo makes it untrue. */
  #loss?: Notice;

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
    this.own.release();
    this.quickSolver.dispose();
    this.update({ busy: null });
  }

  update(
    change: Choices & Partial<Pick<State, "solution" | "busy" | "notices" | "approved" | "output">>,
  ): void {
    const noted = withChoiceNoted(change);
    if (change.busy) this.#meanwhile = {};
    else Object.assign(this.#meanwhile, outlastingInstance(noted));
    this.#commit({ ...this.#state, ...noted });
  }

  /** The reader turns to a view. */
  showView(view: ViewName): void {
    this.#meanwhile.view = view;
    this.#commit(turnedTo(this.#state, view));
  }

  /** Turns the fold or switch of this name over. `state.toggled` has it until it is turned back. */
  toggle(name: string): void {
    const { toggled } = this.#state;
    const others = toggled.filter((other) => other !== name);
    this.update({ toggled: toggled.includes(name) ? others : [...others, name] });
  }

  /** Turns the pager of this name. What `state.pages` gives may be absent, or past the end. */
  turn(name: string, page: number): void {
    this.update({ pages: { ...this.#state.pages, [name]: page } });
  }

  /** Sets the reader's own first stage, as one step to undo. */
  pick(picks: readonly number[]): void {
    this.#commit({ ...this.#remember(undefined), picks });
  }

  /** Sets the pins, as one step to undo. */
  pin(pins: Pins): void {
    this.#commit({ ...this.#remember(undefined), ...pins });
  }

  /** Shows another instance, laid out afresh. Undo returns to the one before. */
  open(instance: Instance, options: OpenOptions = {}): void {
    const { example = null, layout, group, reread, notices = [], ...settings } = options;
    this.opening.cancel();
    const { view, ...newer } = this.#state.busy ? this.#meanwhile : {};
    const [lists, loss] = reread ? afterEdit(this.#state, instance) : [];
    this.#loss = loss;
    const opened: State = {
      ...this.#remember(group),
      ...(this.#state.instance === BLANK ? {} : freshStart(this.#state)),
      notices: loss ? [...notices, loss] : notices,
      ...(reread && pinsIn(this.#state)),
      ...lists,
      ...withChoiceNoted(settings),
      ...newer,
      instance,
      layout: layout ?? arrange(instance),
      example,
      busy: null,
    };
    this.#commit(view ? turnedTo(opened, view) : opened);
  }

  /**
   * Replaces the instance with a changed copy, which need not be valid. Vertices stay in place, and
   * pins and picks on their edges.
   * If the copy shares `edges` and `scenarios` with the original, nothing is solved again.
   */
  edit(instance: Instance, { group, layout }: Pick<OpenOptions, "group" | "layout"> = {}): void {
    const before = this.#state;
    const [lists, loss] = afterEdit(before, instance);
    const notices = loss ? [loss, ...this.#noticesButLoss()] : before.notices;
    this.#loss = loss ?? this.#loss;
    this.#commit({
      ...this.#remember(group),
      instance,
      layout: layout ?? rearrange(before.layout, instance),
      example: sameProblem(before.instance, instance) ? before.example : null,
      ...lists,
      notices,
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
    return { ...state, past: newestThatFit([...state.past, workOf(state)]), future: [] };
  }

  #travel(work: Work | undefined, past: Work[], future: Work[]): void {
    if (!work) return;
    this.#group = undefined;
    // Notices speak of what was opened last.
    const notices = work.layout.origin === this.#state.layout.origin ? this.#noticesButLoss() : [];
    this.#commit({ ...this.#state, ...work, past, future, notices });
  }

  #noticesButLoss(): Notice[] {
    return this.#state.notices.filter((notice) => notice !== this.#loss);
  }

  #commit(next: State): void {
    const previous = this.#state;
    // The reader's own algorithm leaves no trace to follow.
    if (next.view === "steps" && next.algorithm === "own") {
      Object.assign(next, { algorithm: FIRST_STEPS_ALGORITHM, algorithmChosen: false });
    }
    const { display, instance } = next;
    const [lists, loss] = (instance === BLANK ? null : withinInstance(next)) ?? [];
    if (loss) Object.assign(next, lists, { notices: [loss, ...next.notices] });
    const reopened = next.layout.origin !== previous.layout.origin;
    const stale = reopened || !sameQuestion(previous, next);
    if (stale) {
      const drawable = !reopened && sameGraph(previous.instance, next.instance);
      next.solution = { ...UNSOLVED, interim: drawable ? shownResult(previous) : null };
      const given = next.search && next.search !== previous.search;
      if (!given) next.search = this.solving.searchFor(previous, next);
    }
    if (typeof display === "number" && instance !== BLANK && !instance.scenarios[display]) {
      next.display = "overlay";
    }
    this.#state = next;
    if (stale) this.solving.restart();
    for (const listener of [...this.#listeners]) listener(next, previous);
  }
}

/** Unless an algorithm was chosen, Steps starts on an easy one. */
function turnedTo(state: State, view: ViewName): State {
  const { algorithm, algorithmChosen, view: current } = state;
  const suited = view === "steps" ? FIRST_STEPS_ALGORITHM : "exact";
  const stays = algorithmChosen || algorithm === suited || view === current || view === "figure";
  return { ...state, view, ...(!stays && { algorithm: suited, step: 0 }) };
}

function workOf(state: State): Work {
  const { instance, layout, example, picks } = state;
  return { instance, layout, example, picks, ...pinsIn(state) };
}

const withChoiceNoted = <T extends Choices>(change: T): T =>
  change.algorithm ? { algorithmChosen: true, ...change } : change;

/** The settings that were about the instance before, and make no sense for the next. */
function freshStart({ algorithm, display }: State): Choices {
  return {
    // The dynamic programs suit few graphs, and what is opened should come up solved.
    ...(algorithm.endsWith("-dp") && { algorithm: "exact", algorithmChosen: false }),
    display: typeof display === "number" ? "overlay" : display,
    ...INSTANCE_DEFAULTS,
  };
}

/** The newest steps of a history, as many as may be kept, and the last in any case. */
function newestThatFit(past: Work[]): Work[] {
  let weights = 0;
  for (let age = 0; age < past.length; age++) {
    const { edges, scenarios } = past.at(-1 - age)!.instance;
    if (age === 0 || edges !== past.at(-age)!.instance.edges) {
      weights += edges.length * (scenarios.length + 1);
    }
    if (age === MOST_UNDO || (age > 0 && weights > MOST_UNDO_WEIGHTS)) return past.slice(-age);
  }
  return past;
}
