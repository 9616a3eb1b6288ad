import { css, html, nothing } from "lit";
import type { Algorithm, Result } from "#wasm/model";
import { define } from "../../define.ts";
import {
  ALGORITHM_IDS,
  ALGORITHMS,
  formatNumber,
  formatPercent,
  formatSeconds,
  formatShare,
} from "../../format.ts";
import { pause } from "../../pause.ts";
import { SolverClient } from "../../solver/client.ts";
import { isLarge, sameProblem } from "../../state/derive.ts";
import { StoreElement } from "../../state/element.ts";
import { describeError, isSolverFailure, Latest } from "../../state/latest.ts";
import { solverOptions } from "../../state/solver-options.ts";
import { BLANK, type State } from "../../state/state.ts";
import { shared } from "../../styles/index.ts";

/** Weakest first. The exact search runs last, since it alone may take long. */
const ORDER: Algorithm[] = [...ALGORITHM_IDS.filter((id) => id !== "exact"), "exact"];
/** For the exact search, when it runs only to be compared with. */
const EXACT_SECONDS = 5;
/** A quick run's time is mostly the solver warming up: under each of these, it is run once more. */
const RETIMED_SECONDS = [1, 0.1] as const;

type Run = Pick<Result, "value" | "status" | "bound" | "guarantee"> & { seconds: number };
type Failure = "unsuited" | "invalid" | "failed";
type Outcome = Run | Failure;

function failureOf({ code }: { code: string }): Failure {
  if (code === "not-applicable") return "unsuited";
  return isSolverFailure(code) ? "failed" : "invalid";
}

/** `<twostage-comparison .store>`: every algorithm that applies, run on the current instance. */
export class Comparison extends StoreElement {
  static override styles = [
    shared,
    css`
      :host {
        display: block;
      }
      th button {
        min-height: 1.8em;
        margin: -0.2em 0;
        padding: 0;
        border: none;
        background: none;
        color: var(--ts-accent);
        font-weight: inherit;
        white-space: nowrap;
      }
      th button:hover {
        text-decoration: underline;
      }
      th,
      td {
        padding-inline: 0.35em;
      }
      p {
        margin-top: 0.4em;
      }
    `,
  ];

