/** Everything that the view asks the solver. Asking again costs nothing. */
import type { ReactiveController, ReactiveControllerHost } from "lit";
import type {
  Algorithm,
  AlphaSweep,
  Analysis,
  Instance,
  ProbabilitySweep,
  Result,
} from "#wasm/model";
import { SolverClient } from "../../solver/client.ts";
import { solverOptions } from "../../state/solver-options.ts";
import type { State } from "../../state/state.ts";
import { Query, type Task } from "./query.ts";

/** Seconds for a first look, and for the search that follows it unasked. */
const TIME_LIMITS = [0.2, 3];
/** The least that a longer search is given. */
const LONGER = 10;

/** Strongest first. */
const APPROXIMATIONS = ["heuristic", "refined", "apx", "myopic"] as const;

export type Approximations = { algorithm: Algorithm; value: number }[];

export interface Pictured {
  title: string;
  /** The view's instance, or that with other probabilities. */
  instance: Instance;
  /** A first stage to complete, or the algorithm that makes the plan. */
  source: number[] | Algorithm;
}

type Host = ReactiveControllerHost & { state: State };

export class Findings implements ReactiveController {
  readonly #host: Host;
  /** A long search must hold up neither a chart nor the picture, so each has a worker. */
  readonly #quick: SolverClient;
  readonly #search = new SolverClient();
  readonly #sweep = new SolverClient();
  readonly #queries;

  constructor(host: Host, quick: SolverClient) {
    this.#host = host;
    host.addController(this);
    this.#quick = quick;
    this.#queries = {
      analysis: new Query<Analysis>(host),
      approximations: new Query<Approximations>(host),
      alpha: new Query<AlphaSweep>(host),
      probability: new Query<ProbabilitySweep>(host),
      plan: new Query<Pictured & { plan: Result }>(host),
    };
  }

  hostDisconnected(): void {
    this.#search.dispose();
    this.#sweep.dispose();
  }

  analysis() {
    const { instance } = this.#host.state;
    return this.#queries.analysis.ask({ instance }, (task) =>
      this.#deepen(task, async (timeLimit) => {
        const answer = await this.#search.call("analyze", [instance, { timeLimit }], task);
        return [answer, answer.status === "optimal"];
      }),
    );
  }

  approximations() {
    const { state } = this.#host;
    const { instance, alpha } = state;
    return this.#queries.approximations.ask({ instance, details: [alpha] }, async (task) => {
      const values: Approximations = [];
      for (const algorithm of APPROXIMATIONS) {
        const { value } = await this.#quick.call(
          "solve",
          [instance, solverOptions(state, { algorithm })],
          task,
        );
        values.push({ algorithm, value });
      }
      task.show(values);
    });
  }

  alphaSweep() {
    const { instance } = this.#host.state;
    return this.#queries.alpha.ask({ instance }, (task) =>
      this.#deepen(task, async (timeLimit) => {
        const sweep = await this.#sweep.call(
          "internal.sweepAlpha",
          [instance, { timeLimit }],
          task,
        );
        return [sweep, sweep.complete];
      }),
    );
  }

  probabilitySweep(scenario: number) {
    const { instance } = this.#host.state;
    return this.#queries.probability.ask({ instance, subject: scenario }, (task) =>
      this.#deepen(task, async (timeLimit) => {
        const method = "internal.sweepProbability";
        const sweep = await this.#sweep.call(method, [instance, scenario, { timeLimit }], task);
        return [sweep, sweep.proven];
      }),
    );
  }

  plan(pictured: Pictured) {
    const { title, instance, source } = pictured;
    const { state } = this.#host;
    const { instance: original, alpha } = state;
    const question = { instance: original, details: [title, instance, source, alpha] };
    return this.#queries.plan.ask(question, async (task) => {
      const plan = await (typeof source === "string"
        ? this.#quick.call("solve", [instance, solverOptions(state, { algorithm: source })], task)
        : this.#quick.call("evaluate", [instance, source], task));
      task.show({ ...pictured, plan });
    });
  }

  /** Frees the worker of a chart that is no longer shown. */
  leaveChart(): void {
    this.#queries.alpha.suspend();
    this.#queries.probability.suspend();
  }

  /** Searches with more time at each turn, until the answer is final. */
  async #deepen<T>(task: Task<T>, search: (timeLimit: number) => Promise<[T, final: boolean]>) {
    const most = this.#host.state.timeLimit;
    const limits = task.longer
      ? [Math.max(most, LONGER)]
      : TIME_LIMITS.map((limit) => Math.min(limit, most));
    for (const limit of new Set(limits)) {
      const [answer, final] = await search(limit);
      task.show(answer);
      if (final) return;
    }
  }
}
