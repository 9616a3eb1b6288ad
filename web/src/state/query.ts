import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { Instance } from "#wasm/model";
import { sameProblem } from "./derive.ts";
import { describeError, Latest } from "./latest.ts";

export interface Task<T> {
  signal: AbortSignal;
  /** Whether a longer search than usual was asked for. */
  longer: boolean;
  /** Takes each answer, the better ones later. */
  show: (answer: T) => void;
}

export interface Question {
  instance: Instance;
  /** When this or the instance changes, the old answer is dropped at once. */
  subject?: unknown;
  /** When only these change, it stays until the next arrives, so that sliders do not flicker. */
  details?: readonly unknown[];
}

/** The solver's answer to one changing question. */
export class Query<T> implements ReactiveController {
  answer: T | undefined;
  error: ReturnType<typeof describeError> | undefined;
  pending = false;

  readonly #host: ReactiveControllerHost;
  readonly #runs = new Latest();
  #question?: Question;
  #repeat: "as usual" | "longer" | null = null;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  /** Call it in every render. The work starts only if the question is new. */
  ask(question: Question, work: (task: Task<T>) => Promise<void>): this {
    const { instance, subject, details = [] } = question;
    const before = this.#question;
    this.#question = question;
    const akin = !!before && before.subject === subject && sameProblem(before.instance, instance);
    if (akin && !this.#repeat && details.every((it, i) => it === before.details?.[i])) return this;

    const longer = akin && this.#repeat === "longer";
    this.#repeat = null;
    if (!akin) this.answer = undefined;
    this.error = undefined;
    this.pending = true;
    void this.#runs.run(async (turn) => {
      const change = (fields: Partial<Query<T>>) => {
        if (!turn.current) return;
        Object.assign(this, fields);
        this.#host.requestUpdate();
      };
      try {
        await work({ signal: turn.signal, longer, show: (answer) => change({ answer }) });
      } catch (error) {
        change({ error: describeError(error) });
      }
      change({ pending: false });
    });
    return this;
  }

  searchLonger(): void {
    this.#repeat = "longer";
    this.#host.requestUpdate();
  }

  /** Ends the work and keeps the last answer. */
  stop(): void {
    this.#runs.cancel(0);
    this.pending = false;
    this.#host.requestUpdate();
  }

  /** Ends work that is unfinished or has failed, and leaves the next `ask` to start it again. */
  suspend(): void {
    if (this.pending || this.error) this.#repeat = "as usual";
    this.error = undefined;
    this.stop();
  }

  hostDisconnected(): void {
    this.suspend();
  }
}
