/** Everything that the view asks the solver. Asking again costs nothing. */
import type { ReactiveController, ReactiveControllerHost } from "lit";
import type {
  Algorithm,
  AlphaSweep,
  Analysis,
  ForeseenPlan,
  Frontier,
  Instance,
  Optimism,
  ProbabilitySweep,
  Result,
  ScenarioModel,
} from "#wasm/model";
import { SolverClient } from "../../solver/client.ts";
import { solverOptions } from "../../state/solver-options.ts";
import type { State } from "../../state/state.ts";
import { describeError } from "../../state/latest.ts";
import { Query, type Task } from "./query.ts";

/** Seconds for a first look, and for the search that follows it unasked. */
const TIME_LIMITS = [0.2, 3];
/** The least that a longer search is given. */
const LONGER = 10;

/** Strongest first. */
const APPROXIMATIONS = ["heuristic", "refined", "apx", "myopic"] as const;

const SAMPLE_SIZES = [1, 2, 5, 10, 20, 50, 100];
/** Of each size, this many samples are solved, or as many as fit in these seconds. */
const SAMPLING = { repeats: 200, timeLimit: 0.6 };
/** A sample with more weights than this takes too long to repeat. */
const MOST_SAMPLED_WEIGHTS = 1e6;

/** Those that find a plan. */
export type Approximations = { algorithm: Algorithm; value: number }[];

export type SampleSizes = (Optimism & { size: number })[];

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
      foresight: new Query<ForeseenPlan[]>(host),
      frontier: new Query<Frontier>(host),
      samples: new Query<SampleSizes>(host),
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
        const options = solverOptions(state, { algorithm, risk: undefined });
        try {
          const { value } = await this.#quick.call("solve", [instance, options], task);
          values.push({ algorithm, value });
        } catch (error) {
          if (describeError(error).code !== "no-plan") throw error;
        }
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

  /** Where the best plan does as well as foresight, it stands for it: a tie is no disagreement. */
  foresight({ first, outcomes }: Analysis) {
    const { instance } = this.#host.state;
    return this.#queries.foresight.ask({ instance, details: [first] }, async (task) => {
      const plans = await this.#quick.call("internal.foreseenPlans", [instance], task);
      const best = await this.#quick.call("evaluate", [instance, first], task);
      const ties = (outcome: number, s: number) =>
        Math.abs(outcome - outcomes.optimum[s]!) <= 1e-12 * Math.abs(outcome);
      task.show(
        plans.map((plan, s) =>
          ties(plan.outcome, s) ? { ...plan, first, second: best.second[s]! } : plan,
        ),
      );
    });
  }

  frontier(tail: number) {
    const { instance } = this.#host.state;
    return this.#queries.frontier.ask({ instance, details: [tail] }, (task) =>
      this.#deepen(task, async (timeLimit) => {
        const method = "internal.frontier";
        const frontier = await this.#sweep.call(method, [instance, { tail, timeLimit }], task);
        return [frontier, frontier.proven];
      }),
    );
  }

  /** The answer grows by one size at a time. */
  sampleSizes(model?: ScenarioModel) {
    const { instance } = this.#host.state;
    return this.#queries.samples.ask({ instance, subject: model }, async (task) => {
      const timeLimit = task.longer ? LONGER : SAMPLING.timeLimit;
      let rows: SampleSizes = [];
      for (const size of SAMPLE_SIZES) {
        if (size > 1 && size * instance.edges.length > MOST_SAMPLED_WEIGHTS) return;
        const options = { ...SAMPLING, timeLimit, scenarios: size, model };
        const found = await this.#sweep.call("internal.optimism", [instance, options], task);
        rows = [...rows, { ...found, size }];
        task.show(rows);
      }
    });
  }

  plan(pictured: Pictured) {
    const { title, instance, source } = pictured;
    const { state } = this.#host;
    const { instance: original, alpha } = state;
    const question = { instance: original, details: [title, instance, source, alpha] };
    return this.#queries.plan.ask(question, async (task) => {
      const plan = await (typeof source === "string"
        ? this.#quick.call(
            "solve",
            [instance, solverOptions(state, { algorithm: source, risk: undefined })],
            task,
          )
        : this.#quick.call("evaluate", [instance, source], task));
      task.show({ ...pictured, plan });
    });
  }

  /** Frees the worker of a chart that is no longer shown. */
  leaveChart(): void {
    const { alpha, probability, frontier, samples } = this.#queries;
    for (const query of [alpha, probability, frontier, samples]) query.suspend();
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
