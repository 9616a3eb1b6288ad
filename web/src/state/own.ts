/** The reader's own algorithm. This is the only way to run it, and so holds the rule for when. */
import { TwoStageError, type Instance, type Result } from "#wasm/model";
import type { SolveOptions } from "#wasm/model";
import { OWN } from "../format.ts";
import { SolverClient, type CallOptions } from "../solver/client.ts";
import { openSandbox } from "../solver/sandbox.ts";
import type { State } from "./state.ts";
import type { Store } from "./store.ts";

export { OWN };

/** Of the console, since Run was last pressed. */
export const MOST_OUTPUT = 200;

/** The switch that puts the editor away, and leaves the code out of the Lab's studies. */
export const NO_EDITOR = "no-editor";

export const showsEditor = ({ code, toggled }: State): boolean =>
  code !== "" && !toggled.includes(NO_EDITOR);

/** Whether the reader has pressed Run on the code as it now stands. */
export const mayRun = ({ code, approved }: State): boolean => code === approved;

const notRun = () =>
  new TwoStageError(
    "not-run",
    "Your own algorithm runs only once you have read its code in the Lab and pressed Run.",
  );

export class Own {
  readonly #store: Store;
  #shared?: SolverClient;

  constructor(store: Store) {
    this.#store = store;
  }

  /** The reader has pressed Run. Call it only from a button beside the code. */
  approve(): void {
    if (!mayRun(this.#store.state)) this.release();
    this.#store.update({ approved: this.#store.state.code, output: [] });
  }

  /** A new solver on which `OWN` is the code that was last approved. Its caller disposes of it. */
  solver(): SolverClient {
    const source = this.#store.state.approved;
    return new SolverClient(() =>
      source === null
        ? Promise.reject(notRun())
        : openSandbox({ name: OWN, source }, (line) => this.#write(line)),
    );
  }

  /** The plan of the code as it now stands. */
  solve(instance: Instance, options: SolveOptions, call: CallOptions): Promise<Result> {
    if (!mayRun(this.#store.state)) return Promise.reject(notRun());
    const { signal, onTime } = call;
    this.#shared ??= this.solver();
    return this.#shared.call("solve", [instance, { ...options, algorithm: OWN }], {
      signal,
      onTime,
    });
  }

  /** Turns to the Lab, with the editor open. */
  show(): void {
    const toggled = this.#store.state.toggled.filter((name) => name !== NO_EDITOR);
    this.#store.update({ view: "lab", toggled });
  }

  release(): void {
    this.#shared?.dispose();
    this.#shared = undefined;
  }

  /** One line too many is kept, to show that there were more. */
  #write(line: string): void {
    const { output } = this.#store.state;
    if (output.length <= MOST_OUTPUT) this.#store.update({ output: [...output, line] });
  }
}
