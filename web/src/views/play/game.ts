import type { Conflict, Hint, Instance, Obstacle, Result } from "#wasm/model";
import { describeError, isSolverFailure } from "../../state/latest.ts";
import { riskOf, sameRisk } from "../../state/risk.ts";
import { BLANK, type State } from "../../state/state.ts";
import type { Store } from "../../state/store.ts";
import { toggled } from "../../ui/edge-list.ts";
import type { Rival } from "./rivals.ts";

/** What the view has to tell beside the score. The next move replaces it. */
export type Remark =
  | { kind: "conflict"; edge: number; conflict: Conflict }
  /** The edge fits the picks, but with it some scenario cannot be completed. */
  | { kind: "dead-end"; edge: number; obstacle: Obstacle }
  /** No hint means that there is nothing to improve. */
  | { kind: "hint"; hint: Hint | null }
  | { kind: "reveal"; rival: Rival }
  | { kind: "roll"; scenario: number; rolls: number; total: number };

type Picks = readonly number[];

/** The picks with every scenario completed, or why they are no plan. */
type Score = { result: Result | null; fault: string | null; obstacle?: Obstacle | null };

/** Scores the store's picks on one instance. Moves are answered by the library, in order. */
export class Game {
  readonly instance: Instance;
  /** Both are null until the first answer. */
  result: Result | null = null;
  fault: string | null = null;
  remark: Remark | null = null;
  /** Why the solver gave out. */
  failure: string | null = null;

  readonly #store: Store;
  readonly #onChange: () => void;
  #followed?: State;
  #moves: Promise<void> = Promise.resolve();
  #waiting = 0;

  constructor(store: Store, onChange: () => void) {
    this.instance = store.state.instance;
    this.#store = store;
    this.#onChange = onChange;
  }

  get picks(): Picks {
    return this.#store.state.picks;
  }

  get busy(): boolean {
    return this.#waiting > 0;
  }

  /** Scores the picks if they, or what the plan is for, have changed: by a move, undo or a link. */
  follow(state: State): void {
    const before = this.#followed;
    this.#followed = state;
    if (before?.picks !== state.picks || !sameRisk(before, state)) this.rescore();
  }

  rescore(): void {
    if (this.instance === BLANK) return;
    this.#move(async () => this.#show(await this.#score(this.picks)));
  }

  /**
   * Gives the edge up, or takes it, or tells why it cannot be taken. Some plans can be reached only
   * through picks that are none, so `anyway` takes an edge that leads to a dead end.
   */
  toggle(edge: number, { anyway = false } = {}): void {
    this.#move(async () => {
      const picks = toggled(this.picks, edge);
      const taking = picks.includes(edge);
      const conflict =
        taking && (await this.#solver.call("internal.conflict", [this.instance, picks]));
      if (conflict) return void (this.remark = { kind: "conflict", edge, conflict });
      const score = await this.#score(picks);
      const { obstacle } = score;
      if (obstacle && taking && this.result && !anyway) {
        this.remark = { kind: "dead-end", edge, obstacle };
      } else this.#take(picks, score);
    });
  }

  /** Takes an edge of a matching in place of the picks that touch it. */
  swapIn(edge: number): void {
    this.#move(async () => {
      const { u, v } = this.instance.edges[edge]!;
      const apart = this.picks.filter((other) => {
        const ends = this.instance.edges[other]!;
        return ![ends.u, ends.v].some((end) => end === u || end === v);
      });
      const picks = [...apart, edge];
      this.#take(picks, await this.#score(picks));
    });
  }

  clear(): void {
    this.#move(async () => this.#take([], await this.#score([])));
  }

  /** `improves` tells whether the target is better than a plan. */
  hint(target: Result, improves: (own: Result) => boolean): void {
    this.#move(async () => {
      const { instance, picks, result } = this;
      const options = { risk: riskOf(this.#store.state) };
      const hint =
        !result || improves(result)
          ? await this.#solver.call("internal.hint", [instance, picks, target.first, options])
          : null;
      this.remark = { kind: "hint", hint };
    });
  }

  /** Shows a rival's plan, or the student's own again. The picks stay. */
  reveal(rival: Rival | null): void {
    this.#move(() => void (this.remark = rival && { kind: "reveal", rival }));
  }

  dismiss(): void {
    this.reveal(null);
  }

  /** Draws one scenario by its probability. Rolls in a row are added up. */
  roll(): void {
    this.#move(() => {
      if (!this.result) return;
      const { scenarios } = this.instance;
      let left = Math.random();
      let scenario = scenarios.findIndex(({ probability }) => {
        left -= probability;
        return left < 0;
      });
      // Rounding may leave the probabilities just short of 1.
      if (scenario < 0) scenario = scenarios.findLastIndex(({ probability }) => probability > 0);
      const { rolls, total } = this.remark?.kind === "roll" ? this.remark : { rolls: 0, total: 0 };
      const outcome = this.result.firstValue + this.result.secondValues[scenario]!;
      this.remark = { kind: "roll", scenario, rolls: rolls + 1, total: total + outcome };
    });
  }

  /** Not the view's own, so that a move never waits for the search. */
  get #solver() {
    return this.#store.quickSolver;
  }

  async #score(picks: Picks): Promise<Score> {
    const risk = riskOf(this.#store.state);
    try {
      const result = await this.#solver.call("evaluate", [this.instance, picks, { risk }]);
      return { result, fault: null };
    } catch (error) {
      const { code, message } = describeError(error);
      if (isSolverFailure(code)) throw error;
      const obstacle =
        code === "infeasible"
          ? await this.#solver.call("internal.obstacle", [this.instance, picks]).catch(() => null)
          : null;
      return { result: null, fault: obstacle?.message ?? message, obstacle };
    }
  }

  #show({ result, fault }: Score): void {
    Object.assign(this, { result, fault, remark: null, failure: null });
  }

  #take(picks: Picks, score: Score): void {
    // Something else may have been opened while the move was answered.
    if (this.#store.state.instance !== this.instance) return;
    this.#show(score);
    if (picks.length + this.picks.length === 0) return;
    this.#store.pick(picks.toSorted((a, b) => a - b));
    this.#followed = this.#followed && { ...this.#followed, picks: this.picks };
  }

  #move(move: () => void | Promise<void>): void {
    this.#waiting++;
    this.#onChange();
    this.#moves = this.#moves
      .then(move)
      .catch((error: unknown) => void (this.failure = describeError(error).message))
      .then(() => {
        this.#waiting--;
        this.#onChange();
      });
  }
}
