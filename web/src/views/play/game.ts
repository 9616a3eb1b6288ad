import type { Conflict, Hint, Instance, Obstacle, Result } from "#wasm/model";
import { placesOf } from "../../scene/places.ts";
import { topologyOf } from "../../scene/topology.ts";
import { describeError, isSolverFailure } from "../../state/latest.ts";
import { riskOf, sameRisk } from "../../state/risk.ts";
import { BLANK, type State } from "../../state/state.ts";
import type { Store } from "../../state/store.ts";
import { toggled } from "../../ui/edge-list.ts";
import { wordsFor } from "../../ui/words.ts";
import type { Rival, Rivals } from "./rivals.ts";

/** What the view has to tell beside the score: the state's `told`, worked out. */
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
type Score = { result: Result | null; fault: string | null };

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
  /** What `remark` was worked out from. */
  #basis: unknown[] = [];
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

  /** Keeps up with the picks, the risk and what is to be told: after a move, undo or a link. */
  follow(state: State, rivals: Rivals): void {
    const before = this.#followed;
    this.#followed = state;
    if (before?.picks !== state.picks || !sameRisk(before, state)) {
      this.rescore();
      if (before?.told && before.told === state.told) this.#tell("");
    }
    const { told, picks } = this.#store.state;
    const basis = told ? [told, picks, rivals.best, rivals.others] : [told];
    if (basis.every((part, i) => part === this.#basis[i])) return;
    this.#basis = basis;
    if (this.remark || told)
      this.#move(async () => void (this.remark = await this.#workOut(rivals)));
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
      const refusal = picks.includes(edge) && (await this.#refusal(edge));
      if (refusal && !(anyway && refusal.kind === "dead-end")) this.#tell(`refuse ${edge}`);
      else this.#take(picks, await this.#score(picks));
    });
  }

  /** Takes an edge of a matching in place of a pick at each of its ends that is full. */
  swapIn(edge: number): void {
    this.#move(async () => {
      const { ends } = topologyOf(this.instance);
      const { capacities } = placesOf(this.instance);
      let apart = this.picks;
      // The end with one place goes first, since that may free a place at the other.
      for (const end of ends[edge]!.toSorted((u, v) => capacities[u]! - capacities[v]!)) {
        const there = apart.filter((other) => ends[other]!.includes(end));
        if (there.length >= capacities[end]!) apart = apart.filter((it) => it !== there.at(-1));
      }
      const picks = [...apart, edge];
      this.#take(picks, await this.#score(picks));
    });
  }

  clear(): void {
    this.#move(async () => this.#take([], await this.#score([])));
  }

  hint(): void {
    this.#move(() => this.#tell("hint"));
  }

  /** Shows a rival's plan, or the student's own again. The picks stay. */
  reveal(rival: Rival | null): void {
    this.#move(() => this.#tell(rival ? `reveal ${rival.name}` : ""));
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
      const { told } = this.#store.state;
      this.#tell(`${told.startsWith("roll ") ? told : "roll"} ${scenario}`);
    });
  }

  #tell(told: string): void {
    if (this.#store.state.instance === this.instance) this.#store.update({ told });
  }

  /** A link may tell of an edge, a plan or a scenario that is not there, and nothing is then said. */
  async #workOut({ best, others }: Rivals): Promise<Remark | null> {
    const { instance, picks, result } = this;
    const [kind, ...words] = this.#store.state.told.split(" ");
    const numbers = words.map(Number);
    if (kind === "refuse" && instance.edges[numbers[0]!]) return this.#refusal(numbers[0]!);
    const rival = [best, ...others].find((rival) => rival?.name === words.join(" "));
    if (kind === "reveal" && rival) return { kind, rival };
    if (kind === "roll" && result && words.length && numbers.every((s) => instance.scenarios[s])) {
      const total = numbers.reduce(
        (sum, s) => sum + result.firstValue + result.secondValues[s]!,
        0,
      );
      return { kind, scenario: numbers.at(-1)!, rolls: numbers.length, total };
    }
    if (kind !== "hint" || !best) return null;
    const { first, objective } = best.result;
    if (result && wordsFor(instance).lead(objective, result.objective) <= 0)
      return { kind, hint: null };
    const risk = riskOf(this.#store.state);
    return {
      kind,
      hint: await this.#solver.call("internal.hint", [instance, picks, first, { risk }]),
    };
  }

  /** Why this edge cannot be added to the picks, if it cannot. */
  async #refusal(edge: number): Promise<Remark | null> {
    const picks = [...new Set([...this.picks, edge])];
    const conflict = await this.#solver.call("internal.conflict", [this.instance, picks]);
    if (conflict) return { kind: "conflict", edge, conflict };
    const obstacle =
      this.result && (await this.#solver.call("internal.obstacle", [this.instance, picks]));
    return obstacle && { kind: "dead-end", edge, obstacle };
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
      return { result: null, fault: obstacle?.message ?? message };
    }
  }

  #show({ result, fault }: Score): void {
    Object.assign(this, { result, fault, remark: null, failure: null });
  }

  #take(picks: Picks, score: Score): void {
    // Something else may have been opened while the move was answered.
    if (this.#store.state.instance !== this.instance) return;
    this.#show(score);
    this.#tell("");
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
