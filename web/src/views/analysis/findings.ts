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
} from "#wasm/model";
import type { EdgeMark } from "../../scene/types.ts";
import { SolverClient } from "../../solver/client.ts";
import { Query, type Task } from "../../state/query.ts";
import { solverOptions } from "../../state/solver-options.ts";
import type { State } from "../../state/state.ts";
import { same } from "../../ui/words.ts";
import { without } from "./parts.ts";

/** Seconds for a first look, and for the search that follows it unasked. */
const TIME_LIMITS = [0.2, 3];
/** The least that a longer search is given. */
const LONGER = 10;

const SAMPLE_SIZES = [1, 2, 5, 10, 20, 50, 100];
/** Of each size, this many samples are solved, or as many as fit in these seconds. */
const SAMPLING = { repeats: 200, timeLimit: 0.6 };
/** A sample with more weights than this takes too long to repeat. */
const MOST_SAMPLED_WEIGHTS = 1e6;

export type SampleSizes = (Optimism & { size: number })[];

export interface Pictured {
  title: string;
  /** In place of the view's: that with other probabilities. */
  instance?: Instance;
  /** A first stage to complete, or the algorithm that makes the plan. */
  source: number[] | Algorithm;
}

/** `ends` holds those of the weights 0 and 1 at which the solver finds the frontier's own plan. */
export type Choosable = Frontier & { ends: number[] };

/** The marks are on the edges that just one of it and the best plan takes now. */
type Completed = Pictured & { plan: Result; edgeMarks: Map<number, EdgeMark> };

type Host = ReactiveControllerHost & { state: State };

export class Findings implements ReactiveController {
  readonly #host: Host;
  /** A long search must hold up neither a chart nor the picture, so each has a worker. */
  readonly #quick: SolverClient;
  readonly #search = new SolverClient();
  readonly #sweep = new SolverClient();
  readonly #queries;
  #chart?: State["chart"];

  constructor(host: Host, quick: SolverClient) {
    this.#host = host;
    host.addController(this);
    this.#quick = quick;
    this.#queries = {
      analysis: new Query<Analysis>(host),
      alpha: new Query<AlphaSweep>(host),
      probability: new Query<ProbabilitySweep>(host),
      foresight: new Query<ForeseenPlan[]>(host),
      risk: new Query<Choosable>(host),
      sampling: new Query<SampleSizes>(host),
      plan: new Query<Completed>(host),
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
      task.show(
        plans.map((plan, s) =>
          same(plan.outcome, outcomes.optimum[s]!)
            ? { ...plan, first, second: best.second[s]! }
            : plan,
        ),
      );
    });
  }

  frontier(tail: number) {
    const { instance } = this.#host.state;
    return this.#queries.risk.ask({ instance, details: [tail] }, (task) =>
      this.#deepen(task, async (timeLimit) => {
        const method = "internal.frontier";
        const frontier = await this.#sweep.call(method, [instance, { tail, timeLimit }], task);
        const { points, proven } = frontier;
        // At either end just one measure counts, and a plan that ties on it may be worse on the other.
        const ends = [];
        for (const weight of proven ? [0, 1] : []) {
          const options = { risk: { tail, weight }, timeLimit };
          const { first } = await this.#sweep.call("solve", [instance, options], task);
          if (first.join() === points.at(-weight)!.first.join()) ends.push(weight);
        }
        return [{ ...frontier, ends }, proven];
      }),
    );
  }

  /** The answer grows by one size at a time. Without `spread`, samples are of the scenarios. */
  sampleSizes(spread: number) {
    const { instance } = this.#host.state;
    return this.#queries.sampling.ask({ instance, subject: spread }, async (task) => {
      const model = spread ? { noise: "lognormal" as const, spread } : undefined;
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

  plan(pictured: Pictured, best: number[]) {
    const { state } = this.#host;
    const { title, instance = state.instance, source } = pictured;
    const details = [title, instance, source, best, state.alpha];
    return this.#queries.plan.ask({ instance: state.instance, details }, async (task) => {
      const plan = await (typeof source === "string"
        ? this.#quick.call(
            "solve",
            [instance, solverOptions(state, { algorithm: source, risk: undefined })],
            task,
          )
        : this.#quick.call("evaluate", [instance, source], task));
      const changed = [...without(plan.first, best), ...without(best, plan.first)];
      const edgeMarks = new Map(changed.map((edge) => [edge, { halo: "highlight" as const }]));
      task.show({ title, instance, source, plan, edgeMarks });
    });
  }

  /** Frees the worker of a chart that is no longer shown. */
  turnTo(chart: State["chart"]): void {
    const left = this.#chart;
    this.#chart = chart;
    if (left && left !== chart && left !== "values") this.#queries[left].suspend();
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
