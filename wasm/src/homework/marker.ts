/** The solution to a question, and the mark for an answer. Where plans tie, each of them is right. */
import { TwoStageError } from "../error.ts";
import type { teachingCalls } from "../teaching.ts";
import type { Analysis, AnalyzeOptions, Instance, Result, SolveOptions, Tables } from "../types.ts";
import { typedNumber, type Answer } from "./hand-in.ts";
import { QUESTIONS, type Question } from "./homework.ts";

/** A question as one student meets it. It holds no solution. */
export interface Task {
  question: Question;
  instance: Instance;
  /** A number must be right to this many decimal places. */
  decimals: number;
  /** Of `chain-dp`, the k of W(k). Of `tree-dp`, the root's row, as in a trace. */
  cell?: number;
  /** The ids of the chain's first k vertices, or that of the tree's root. */
  vertices?: string[];
}

export interface Mark {
  right: boolean;
  /** A first stage, or a number. Of several that are right, it is the student's if theirs is. */
  solution: number[] | number;
  /**
   * For a first stage, its value and then, for `first-stage`, the student's if theirs is a plan.
   * For EVPI and VSS, the optimum and then the value that is compared with it.
   */
  values: number[];
  /** The other numbers that are right, because mean-value plans tie. */
  others?: number[];
}

/** What setting and marking ask of the solver. */
export interface Examiner {
  solve(instance: Instance, options?: SolveOptions): Result;
  analyze(instance: Instance, options?: AnalyzeOptions): Analysis;
  internal: ReturnType<typeof teachingCalls>;
}

export function notApplicable(reason: string): never {
  throw new TwoStageError("not-applicable", reason);
}

/** Whether a number is right to the task's decimal places, or as far as the solver proves it. */
function isNear({ decimals }: Task, answer: number, solution: number, scale: number): boolean {
  const tolerance = Math.max(Number(`11e-${decimals + 1}`), 1e-9 * Math.abs(scale));
  return Math.abs(answer - solution) < tolerance;
}

/** Whether two plans' values agree as closely as the solver proves them. */
const tie = (a: number, b: number) => Math.abs(a - b) <= 1e-9 * Math.abs(b) + 1e-12;

/** Does one student's work, and throws "too-hard" once that has taken longer than `seconds`. */
export class Marker {
  readonly #started = performance.now();
  readonly #analyses = new WeakMap<Instance, Analysis>();

  constructor(
    readonly solver: Examiner,
    private readonly seconds: number,
  ) {}

  get #timeLimit(): number {
    const left = this.seconds - (performance.now() - this.#started) / 1000;
    return left > 0 ? left : this.#giveUp();
  }

  #giveUp(): never {
    throw new TwoStageError(
      "too-hard",
      `The instance is too hard to mark quickly: one student's answers take over ${this.seconds} s ` +
        "to prove. Try fewer edges or scenarios.",
    );
  }

  analysis(instance: Instance): Analysis {
    const analysis =
      this.#analyses.get(instance) ?? this.solver.analyze(instance, { timeLimit: this.#timeLimit });
    if (analysis.status !== "optimal") this.#giveUp();
    this.#analyses.set(instance, analysis);
    return analysis;
  }

  tables(instance: Instance, algorithm: "chain-dp" | "tree-dp"): Tables {
    const options = { algorithm, tables: true, timeLimit: this.#timeLimit };
    const { tables } = this.solver.solve(instance, options);
    // A program that the limit has stopped gives no tables, or empty ones.
    return tables && this.#timeLimit > 0 ? tables : this.#giveUp();
  }

  mark(task: Task, answer: Answer): Mark {
    if (typeof answer !== "string") return this.#markEdges(task, answer);
    const solutions = this.#numbers(task);
    const scale = (it: (typeof solutions)[number]) => it.values[0] ?? it.solution;
    const met = solutions.find((it) => isNear(task, typedNumber(answer), it.solution, scale(it)));
    const shown = met ?? solutions[0];
    const others = solutions.filter((it) => it !== shown).map(({ solution }) => solution);
    return { right: !!met, ...shown, ...(others.length > 0 && { others }) };
  }

  /** Whether it scores with no thought: taking nothing or everything now, or a guess of 0. */
  isTrivial(task: Task): boolean {
    const all = task.instance.edges.flatMap(({ first }, edge) => (first === null ? [] : [edge]));
    const guesses = QUESTIONS[task.question] === "edges" ? [[], all] : ["0"];
    return guesses.some((guess) => this.mark(task, guess).right);
  }

  #markEdges({ question, instance }: Task, answer: readonly number[]): Mark {
    const algorithm = question === "myopic" || question === "apx" ? question : "exact";
    const { first, value } =
      algorithm === "exact"
        ? { ...this.analysis(instance), value: this.analysis(instance).optimum }
        : this.solver.solve(instance, { algorithm });
    let own: number | null = null;
    try {
      own = this.solver.internal.valueUnder(instance, algorithm, answer);
    } catch (error) {
      // The answer names an edge twice, or one that does not exist.
      if (!(error instanceof TwoStageError)) throw error;
    }
    const given = answer.toSorted((a, b) => a - b);
    // Where huge weights cancel, rounding may part two sums of the very same plan.
    const right = own !== null && (tie(own, value) || String(given) === String(first));
    return {
      right,
      solution: right ? given : first,
      values: algorithm === "exact" && own !== null ? [value, own] : [value],
    };
  }

  /** Each number that is right. */
  #numbers({ question, instance, cell = 0 }: Task): { solution: number; values: number[] }[] {
    if (question === "chain-dp") {
      return [{ solution: this.tables(instance, question).chains[0].w[cell - 2], values: [] }];
    }
    if (question === "tree-dp") {
      const { now, later } = this.tables(instance, question).trees.at(-1)!;
      return [{ solution: (cell < 0 ? now : later[cell])!, values: [] }];
    }
    const { optimum, evpi, waitAndSee, vss, meanValuePlan } = this.analysis(instance);
    if (question === "evpi") return [{ solution: evpi, values: [optimum, waitAndSee] }];
    if (meanValuePlan === null) {
      notApplicable("There is no VSS: no plan can count on the edges that every scenario has.");
    }
    const tied =
      this.solver.internal.meanValuePlans(instance) ??
      notApplicable("VSS has no clear answer: hundreds of plans tie under the mean weights.");
    const found = [{ solution: vss!, values: [optimum, meanValuePlan] }];
    for (const value of tied) {
      if (found.some(({ values }) => tie(value, values[1]))) continue;
      found.push({ solution: Math.abs(optimum - value), values: [optimum, value] });
    }
    return found;
  }
}
