import type { Algorithm, Result } from "#wasm/model";
import { ALGORITHMS } from "../../format.ts";
import type { SolverClient } from "../../solver/client.ts";
import { describeError, isSolverFailure } from "../../state/latest.ts";
import { mayRun } from "../../state/own.ts";
import type { Query } from "../../state/query.ts";
import { riskOf } from "../../state/risk.ts";
import { solverOptions } from "../../state/solver-options.ts";
import type { Store } from "../../state/store.ts";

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
export interface Rivals {
  /** The exact search's plan. */
  best: Rival | null;
  others: Rival[];
  /** The names of those that found no plan. */
  empty: string[];
  /** Why there is no best plan. */
  error?: string;
}

export const NO_RIVALS: Rivals = { best: null, others: [], empty: [] };

export function findRivals(query: Query<Rivals>, solver: SolverClient, store: Store): Rivals {
  const { state } = store;
  const code = mayRun(state) ? state.code : null;
  const { instance, alpha } = state;
  const risk = riskOf(state);
  const { answer, error } = query.ask(
    { instance, subject: JSON.stringify([alpha, risk, code]) },
    async (task) => {
      let found = NO_RIVALS;
      const add = async (name: string, subject: string, plan: Promise<Result>) => {
        const result = await plan.catch((error: unknown) => {
          if (task.signal.aborted || isSolverFailure(describeError(error).code)) throw error;
        });
        found = result
          ? { ...found, others: [{ name, subject, result }, ...found.others] }
          : { ...found, empty: [...found.empty, name] };
        task.show(found);
      };
      const solve = (algorithm: Algorithm) =>
        solver.call(
          "solve",
          [instance, solverOptions(state, { algorithm, timeLimit: MOST_SECONDS })],
          task,
        );
      const obvious = solver
        .call("internal.obviousChoice", [instance], task)
        .then((first) => solver.call("evaluate", [instance, first, { risk }], task));
      await add("Obvious choice", OBVIOUS, obvious);
      for (const algorithm of APPROXIMATIONS) {
        const { name } = ALGORITHMS[algorithm];
        await add(name, name, solve(algorithm));
      }
      const result = await solve("exact");
      const best =
        result.status === "optimal"
          ? { name: "Optimum", subject: "The best plan", result }
          : { name: "Best found", subject: "The best plan found", result };
      task.show((found = { ...found, best }));
      if (code === null) return;
      // Last, so that code that never ends holds up nothing else.
      await add("Your algorithm", "Your algorithm", store.own.solve(instance, { risk }, task));
    },
  );
  return { ...(answer ?? NO_RIVALS), error: error?.message };
}
