import { html, nothing } from "lit";
import { define } from "../../define.ts";
import { ALGORITHMS } from "../../format.ts";
import type { Pick } from "../../graph/graph.ts";
import { naturalSize, type Shown } from "../../scene/figure.ts";
import type { Drawing } from "../../scene/types.ts";
import { blankDrawing } from "../../state/derive.ts";
import { Query } from "../../state/query.ts";
import { riskName, riskOf } from "../../state/risk.ts";
import { BLANK } from "../../state/state.ts";
import { algorithmField, alphaField } from "../../ui/choices.ts";
import { pinsNote } from "../../ui/pins-note.ts";
import { resultStyles } from "../../ui/result-styles.ts";
import { headlineValue, senseNote } from "../../ui/value.ts";
import { View } from "../view.ts";
import { answerControls, feedback } from "./asking.ts";
import { branchingOffer, refusal } from "./offers.ts";
import { judge, type Question, type Verdict } from "./question.ts";
import { record, type Recording } from "./recording.ts";
import type { Frame, Moment, Picture, Script } from "./script.ts";
import { stepsStyles } from "./styles.ts";
import "./transport.ts";
import type { Transport } from "./transport.ts";

/** Where the arrows already mean something else. An answer's field takes them once it has text. */
const OWN_ARROWS = "input:not(.answers > :placeholder-shown), select, twostage-graph, .scroll";

/** Replays the library's trace: the graph and a sentence, beside pseudocode and a table or tree. */
export class StepsView extends View {
  static override styles = [View.styles, resultStyles, stepsStyles];

  readonly #recording = new Query<Recording>(this);
  readonly #verdict = new Query<Verdict>(this);
  /** Kept, so that the picture is drawn again only when the step changes. */
  #shown: { moment: Moment; frame: Frame } | null = null;
  #scrolledFor: Moment | undefined;

  override shown(): Shown {
    const frame = this.#frame;
    const panels = frame?.panels?.map(({ title, role, picture }) => ({
      title: `${title}: ${role}`,
      drawing: this.#drawing(picture),
    }));
    return { drawing: this.#drawing(frame?.picture), panels };
  }

  get #script(): Recording | undefined {
    return this.#recording.error ? undefined : this.#recording.answer;
  }

  /** A setting beyond the end means the last step. */
  get #at(): number {
    return Math.min(this.state.step, (this.#script?.moments.length ?? 1) - 1);
  }

  get #transport(): Transport | null {
    return this.renderRoot.querySelector<Transport>("twostage-transport");
  }

