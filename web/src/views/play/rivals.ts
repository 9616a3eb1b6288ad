import type { Algorithm, Result } from "#wasm/model";
import { ALGORITHMS } from "../../format.ts";
import type { SolverClient } from "../../solver/client.ts";
import { describeError, isSolverFailure, Latest } from "../../state/latest.ts";
import { riskOf, sameRisk } from "../../state/risk.ts";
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
const OBVIOUS = "The obvious choice is to grab edges that look better now than later. It";
/** After this long the best plan found stands in for the optimum. */
const MOST_SECONDS = 5;

/** The optimum, the approximations and the obvious choice on one instance, as they come in. */
export class Rivals {
  /** The exact search's plan. */
  best: Rival | null = null;
  others: Rival[] = [];
  /** The names of those that found no plan. */
  empty: string[] = [];
  /** Why there is no best plan. */
  error: string | null = null;

  readonly #solver: SolverClient;
  readonly #onChange: () => void;
  readonly #runs = new Latest();
  #asked: State | null = null;

  constructor(solver: SolverClient, onChange: () => void) {
    this.#solver = solver;
    this.#onChange = onChange;
  }

  follow(state: State): void {
    const { instance, alpha } = state;
    const asked = this.#asked;
    if (asked?.instance === instance && asked.alpha === alpha && sameRisk(asked, state)) return;
    this.#asked = state;
    this.best = this.error = null;
    this.others = [];
    this.empty = [];
    void this.#runs.run(async (turn) => {
      const add = async (name: string, subject: string, plan: Promise<Result>) => {
        const result = await plan.catch((error: unknown) => {
          if (isSolverFailure(describeError(error).code)) throw error;
        });
        if (!turn.current) return;
        if (result) this.others = [{ name, subject, result }, ...this.others];
        else this.empty = [...this.empty, name];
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
        const obvious = solver
          .call("internal.obviousChoice", [instance], turn)
          .then((first) =>
            solver.call("evaluate", [instance, first, { risk: riskOf(state) }], turn),
          );
        await add("Obvious choice", OBVIOUS, obvious);
        for (const algorithm of APPROXIMATIONS) {
          const { name } = ALGORITHMS[algorithm];
          await add(name, name, solve(algorithm));
        }
        const exact = await solve("exact");
        if (!turn.current) return;
        this.best =
          exact.status === "optimal"
            ? { name: "Optimum", subject: "The best plan", result: exact }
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
