/**
 * Each student's own instances, and the marks for their answers. A hand-in is marked again by later
 * releases, so one homework and one identifier must give the same tasks for ever.
 */
import { TwoStageError } from "../error.ts";
import type { ExerciseOptions } from "../teaching.ts";
import type { Analysis, Result, SolveOptions } from "../types.ts";
import type { Instance } from "../types.ts";
import { hash } from "./code.ts";
import { studentKey, typedNumber, type Answer, type HandIn } from "./hand-in.ts";
import type { Homework, Question } from "./homework.ts";

/** A question as one student meets it. It holds no solution. */
export interface Task {
  question: Question;
  instance: Instance;
  /** Of `chain-dp`, the k of W(k). Of `tree-dp`, the root's row, as in a trace. */
  cell?: number;
}

export interface Mark {
  right: boolean;
  /** A first stage, or a number. */
  solution: number[] | number;
  /**
   * For a first stage, its value and then the student's, if theirs is a plan. For EVPI and VSS, the
   * optimum and then the value that is compared with it.
   */
  values: number[];
}

export interface HomeworkCalls {
  homeworkTasks(homework: Homework, student: string): Task[];
  markHandIn(homework: Homework, handIn: HandIn): Mark[];
}

/** Every value here is a whole number of tenths. */
const TOLERANCE = 0.011;
const NUDGE = 0.001;
const MOST_DRAWS = 5000;

/** Each edge's ends, for the dynamic programs. */
const SHAPES = {
  "chain-dp": ["12", "23", "34", "45", "56", "67"],
  "tree-dp": ["AB", "AC", "BD", "BE", "CF", "CG"],
};

/** What setting and marking ask of the solver. */
interface Examiner {
  solve(instance: Instance, options?: SolveOptions): Result;
  evaluate(instance: Instance, first: readonly number[]): Result;
  analyze(instance: Instance): Analysis;
  internal: { exercise(options: ExerciseOptions): Instance };
}

export function homeworkCalls(solver: () => Examiner): HomeworkCalls {
  /** The first stage that the question's answer rests on, if a tie could change that answer. */
  function planBehind(question: Question, instance: Instance): number[] | undefined {
    if (question === "vss") return solver().analyze(instance).meanValueFirst ?? [];
    if (question !== "myopic" && question !== "apx") return undefined;
    return solver().solve(instance, { algorithm: question }).first;
  }

  /** The plan takes something now, and stays when any weight moves a little, as no tie would. */
  function isClearCut(question: Question, instance: Instance): boolean {
    const plan = planBehind(question, instance);
    if (!plan) return true;
    const staysAfter = (nudge: number) => (_: unknown, moved: number) => {
      const edges = instance.edges.map((edge, index) =>
        index === moved ? { ...edge, first: edge.first! + nudge } : edge,
      );
      return String(planBehind(question, { ...instance, edges })) === String(plan);
    };
    const stays = (nudge: number) => instance.edges.every(staysAfter(nudge));
    return plan.length > 0 && stays(NUDGE) && stays(-NUDGE);
  }

  function homeworkTasks(homework: Homework, student: string): Task[] {
    const { title: name, problem, sense, large, questions } = homework;
    const seedFor = (use: string | number) =>
      hash(`${homework.seed} ${studentKey(student)} ${use}`);

    function drawShared(): Instance {
      for (let draw = 0; draw < MOST_DRAWS; draw++) {
        const drawn = solver().internal.exercise({ problem, sense, large, seed: seedFor(draw) });
        if (questions.every((question) => isClearCut(question, drawn))) return { ...drawn, name };
      }
      throw new TwoStageError("not-applicable", "No instance suits all of these questions.");
    }

    const shared = drawShared();
    return questions.map((question) => {
      if (question !== "chain-dp" && question !== "tree-dp") return { question, instance: shared };
      const seed = seedFor(question);
      const { format, scenarios, edges: weights } = solver().internal.exercise({ seed });
      const edges = SHAPES[question].map(([u, v], index) => ({ ...weights[index], u, v }));
      const instance: Instance = { format, name, problem: "matching", scenarios, edges };
      const cells = question === "chain-dp" ? [5, 6, 7] : [-1, 1, 2];
      return { question, instance, cell: cells[seed % cells.length] };
    });
  }

  /** Of the plan with this first stage, or nothing if there is none. */
  function valueOf(instance: Instance, first: readonly number[]): number[] {
    try {
      return [solver().evaluate(instance, first).value];
    } catch (error) {
      if (error instanceof TwoStageError) return [];
      throw error;
    }
  }

  function solutionOf({ question, instance, cell = 0 }: Task): Omit<Mark, "right"> {
    if (question === "evpi" || question === "vss") {
      const analysis = solver().analyze(instance);
      const other = question === "evpi" ? analysis.waitAndSee : analysis.meanValuePlan!;
      return { solution: analysis[question]!, values: [analysis.optimum, other] };
    }
    const algorithm = question === "first-stage" ? "exact" : question;
    const { first, value, tables } = solver().solve(instance, { algorithm, tables: true });
    if (question === "chain-dp") return { solution: tables!.chains[0].w[cell - 2], values: [] };
    if (question !== "tree-dp") return { solution: first, values: [value] };
    const { now, later } = tables!.trees.at(-1)!;
    return { solution: (cell < 0 ? now : later[cell])!, values: [] };
  }

  function mark(task: Task, answer: Answer): Mark {
    const { solution, values } = solutionOf(task);
    const near = (a: number, b: number) => Math.abs(a - b) < TOLERANCE;
    if (typeof answer === "string") {
      return { right: near(typedNumber(answer), solution as number), solution, values };
    }
    if (task.question !== "first-stage") {
      const right = String(answer.toSorted((a, b) => a - b)) === String(solution);
      return { right, solution, values };
    }
    // Several first stages may be optimal.
    const own = valueOf(task.instance, answer);
    return { right: near(own[0], values[0]), solution, values: [...values, ...own] };
  }

  return {
    homeworkTasks,
    markHandIn: (homework, { student, answers }) =>
      homeworkTasks(homework, student).map((task, index) => mark(task, answers[index])),
  };
}
