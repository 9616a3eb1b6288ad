import type { SolverClient } from "../../solver/client.ts";
import { sameQuestion } from "../../state/derive.ts";
import { describeError, Latest } from "../../state/latest.ts";
import { riskName } from "../../state/risk.ts";
import { solverOptions } from "../../state/solver-options.ts";
import { BLANK, type State } from "../../state/state.ts";
import type { Run, Script } from "./script.ts";
import { scriptOf } from "./scripts.ts";

/** A search that takes longer has far more steps than anyone would follow. */
const MOST_SECONDS = 5;

/** Beyond this many weights, nobody could follow the scenarios being solved apart. */
const MOST_PRICED = 20_000;

const showsPrices = ({ algorithm, instance: { edges, scenarios } }: State) =>
  algorithm === "exact" &&
  scenarios.filter(({ probability }) => probability > 0).length > 1 &&
  edges.length * scenarios.length <= MOST_PRICED;

/** Keeps a trace of the chosen algorithm on the current instance. */
export class Recording {
  /** Null until there is one for this instance and algorithm. It outlives a change of α. */
  script: Script | null = null;
  truncated = false;
  error: { code: string; message: string } | null = null;
  busy = false;

  readonly #solver: SolverClient;
  readonly #onChange: () => void;
  readonly #runs = new Latest();
  #asked: State | null = null;

  constructor(solver: SolverClient, onChange: () => void) {
    this.#solver = solver;
    this.#onChange = onChange;
  }

  /** Records again if the state asks something new. */
  follow(state: State): void {
    const asked = this.#asked;
    const { instance, algorithm } = state;
    // Sentences hold names, so a renamed vertex counts as new too.
    if (instance === BLANK || (asked?.instance === instance && sameQuestion(asked, state))) return;
    if (asked?.instance !== instance || asked.algorithm !== algorithm) this.script = null;
    this.#asked = state;
    this.error = null;
    this.busy = true;
    const timeLimit = Math.min(state.timeLimit, MOST_SECONDS);
    void this.#runs.run(async (turn) => {
      try {
        const options = solverOptions(state, { timeLimit, trace: true });
        const result = await this.#solver.call("solve", [instance, options], turn);
        const rounds = showsPrices(state)
          ? await this.#solver.call(
              "internal.priceRounds",
              [instance, result.first, { risk: options.risk }],
              turn,
            )
          : undefined;
        if (!turn.current) return;
        const risk = options.risk && riskName(state);
        const run: Run = { instance, result, trace: result.trace!, risk, rounds };
        this.script = scriptOf(run, algorithm);
        this.truncated = run.trace.truncated;
      } catch (error) {
        if (!turn.current) return;
        this.script = null;
        this.error = describeError(error);
      }
      this.busy = false;
      this.#onChange();
    });
  }

  /** Drops what is under way or has failed. The next `follow` asks for it again. */
  interrupt(): void {
    this.#runs.cancel(0);
    if (this.busy || this.error) this.#asked = null;
  }
}
