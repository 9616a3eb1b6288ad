import type { Conflict, Hint, Instance, Result } from "#wasm/model";
import type { SolverClient } from "../../solver/client.ts";
import { describeError } from "../../state/latest.ts";
import { BLANK } from "../../state/state.ts";
import type { Rival } from "./rivals.ts";

/** What the view has to tell beside the score. The next move replaces it. */
export type Remark =
  | { kind: "conflict"; edge: number; conflict: Conflict }
  /** No hint means that there is nothing to improve. */
  | { kind: "hint"; hint: Hint | null }
  | { kind: "reveal"; rival: Rival }
  | { kind: "roll"; scenario: number; rolls: number; total: number };

/** The student's first stage on one instance. Moves are answered by the library, in order. */
export class Game {
  readonly instance: Instance;
  /** The picks, with every scenario completed. Null until the first answer. */
  result: Result | null = null;
  remark: Remark | null = null;
  error: { code: string; message: string } | null = null;

  readonly #solver: SolverClient;
  readonly #onChange: () => void;
  #picks: readonly number[];
  #moves: Promise<void> = Promise.resolve();
  #waiting = 0;

  /** `picks` must be feasible. */
  constructor(
    instance: Instance,
    picks: readonly number[],
    solver: SolverClient,
    onChange: () => void,
  ) {
    this.instance = instance;
    this.#picks = picks;
    this.#solver = solver;
    this.#onChange = onChange;
    if (instance !== BLANK) this.resume();
  }

  get picks(): readonly number[] {
    return this.#picks;
  }

  get busy(): boolean {
    return this.#waiting > 0;
  }

  /** Scores the picks again, after a failure. */
  resume(): void {
    this.#move(() => this.#take(this.#picks));
  }

  /** Gives the edge up, or takes it, or tells why it cannot be taken. */
  toggle(edge: number): void {
    this.#move(async () => {
      const others = this.#picks.filter((other) => other !== edge);
      if (others.length < this.#picks.length) return this.#take(others);
      const conflict = await this.#conflict([...others, edge]);
      if (conflict) this.remark = { kind: "conflict", edge, conflict };
      else await this.#take([...others, edge]);
    });
  }

  /** Takes an edge of a matching in place of the picks that touch it. */
  swapIn(edge: number): void {
    this.#move(async () => {
      const { u, v } = this.instance.edges[edge]!;
      const apart = this.#picks.filter((other) => {
        const ends = this.instance.edges[other]!;
        return ![ends.u, ends.v].some((end) => end === u || end === v);
      });
      await this.#take([...apart, edge]);
    });
  }

  clear(): void {
    this.#move(() => this.#take([]));
  }

  /** `improves` tells whether the target is better than a plan. */
  hint(target: Result, improves: (own: Result) => boolean): void {
    this.#move(async () => {
      const hint =
        this.result && improves(this.result)
          ? await this.#solver.call("internal.hint", [this.instance, this.#picks, target.first])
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
      let scenario = scenarios.findIndex(({ probability }) => (left -= probability) < 0);
      // Rounding may leave the probabilities just short of 1.
      if (scenario < 0) scenario = scenarios.findLastIndex(({ probability }) => probability > 0);
      const { rolls, total } = this.remark?.kind === "roll" ? this.remark : { rolls: 0, total: 0 };
      const outcome = this.result.firstValue + this.result.secondValues[scenario]!;
      this.remark = { kind: "roll", scenario, rolls: rolls + 1, total: total + outcome };
    });
  }

  #conflict(first: number[]): Promise<Conflict | null> {
    return this.#solver.call("internal.conflict", [this.instance, first]);
  }

  async #take(first: readonly number[]): Promise<void> {
    this.result = await this.#solver.call("evaluate", [this.instance, first]);
    this.#picks = this.result.first;
    this.remark = this.error = null;
  }

  #move(move: () => void | Promise<void>): void {
    this.#waiting++;
    this.#onChange();
    this.#moves = this.#moves
      .then(move)
      .catch((error: unknown) => void (this.error = describeError(error)))
      .then(() => {
        this.#waiting--;
        this.#onChange();
      });
  }
}
