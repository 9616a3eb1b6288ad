import type { Algorithm, Instance, Result } from "#wasm/model";
import { ALGORITHMS } from "../../format.ts";
import type { SolverClient } from "../../solver/client.ts";
import { describeError, Latest } from "../../state/latest.ts";
import { solverOptions } from "../../state/solver-options.ts";
import type { State } from "../../state/state.ts";

/** A plan that the student's is scored against. */
export interface Rival {
  name: string;
  /** What a sentence calls its plan. */
  subject: string;
  result: Result;
}

const APPROXIMATIONS: Algorithm[] = ["myopic", "apx", "refined", "heuristic"];
/** After this long the best plan found stands in for the optimum. */
const MOST_SECONDS = 5;

/** The optimum, the approximations and the obvious choice on one instance, as they come in. */
export class Rivals {
  /** The exact search's plan. */
  best: Rival | null = null;
  others: Rival[] = [];
  error: string | null = null;

  readonly #solver: SolverClient;
  readonly #onChange: () => void;
  readonly #runs = new Latest();
  #asked: { instance: Instance; alpha: number } | null = null;

  constructor(solver: SolverClient, onChange: () => void) {
    this.#solver = solver;
    this.#onChange = onChange;
  }

  follow(state: State): void {
    const { instance, alpha } = state;
    if (this.#asked?.instance === instance && this.#asked.alpha === alpha) return;
    this.#asked = { instance, alpha };
    this.best = this.error = null;
    this.others = [];
    void this.#runs.run(async (turn) => {
      const add = (name: string, subject: string, result: Result) => {
        if (!turn.current) return;
        this.others = [{ name, subject, result }, ...this.others];
        this.#onChange();
      };
      const solver = this.#solver;
      const solve = (algorithm: Algorithm) =>
        solver.call(
          "solve",
          [instance, solverOptions(state, { algorithm, timeLimit: MOST_SECONDS })],
          turn,
        );
      try {
        const obvious = await solver.call("internal.obviousChoice", [instance], turn);
        const result = await solver.call("evaluate", [instance, obvious], turn);
        add("Obvious choice", "The obvious choice, each best edge that is better now,", result);
        for (const algorithm of APPROXIMATIONS) {
          const { name } = ALGORITHMS[algorithm];
          add(name, name, await solve(algorithm));
        }
        const exact = await solve("exact");
        if (!turn.current) return;
        this.best =
          exact.status === "optimal"
            ? { name: "Optimum", subject: "The optimum", result: exact }
            : { name: "Best found", subject: "The best plan found", result: exact };
      } catch (error) {
        if (!turn.current) return;
        this.error = describeError(error).message;
      }
      this.#onChange();
    });
  }

  /** Drops what is under way or has failed. The next `follow` asks for it again. */
  interrupt(): void {
    this.#runs.cancel(0);
    if (!this.best) this.#asked = null;
  }
}
