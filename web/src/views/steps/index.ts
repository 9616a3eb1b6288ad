import { html, nothing } from "lit";
import { define } from "../../define.ts";
import { ALGORITHMS, formatNumber } from "../../format.ts";
import { naturalSize, type Shown } from "../../scene/figure.ts";
import type { Drawing } from "../../scene/types.ts";
import { blankDrawing } from "../../state/derive.ts";
import { algorithmField, alphaField } from "../../ui/choices.ts";
import { resultStyles } from "../../ui/result-styles.ts";
import { View } from "../view.ts";
import { branchingOffer, refusal } from "./offers.ts";
import { Recording } from "./recording.ts";
import type { Frame, Moment, Picture, Script } from "./script.ts";
import { stepsStyles } from "./styles.ts";
import "./transport.ts";
import type { Transport } from "./transport.ts";

/** Where the arrows already mean something else. */
const OWN_ARROWS = "input, select, twostage-graph, .scroll";

/** Replays the library's trace: the graph and a sentence, beside pseudocode and a table or tree. */
export class StepsView extends View {
  static override styles = [View.styles, resultStyles, stepsStyles];

  readonly #recording = new Recording(this.solver, () => this.requestUpdate());
  /** Kept, so that the picture is drawn again only when the step changes. */
  #shown: { moment: Moment; frame: Frame } | null = null;
  #scrolledFor: Moment | undefined;

  override disconnectedCallback(): void {
    this.#recording.interrupt();
    super.disconnectedCallback();
  }

  override shown(): Shown {
    return { drawing: this.#drawing(this.#shown?.frame.picture) };
  }

  /** A setting beyond the end means the last step. */
  get #at(): number {
    return Math.min(this.state.step, (this.#recording.script?.moments.length ?? 1) - 1);
  }

  readonly #go = (step: number): void =>
    this.renderRoot.querySelector<Transport>("twostage-transport")?.go(step);

  #drawing(picture?: Picture): Drawing {
    return { ...blankDrawing(this.state), scenario: null, key: this.#shown?.frame.key, ...picture };
  }

  protected override willUpdate(): void {
    this.#recording.follow(this.state);
    const moment = this.#recording.script?.moments[this.#at];
    if (moment !== this.#shown?.moment)
      this.#shown = moment ? { moment, frame: moment.frame() } : null;
  }

  override render() {
    const { store } = this;
    const { algorithm, controls } = this.state;
    const { script, error, busy } = this.#recording;
    const frame = this.#shown?.frame;
    const retry = () => {
      this.#recording.interrupt();
      this.requestUpdate();
    };
    return html`<div class="workspace" tabindex="-1" @keydown=${this.#onKey}>
      <div class="stage">
        <div class="heading" ?hidden=${!controls.has("intro")}>
          <h2>${ALGORITHMS[algorithm].name}, step by step</h2>
          <p class="muted small">${ALGORITHMS[algorithm].summary}</p>
        </div>
        ${error ? refusal(store, error, retry) : nothing} ${this.#pictures(frame)}
        ${error ? nothing : this.#narration(script, frame)}
      </div>
      <div class="side">
        <div class="headline">
          <label for="value" class="muted">Expected value</label>
          <output id="value" aria-live="off" aria-busy=${busy}
            >${frame?.value ? formatNumber(frame.value[0], 9) : "–"}</output
          >
          <span class="verdict">${frame?.value?.[1] ?? (frame && "not known at this step")}</span>
        </div>
        <div class="fields" ?hidden=${!controls.has("algorithm")}>
          ${algorithmField(store)} ${alphaField(store)}
        </div>
        ${script ? this.#code(script) : nothing}
        <div class="board">${script?.board(this.#at, this.#go)}</div>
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
    // The graph stays under the panels: it keeps their place the same size, and its own zoom.
    return html`<div class="pictures">
        <twostage-graph
          class=${panels ? "covered" : ""}
          .drawing=${drawing}
          ?plain=${!this.state.controls.has("zoom")}
        ></twostage-graph>
        ${panels ? html`<div class="panels ${flat ? "flat" : ""}">${panels}</div>` : nothing}
      </div>
      <twostage-legend steady .drawing=${drawing}></twostage-legend>`;
  }

  #narration(script: Script | null, frame?: Frame) {
    if (!script || !frame) return html`<p class="waiting muted">Recording the steps…</p>`;
    return html`<twostage-transport
        .at=${this.#at}
        .count=${script.moments.length}
        @step-go=${({ detail }: CustomEvent<number>) => this.store.update({ step: detail })}
      ></twostage-transport>
      <div class="narration" role="status" aria-label="Explanation" tabindex="0">
        <p>${frame.sentence}</p>
        ${frame.working?.map((line) => html`<p class="working">${line}</p>`)}
      </div>
      <p class="small muted" ?hidden=${!this.#recording.truncated}>
        This trace is capped: it shows the start of the run, and then the result.
      </p>`;
  }

  /** A click on a line goes to the next step that runs it. */
  #code({ code, moments }: Script) {
    const at = this.#at;
    const visit = (id: string) => {
      const runs = moments.flatMap(({ line }, moment) => (line === id ? moment : []));
      if (runs.length) this.#go(runs.find((moment) => moment > at) ?? runs[0]!);
    };
    return html`<ol class="code" aria-label="Pseudocode">
      ${code.map(
        ([id, text, depth = 0]) =>
          html`<li
            aria-current=${id === moments[at]!.line ? "step" : "false"}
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
