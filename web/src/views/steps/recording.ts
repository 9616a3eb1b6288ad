import type { SolverClient } from "../../solver/client.ts";
import type { Query } from "../../state/query.ts";
import { riskName } from "../../state/risk.ts";
import { solverOptions } from "../../state/solver-options.ts";
import type { State } from "../../state/state.ts";
import type { Script } from "./script.ts";
import { scriptOf } from "./scripts.ts";

/** A search that takes longer has far more steps than anyone would follow. */
const MOST_SECONDS = 5;

/** Beyond this many weights, nobody could follow the scenarios being solved apart. */
const MOST_PRICED = 20_000;

const showsPrices = ({ algorithm, instance: { edges, scenarios } }: State) =>
  algorithm === "exact" &&
  scenarios.filter(({ probability }) => probability > 0).length > 1 &&
  edges.length * scenarios.length <= MOST_PRICED;

export type Recording = Script & { truncated: boolean };

/** Has `query` hold a trace of the chosen algorithm. The old one stays while α is moved. */
export function record(query: Query<Recording>, solver: SolverClient, state: State): void {
  const { instance, algorithm } = state;
  if (algorithm === "own") return;
  const timeLimit = Math.min(state.timeLimit, MOST_SECONDS);
  const options = solverOptions(state, { timeLimit, trace: true });
  // Sentences hold names, so a renamed vertex counts as new too.
  const details = [instance, JSON.stringify(options)];
  query.ask({ instance, subject: algorithm, details }, async (task) => {
    const result = await solver.call("solve", [instance, options], task);
    const { risk } = options;
    const rounds = showsPrices(state)
      ? await solver.call("internal.priceRounds", [instance, result.first, { risk }], task)
      : undefined;
    const trace = result.trace!;
    const run = { instance, result, trace, risk: risk && riskName(state), rounds };
    task.show({ ...scriptOf(run, algorithm), truncated: trace.truncated });
  });
}
