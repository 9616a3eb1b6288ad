import { css, html, nothing } from "lit";
import { PROBLEMS } from "#wasm/model";
import { define } from "../../define.ts";
import {
  ALGORITHMS,
  formatExcess,
  formatPercent,
  formatSeconds,
  formatShare,
  sharesSuit,
  type AlgorithmId,
} from "../../format.ts";
import { StoreElement } from "../../state/element.ts";
import { riskOf } from "../../state/risk.ts";
import { BLANK } from "../../state/state.ts";
import { shared } from "../../styles/index.ts";
import { fold } from "../../ui/fold.ts";
import { numberText } from "../../ui/number.ts";
import { paperByAuthors } from "../../ui/paper.ts";
import { AlgorithmRuns, type Failure, type Run } from "./algorithm-runs.ts";

interface Column {
  heading: string;
  cell(run: Run): unknown;
  /** What a reader must know to read it. */
  note?: string;
  /** Left out where room is short. */
  roomy?: boolean;
}

const GUARANTEE: Column = {
  heading: "Guarantee",
  cell: ({ guarantee }) => (guarantee === null ? "none" : formatPercent(guarantee)),
};

const EXCUSES: Partial<Record<Failure, string>> = {
  "no-plan": "no plan",
  "not-run": "not run",
  failed: "failed",
};

/** Under a millisecond, a time says more of the clock than of the algorithm. */
const isTimed = ({ seconds }: Run) => Number.isFinite(seconds) && seconds >= 0.001;

const TIME: Column = {
  heading: "Time",
  cell: (run) => (isTimed(run) ? formatSeconds(run.seconds) : ""),
  roomy: true,
};

/** `<twostage-comparison .store>`: every algorithm that applies, run on the current instance. */
export class Comparison extends StoreElement {
  static override styles = [
    shared,
    css`
      :host {
        display: block;
      }
      th,
      td {
        padding: 0.25em 0.3em;
      }
      tbody th {
        white-space: nowrap;
      }
      p,
      details {
        margin-top: 0.4em;
      }
      summary {
        color: var(--ts-accent);
        font-weight: 500;
      }
      @container (width < 440px) {
        table .number.roomy {
          display: none;
        }
      }
    `,
  ];

  readonly #runs = new AlgorithmRuns(() => this.requestUpdate());

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#runs.release();
  }

  protected override willUpdate(): void {
    this.#runs.follow(this.state, this.store.own);
  }

  override render() {
    const { invalid, algorithms, busy } = this.#runs;
    if (invalid || this.state.instance === BLANK) return nothing;
    const columns = this.#columns();
    const notes = columns
      .flatMap(({ note }) => note ?? [])
      .join(" ")
      .trim();
    return html`<div class="scroll">
        <table aria-label="Algorithms compared" aria-busy=${busy}>
          <thead>
            <tr>
              <th scope="col">Algorithm</th>
              ${columns.map((column) => html`<th scope="col" class=${classOf(column)}>${column.heading}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${algorithms.map((id) => this.#row(id, columns))}
          </tbody>
        </table>
      </div>
      <p class="small muted" ?hidden=${!notes}>${notes}</p>
      <div class="small">
        ${fold(this.store, "algorithms", "What do these algorithms do?", () => this.#about(columns))}
      </div>`;
  }

  #about(columns: Column[]) {
    return html`${this.#runs.algorithms.map((id) => html`<p><b>${ALGORITHMS[id].name}.</b> ${ALGORITHMS[id].summary}</p>`)}
      <p ?hidden=${!columns.includes(GUARANTEE)}>
        A guarantee is the share of the optimum that an algorithm is sure to reach on any instance
        of this kind.
      </p>
      <p>Ours, but for Exact, follow “the paper”: ${paperByAuthors}.</p>`;
  }

  #columns(): Column[] {
    const runs = this.#runs.algorithms
      .map((id) => this.#runs.outcomeOf(id))
      .filter((run) => typeof run === "object");
    const guaranteed = runs.some(({ guarantee }) => guarantee !== null && guarantee < 1);
    const { instance } = this.state;
    const risk = riskOf(this.state);
    // Where one is to be expected the column is there from the start, so that the table holds still.
    const expected = instance.sense !== "min" && !risk && !PROBLEMS[instance.problem].covers;
    const value: Column = {
      heading: risk ? "Cautious value" : "Value",
      cell: ({ objective }) => numberText(objective),
      note: risk && "Only Exact plans with caution. The others aim at the average.",
    };
    return [
      value,
      this.#standing(),
      ...(guaranteed || expected ? [GUARANTEE] : []),
      ...(runs.some(isTimed) ? [TIME] : []),
    ];
  }

  /** Each plan against the optimum, or against the bound on it. */
  #standing(): Column {
    const { yardstick, busy } = this.#runs;
    const { sense } = this.state.instance;
    const optimum = yardstick?.value ?? NaN;
    const unproven = yardstick?.proven === false;
    const target = unproven ? "bound" : "optimum";
    const shares = sharesSuit(optimum, sense);
    const format = shares ? formatShare : formatExcess;
    const notes = [
      sense === "min"
        ? "Lower is better: +10% means that a plan costs a tenth more than the best."
        : "",
      unproven
        ? "The optimum is unproven, so plans are set against a bound that none can beat."
        : "",
    ];
    return {
      heading: `${shares ? "Share of" : sense === "min" ? "Above" : "Below"} ${target}`,
      cell: ({ objective }) => (!yardstick && busy ? "…" : format(objective, optimum)),
      note: notes.join(" "),
    };
  }

  #row(id: AlgorithmId, columns: Column[]) {
    const { algorithm, solution } = this.state;
    const { name, summary } = ALGORITHMS[id];
    const outcome = this.#runs.outcomeOf(id);
    const ended = outcome !== undefined || (id === algorithm && solution.status === "stopped");
    const excuse = (typeof outcome === "string" && EXCUSES[outcome]) || (ended ? "–" : "…");
    const cell = (column: Column, index: number) =>
      typeof outcome === "object" ? column.cell(outcome) : index === 0 ? excuse : "";
    return html`<tr class=${id === algorithm ? "current" : ""} aria-current=${id === algorithm}>
      <th scope="row" title=${summary}>${name}</th>
      ${columns.map((column, index) => html`<td class=${classOf(column)}>${cell(column, index)}</td>`)}
    </tr>`;
  }
}

const classOf = ({ roomy }: Column) => (roomy ? "number roomy" : "number");

define("twostage-comparison", Comparison);
