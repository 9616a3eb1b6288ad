import { noAnswers, readHandIn, scoreOf, writeHandIn } from "#wasm/model";
import type { Answer, Homework, Mark, Task } from "#wasm/model";
import type { SolverClient } from "../solver/client.ts";
import type { Keeper } from "./keeper.ts";

/** One student's work on one homework. Nothing is solved for the page before the hand-in. */
export class Attempt {
  tasks: Task[] = [];
  answers: Answer[];
  /** Null until the hand-in. */
  marks: Mark[] | null = null;
  /** Whether the last change reached the keeper. */
  kept = true;
  /** From here on the answers are fixed. */
  #closed = false;
  /** The keeper's code when this tab last looked. Any other was written by another tab. */
  #seen?: string;

  constructor(
    readonly homework: Homework,
    readonly student: string,
    private readonly keeper: Keeper,
    private readonly solver: SolverClient,
  ) {
    this.answers = noAnswers(homework);
  }

  get code(): string {
    return writeHandIn(this.homework, this);
  }

  /** Goes on from where the student left off. */
  async open(): Promise<void> {
    this.tasks = await this.solver.call("internal.homeworkTasks", [this.homework, this.student]);
    await this.catchUp();
    if (!this.marks) this.#keep();
  }

  /** Takes over what another visit or another tab has done. */
  async catchUp(): Promise<void> {
    if (!this.#closed && this.#restore()) await this.handIn();
  }

  answer(index: number, answer: Answer): void {
    // Another tab may have handed in meanwhile, and that stands.
    if (this.#closed || this.#restore()) return;
    this.answers = this.answers.with(index, answer);
    this.#keep();
  }

  async handIn(): Promise<void> {
    this.#restore();
    const { homework, student, answers } = this;
    this.#closed = true;
    try {
      this.marks = await this.solver.call("internal.markHandIn", [homework, { student, answers }]);
    } finally {
      this.#closed = this.marks !== null;
    }
    this.#keep();
  }

  /** Returns whether the answers had been handed in. */
  #restore(): boolean {
    const kept = this.keeper.read(this.student);
    if (!kept || (kept.code === this.#seen && !kept.handedIn)) return false;
    this.#seen = kept.code;
    try {
      this.answers = readHandIn(this.homework, kept.code).answers;
      return kept.handedIn;
    } catch {
      // A course system keeps its data when a lecturer replaces the package with another homework.
      return false;
    }
  }

  #keep(): void {
    const { code, marks } = this;
    const percent = marks ? Math.round((10_000 * scoreOf(marks)) / marks.length) / 100 : undefined;
    this.kept = this.keeper.write(this.student, { code, handedIn: marks !== null }, percent);
    this.#seen = this.keeper.read(this.student)?.code;
  }
}