  /** What is being asked in place of the step, if anything. */
  get #question(): Question | undefined {
    const { ask, asked, reply } = this.state;
    return ask && asked === this.#at && reply === null ? this.#shown?.frame.question : undefined;
  }

  /** The step on view, or as much of it as its question gives away. */
  get #frame(): Frame | undefined {
    const question = this.#question;
    return question ? { sentence: question.prompt, picture: question.picture } : this.#shown?.frame;
  }

  readonly #go = (step: number): void => this.#transport?.go(step);

  /** One step forward by hand asks its question first, and a second press shows it. */
  #onStep({ detail: step }: CustomEvent<number>): void {
    const forward = step === this.#at + 1;
    const reveals = forward && this.#question;
    const asks = forward && !reveals && this.state.ask && !this.#transport?.playing;
    this.store.update({ step: reveals ? this.#at : step, asked: asks ? step : null, reply: null });
    void this.#focusAnswer();
  }

  readonly #answer = (reply: number): void => {
    this.store.update({ reply });
    this.#transport?.focus();
  };

  /** Moves the focus into a new question, so that Enter checks the answer and does not show it. */
  async #focusAnswer(): Promise<void> {
    const answers = () => this.renderRoot.querySelector<HTMLElement>(".answers");
    const within = answers()?.matches(":focus-within");
    await this.updateComplete;
    const target = answers()?.querySelector("input") ?? answers();
    if (target) target.focus();
    else if (within) this.#transport?.focus();
  }

  /** How the reply to this step fares. A link may hold one that was never on offer. */
  #feedback() {
    const { instance, asked, reply } = this.state;
    const question = this.#shown?.frame.question;
    if (!question || asked !== this.#at || reply === null) return nothing;
    const offered = question.contest ? instance.edges : question.options;
    if (offered && !offered[reply]) return nothing;
    const { answer } = this.#verdict.ask(
      { instance, subject: `${asked} ${reply}`, details: [question] },
      async (task) => {
        const { quickSolver } = this.store;
        task.show(
          await judge(instance, question, reply, (...given) => quickSolver.call("evaluate", given)),
        );
      },
    );
    return answer ? feedback(answer, question.word(reply)) : nothing;
  }

  #onPick({ detail }: CustomEvent<Pick>): void {
    if (this.#question?.contest && detail.kind === "edge") this.#answer(detail.index);
  }

  #drawing(picture?: Picture): Drawing {
    return { ...blankDrawing(this.state), scenario: null, key: this.#frame?.key, ...picture };
  }

  protected override willUpdate(): void {
    if (this.state.instance !== BLANK) record(this.#recording, this.solver, this.state);
    const moment = this.#script?.moments[this.#at];
    if (moment !== this.#shown?.moment)
      this.#shown = moment ? { moment, frame: moment.frame() } : null;
  }

  override render() {
    const { store } = this;
    const { algorithm, controls } = this.state;
    const { error, pending: busy } = this.#recording;
    const script = this.#script;
    const frame = this.#frame;
    const retry = () => this.#recording.suspend();
    return html`<div class="workspace" tabindex="-1" @keydown=${this.#onKey}>
      <div class="stage">
        <div class="heading" ?hidden=${!controls.has("intro")}>
          <h2>${ALGORITHMS[algorithm].name}, step by step</h2>
        </div>
        ${error ? refusal(store, error, retry) : nothing} ${this.#pictures(frame)}
        ${error ? nothing : this.#narration(script, frame)}
      </div>
      <div class="side">
        ${pinsNote(this.store, "Steps ignores")}
        <div class="headline">${this.#headline(frame, busy)}</div>
        <div class="fields" ?hidden=${!controls.has("algorithm")}>
          ${algorithmField(store)} ${alphaField(store)}
        </div>
        ${script ? this.#code(script) : nothing}
        <div class="board">
          ${script?.board(this.#at, this.#go, this.#at - (this.#question ? 1 : 0))}
        </div>
        ${script?.unbranched ? branchingOffer(store) : nothing}
      </div>
    </div>`;
  }

  #pictures(frame?: Frame) {
    const drawing = this.#drawing(frame?.picture);
    const panels = frame?.panels?.map(
      ({ title, role, picture, best }) =>
        html`<figure class=${best ? "best" : ""}>
          <figcaption>${title} <span class="small">${role}</span></figcaption>
          <twostage-graph plain label=${title} .drawing=${this.#drawing(picture)}></twostage-graph>
        </figure>`,
    );
    const flat = panels && naturalSize(drawing, 600).height <= 200;
    const shape = flat ? "flat" : panels && panels.length > 2 ? "square" : "";
    // The graph stays under the panels: it keeps their place the same size, and its own zoom.
    return html`<div class="pictures">
        <twostage-graph
          class=${panels ? "covered" : ""}
          .drawing=${drawing}
          ?plain=${!this.state.controls.has("zoom")}
          ?pickable=${!!this.#question?.contest}
          @graph-pick=${this.#onPick}
        ></twostage-graph>
        ${panels ? html`<div class="panels ${shape}">${panels}</div>` : nothing}
      </div>
      <twostage-legend steady .drawing=${drawing}></twostage-legend>`;
  }

  #headline(frame: Frame | undefined, busy: boolean) {
    const { state } = this;
    const [value = null, whose] = frame?.value ?? [];
    // The quick rules go by the average, whatever the plan is for.
    const scored = riskOf(state) && state.algorithm === "exact";
    const label = scored ? `Score for ${riskName(state)}` : "Expected value";
    return html`${headlineValue(label, value, busy, senseNote(state))}
      <span class="verdict">${whose ?? (frame && "not known at this step")}</span>`;
  }

  #narration(script: Recording | undefined, frame?: Frame) {
    if (!script || !frame) return html`<p class="waiting muted">Recording the steps…</p>`;
    const question = this.#question;
    const setAsking = ({ target }: { target: HTMLInputElement }) =>
      this.store.update({ ask: target.checked });
    return html`<twostage-transport
        .at=${this.#at}
        .count=${script.moments.length}
        .asking=${!!question}
        .speed=${this.state.speed}
        @step-go=${this.#onStep}
        @step-speed=${({ detail: speed }: CustomEvent<number>) => this.store.update({ speed })}
      >
        <label class="check small">
          <input type="checkbox" .checked=${this.state.ask} @change=${setAsking} /> Ask me first
        </label>
      </twostage-transport>
      <div class="narration" tabindex="0" role="group" aria-label="This step">
        <div role="status" aria-label="Explanation">
          <p>${this.#feedback()} ${frame.sentence}</p>
          ${frame.working?.map((line) => html`<p class="working">${line}</p>`)}
        </div>
        ${question ? answerControls(question, this.#answer) : nothing}
      </div>
      <p class="small muted capped" ?hidden=${!script.truncated}>
        This run is too long to show whole. You see its start, and then the result.
      </p>`;
  }

  /** A click on a line goes to the next step that runs it. */
  #code({ code, moments }: Script) {
    const at = this.#at;
    // The line that runs may give the answer away.
    const running = this.#question ? null : moments[at]!.line;
    const visit = (id: string) => {
      const runs = moments.flatMap(({ line }, moment) => (line === id ? moment : []));
      if (runs.length) this.#go(runs.find((moment) => moment > at) ?? runs[0]!);
    };
    return html`<ol class="code" aria-label="Pseudocode">
      ${code.map(
        ([id, text, depth = 0]) =>
          html`<li
            aria-current=${id === running ? "step" : "false"}
            class=${moments.some(({ line }) => line === id) ? "runs" : ""}
            @click=${() => visit(id)}
          >
            <span class="depth-${depth}">${text}</span>
          </li>`,
      )}
    </ol>`;
  }

  /** Brings the cell or node in hand into its sheet's view, and leaves the page where it is. */
  protected override updated(): void {
    if (this.#scrolledFor === this.#shown?.moment) return;
    this.#scrolledFor = this.#shown?.moment;
    const sheet = this.renderRoot.querySelector(".sheet");
    const target = sheet?.querySelector(".now") ?? sheet?.querySelector(".node");
    if (!sheet || !target) return;
    const [outer, inner] = [sheet.getBoundingClientRect(), target.getBoundingClientRect()];
    // On a scaled slide, boxes are measured in other pixels than scrolling is.
    const scale = sheet.clientWidth / (outer.width || 1);
    const shift = (start: number, end: number, from: number, to: number) => {
      const margin = Math.min(2 * inner.height, (to - from) / 4);
      const hidden = start < from + margin || end > to - margin;
      return hidden ? (scale * (start + end - from - to)) / 2 : 0;
    };
    sheet.scrollLeft += shift(inner.left, inner.right, outer.left, outer.right);
    sheet.scrollTop += shift(inner.top, inner.bottom, outer.top, outer.bottom);
  }

  #onKey(event: KeyboardEvent): void {
    const at = this.#at;
    const step = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: Infinity }[event.key];
    if (step === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.composedPath().some((on) => on instanceof Element && on.matches(OWN_ARROWS))) return;
    event.preventDefault();
    this.#go(step);
  }
}

define("twostage-steps-view", StepsView);
