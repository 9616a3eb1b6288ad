/** The solver's internal calls for homework: a student's tasks, their marks, and a lecturer's check. */
import { TwoStageError } from "../error.ts";
import { noAnswers, type HandIn } from "./hand-in.ts";
import { isUniform, QUESTION_IDS, type Homework, type Question } from "./homework.ts";
import { Marker, type Examiner, type Mark, type Task } from "./marker.ts";
import { tasksOf } from "./tasks.ts";

/** What a lecturer should know of a homework on their own instance, before handing it out. */
export interface Review {
  /** Why a question cannot be asked. */
  unfit: Partial<Record<Question, string>>;
  /** How many students were tried. */
  students: number;
  /** For how many of them an asked question was trivial, if for any. */
  trivial: Partial<Record<Question, number>>;
}

export interface HomeworkCalls {
  homeworkTasks(homework: Homework, student: string): Task[];
  markHandIn(homework: Homework, handIn: HandIn): Mark[];
  /** Throws if the instance has no plan, or is too hard. */
  reviewHomework(homework: Homework, seconds?: number): Review;
}

/** For one student's work: when a homework is set, and then with room for a slow phone or a hard draw. */
const SETTING_SECONDS = 2;
const MARKING_SECONDS = 30;
const SAMPLE_STUDENTS = 8;

export function homeworkCalls(solver: () => Examiner): HomeworkCalls {
  /** An exercise is always quick, and no clock may stand between a student and its mark. */
  const markerFor = ({ instance }: Homework) =>
    new Marker(solver(), instance ? MARKING_SECONDS : Infinity);

  function markHandIn(
    homework: Homework,
    { student, answers }: HandIn,
    marker = markerFor(homework),
  ) {
    return tasksOf(marker, homework, student).map((task, index) =>
      marker.mark(task, answers[index]),
    );
  }

  function reviewHomework(homework: Homework, seconds = SETTING_SECONDS): Review {
    const students = isUniform(homework) ? 1 : SAMPLE_STUDENTS;
    const review: Review = { unfit: {}, students, trivial: {} };
    for (const question of QUESTION_IDS) {
      const alone = { ...homework, vary: 0, questions: [question] };
      try {
        markHandIn(
          alone,
          { student: "", answers: noAnswers(alone) },
          new Marker(solver(), seconds),
        );
      } catch (error) {
        if (!(error instanceof TwoStageError) || question === "first-stage") throw error;
        // The solver's advice on another algorithm is no use here.
        review.unfit[question] = error.message.replace(/ Use [^.]*\.$/, "");
      }
    }
    const questions = homework.questions.filter((question) => !review.unfit[question]);
    for (let student = 1; student <= students; student++) {
      const marker = new Marker(solver(), seconds);
      for (const task of tasksOf(marker, { ...homework, questions }, `Student ${student}`)) {
        if (!marker.isTrivial(task)) continue;
        review.trivial[task.question] = (review.trivial[task.question] ?? 0) + 1;
      }
    }
    return review;
  }

  return {
    homeworkTasks(homework, student) {
      const marker = markerFor(homework);
      const tasks = tasksOf(marker, homework, student);
      // A question that cannot be marked must fail now, before any work goes into it.
      if (homework.instance) for (const task of tasks) marker.isTrivial(task);
      return tasks;
    },
    markHandIn: (homework, handIn) => markHandIn(homework, handIn),
    reviewHomework,
  };
}