  readonly #solver = new SolverClient();
  readonly #runs = new Latest();
  #outcomes = new Map<Algorithm, Outcome>();
  /** Of the runs made here. */
  #times = new Map<Algorithm, number>();
  /** It outlasts a change of instance, so that the rows hold still while a slider is dragged. */
  #unsuited = new Set<Algorithm>(["chain-dp", "tree-dp"]);
  #asked: Pick<State, "instance" | "alpha"> = { instance: BLANK, alpha: NaN };
  #running: Algorithm | null = null;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#cancel();
    this.#solver.dispose();
  }

  #cancel(): void {
    this.#runs.cancel();
    this.#running = null;
  }

  protected override willUpdate(): void {
    const { instance, alpha, algorithm, solution } = this.state;
    if (!sameProblem(instance, this.#asked.instance)) {
      this.#outcomes.clear();
      this.#times.clear();
      this.#cancel();
    } else if (alpha !== this.#asked.alpha) {
      this.#outcomes.delete("heuristic");
      this.#times.delete("heuristic");
      if (this.#running === "heuristic") this.#cancel();
    }
    this.#asked = { instance, alpha };

    // The chosen algorithm is the store's to run, and it goes first.
    const { result, seconds, status, progress, error } = solution;
    if (this.#running === algorithm && status === "solving") this.#cancel();
    if (result) this.#record(algorithm, { ...result, seconds: seconds ?? Infinity });
    else if (error) this.#record(algorithm, failureOf(error));
    if (this.#running || (status === "solving" && !progress.length) || this.#invalid) return;
    const quick = status === "solved" && (seconds ?? Infinity) < RETIMED_SECONDS[0];
    const next = ORDER.find((id) =>
      id === algorithm ? quick && !this.#times.has(id) : !this.#outcomes.has(id),
    );
    if (next) this.#start(next);
  }

  #record(algorithm: Algorithm, outcome: Outcome): void {
    this.#outcomes.set(algorithm, outcome);
    if (outcome === "unsuited") this.#unsuited.add(algorithm);
    else this.#unsuited.delete(algorithm);
  }

  get #invalid(): boolean {
    return [...this.#outcomes.values()].includes("invalid");
  }

  #start(algorithm: Algorithm): void {
    const { instance } = this.#asked;
    const options = solverOptions(this.state, { algorithm, timeLimit: EXACT_SECONDS });
    this.#running = algorithm;
    void this.#runs.run(async (turn) => {
      if (isLarge(instance)) await pause();
      let seconds = Infinity;
      const solve = () =>
        this.#solver.call("solve", [instance, options], {
          signal: turn.signal,
          onTime: (time) => (seconds = Math.min(seconds, time)),
        });
      let outcome: Outcome;
      try {
        const result = await solve();
        for (const limit of RETIMED_SECONDS) if (seconds < limit && turn.current) await solve();
        outcome = { ...result, seconds };
      } catch (error) {
        outcome = failureOf(describeError(error));
      }
      if (!turn.current) return;
      this.#record(algorithm, outcome);
      this.#times.set(algorithm, seconds);
      this.#running = null;
      this.requestUpdate();
    });
  }

  /** The optimum, or failing that the exact search's bound on it. */
  #yardstick(): { value: number; proven: boolean } | null {
    const optimal = ORDER.map((id) => this.#runOf(id)).find((run) => run?.status === "optimal");
    if (optimal) return { value: optimal.value, proven: true };
    const bound = this.#runOf("exact")?.bound;
    return bound == null ? null : { value: bound, proven: false };
  }

  #runOf(id: Algorithm): Run | null {
    const { algorithm, solution } = this.state;
    const live = id === algorithm && solution.status === "solving" && solution.progress.at(-1);
    if (live) return { ...live, status: "feasible", guarantee: null };
    const outcome = this.#outcomes.get(id);
    if (typeof outcome !== "object") return null;
    const timed = outcome.status === "optimal" || id !== "exact" ? this.#times.get(id) : undefined;
    return { ...outcome, seconds: Math.min(timed ?? Infinity, outcome.seconds) };
  }

  override render() {
    if (this.#invalid || this.state.instance === BLANK) return nothing;
    const yardstick = this.#yardstick();
    const unproven = yardstick?.proven === false;
    const listed = ORDER.filter((id) => !this.#unsuited.has(id));
    const busy = this.#running !== null || this.state.solution.status === "solving";
    const optimum = yardstick?.value ?? (busy ? undefined : NaN);
    return html`<div class="scroll">
        <table aria-label="Algorithms compared" aria-busy=${busy}>
          <thead>
            <tr>
              <th scope="col">Algorithm</th>
              <th scope="col" class="number">Value</th>
              <th scope="col" class="number">Share of ${unproven ? "bound" : "optimum"}</th>
              <th scope="col" class="number">Guarantee</th>
              <th scope="col" class="number">Time</th>
            </tr>
          </thead>
          <tbody>
            ${listed.map((id) => this.#row(id, optimum))}
          </tbody>
        </table>
      </div>
      <p class="small muted">
        ${
          unproven
            ? "The optimum is unproven, so shares are of the bound on it."
            : "A guarantee is the least share that an algorithm can get on any instance of this kind."
        }
      </p>`;
  }

  #row(id: Algorithm, optimum: number | undefined) {
    const { algorithm, controls, solution } = this.state;
    const { name, summary } = ALGORITHMS[id];
    const run = this.#runOf(id);
    const ended = this.#outcomes.has(id) || (id === algorithm && solution.status === "stopped");
    const cells = run
      ? [
          formatNumber(run.value, 6),
          optimum === undefined ? "…" : formatShare(run.value, optimum),
          run.guarantee === null ? "none" : formatPercent(run.guarantee),
          Number.isFinite(run.seconds) ? formatSeconds(run.seconds) : "–",
        ]
      : [ended ? "–" : "…", "", "", ""];
    const choose = () => this.store.update({ algorithm: id, step: 0 });
    return html`<tr class=${id === algorithm ? "current" : ""}>
      <th scope="row" title=${summary}>
        ${
          controls.has("algorithm")
            ? html`<button aria-current=${id === algorithm} @click=${choose}>${name}</button>`
            : name
        }
      </th>
      ${cells.map((cell) => html`<td class="number">${cell}</td>`)}
    </tr>`;
  }
}

define("twostage-comparison", Comparison);
