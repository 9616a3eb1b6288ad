import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import { typedNumber, type Answer, type Mark, type Task } from "#wasm/model";
import { define } from "../define.ts";
import "../graph/graph.ts";
import type { Pick } from "../graph/graph.ts";
import "../graph/legend.ts";
import type { PictureChange } from "../graph/picture-switch.ts";
import { arrange, type Layout } from "../scene/layout/index.ts";
import type { Drawing } from "../scene/types.ts";
import { shared } from "../styles/index.ts";
import { workspace } from "../styles/workspace.ts";
import { edgeList, edgeListStyles, PER_PAGE, toggled } from "../ui/edge-list.ts";
import { placesTable } from "./places.ts";
import { explanation, prompt, rules, TITLES } from "./wording.ts";

const LONGEST_NUMBER = 24;

export const isUnreadable = (answer: Answer): boolean =>
  typeof answer === "string" && answer.trim() !== "" && Number.isNaN(typedNumber(answer));

/** `<twostage-question .task .answer .mark>`: one question beside its picture. It fires `answer`. */
export class QuestionView extends LitElement {
  static override properties = {
    task: { attribute: false },
    answer: { attribute: false },
    mark: { attribute: false },
    page: { state: true },
    display: { state: true },
  };
  static override styles = [
    shared,
    workspace,
    edgeListStyles,
    css`
      .side {
        gap: 0.7em;
      }
      .scroll tbody th {
        min-width: 6.5em;
      }
      /* A shadow shows that more columns follow, until the table's own end covers it. */
      .scroll {
        background:
          linear-gradient(to left, var(--ts-panel) 50%, transparent) right / 3em 100% no-repeat
            local,
          linear-gradient(to left, var(--ts-muted), transparent) right / 0.6em 100% no-repeat;
      }
      /* Beside a long table, the picture stays near its question. */
      twostage-graph {
        max-height: 34em;
      }
      .stage > :not(twostage-graph) {
        flex: none;
      }
      @container (600px <= width < 760px) {
        .workspace {
          --side-width: 46%;
        }
        .stage {
          --graph-height: 20em;
        }
      }
    `,
  ];
  declare task: Task;
  declare answer: Answer;
  declare mark?: Mark;
  /** Of the list of edges. */
  declare private page?: number;
  declare private display?: PictureChange;
  #layout!: Layout;
  #drawing!: Drawing;

  protected override willUpdate(changed: PropertyValues): void {
    const { task, answer, mark } = this;
    const { instance } = task;
    if (instance !== this.#drawing?.instance) this.#layout = arrange(instance);
    const first = typeof answer === "string" ? [] : answer;
    const solution = Array.isArray(mark?.solution) && !mark.right ? mark.solution : [];
    // A typed number changes nothing in the picture.
    if (typeof answer === "string" && !changed.has("task") && !changed.has("display")) return;
    this.#drawing = {
      instance,
      layout: this.#layout,
      picture: "auto",
      ...this.display,
      plan: { first, second: [] },
      edgeMarks: new Map(solution.map((edge) => [edge, { halo: "good" }])),
      key: solution.length > 0 ? { good: "Taken now in the solution" } : {},
    };
  }

  #give(answer: Answer): void {
    this.dispatchEvent(new CustomEvent("answer", { detail: answer }));
  }

  override render() {
    const { task, answer, mark } = this;
    const picks = typeof answer === "string" ? null : answer;
    const toggle = (edge: number) => this.#give(toggled(picks!, edge));
    const pickable = picks !== null && !mark;
    const { instance } = task;
    const display = (event: CustomEvent<PictureChange>) => {
      event.stopPropagation();
      this.display = { ...this.display, ...event.detail };
    };
    return html`<div class="workspace">
      <div class="stage">
        <h3>${TITLES[task.question]}</h3>
        <p>${prompt(task)}</p>
        <twostage-graph
          ?plain=${instance.edges.length <= PER_PAGE}
          @picture-change=${display}
          ?pickable=${pickable}
          .drawing=${this.#drawing}
          @graph-pick=${({ detail }: CustomEvent<Pick>) =>
            pickable && detail.kind === "edge" && toggle(detail.index)}
        ></twostage-graph>
        <twostage-legend .drawing=${this.#drawing}></twostage-legend>
      </div>
      <div class="side">
        ${mark ? this.#verdict(mark) : nothing}
        ${typeof answer === "string" ? this.#field(answer) : nothing}
        <p class="small">
          ${rules(instance)}
          ${pickable ? html`<b>Click edges in the picture, or tick them here.</b>` : nothing}
        </p>
        ${edgeList({
          instance,
          picks,
          toggle: pickable ? toggle : undefined,
          whole: true,
          page: this.page,
          turn: (page) => (this.page = page),
        })}
        ${placesTable(instance)}
      </div>
    </div>`;
  }

  #verdict(mark: Mark) {
    const given = this.answer.length > 0 ? "Not right." : "Not answered.";
    return html`<p class="notice ${mark.right ? "good" : "error"}" role="status">
      <b>${mark.right ? "Right." : given}</b> ${explanation(this.task, mark)}
    </p>`;
  }

  #field(answer: string) {
    const unreadable = isUnreadable(answer);
    // The tables part thousands with a comma, and an answer's comma is a decimal mark.
    const doubtful = /^\s*[1-9]\d{0,2},\d{3}\s*$/.test(answer);
    return html`<label class="field">
        <span>Your answer</span>
        <input
          inputmode="decimal"
          autocomplete="off"
          maxlength=${LONGEST_NUMBER}
          aria-invalid=${unreadable}
          aria-describedby="advice"
          ?readonly=${!!this.mark}
          .value=${answer}
          @input=${({ target }: { target: HTMLInputElement }) => this.#give(target.value)}
        />
      </label>
      <p id="advice" class="small muted" ?hidden=${!!this.mark}>
        ${unreadable ? "That is not a number." : ""}
        ${doubtful ? html`<b>That counts as ${typedNumber(answer)}.</b>` : nothing} Write one
        number, such as 2.5 or 1250, right to ${this.task.decimals} decimal places.
      </p>`;
  }
}

define("twostage-question", QuestionView);
