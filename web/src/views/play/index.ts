import { html, nothing } from "lit";
import { PROBLEMS, type Result } from "#wasm/model";
import { define } from "../../define.ts";
import { formatNumber, problemName } from "../../format.ts";
import type { Pick } from "../../graph/graph.ts";
import { displaySwitch } from "../../graph/plan.ts";
import type { Drawing } from "../../scene/types.ts";
import { blankDrawing, drawingOf } from "../../state/derive.ts";
import { Query } from "../../state/query.ts";
import { riskName, riskOf } from "../../state/risk.ts";
import { BLANK } from "../../state/state.ts";
import { icon } from "../../styles/icons.ts";
import { edgeList, edgeListStyles } from "../../ui/edge-list.ts";
import { fold } from "../../ui/fold.ts";
import { pinsNote } from "../../ui/pins-note.ts";
import { resultStyles } from "../../ui/result-styles.ts";
import { split } from "../../ui/split.ts";
import { headlineValue, senseNote } from "../../ui/value.ts";
import { View } from "../view.ts";
import "./exercises.ts";
import { Game } from "./game.ts";
import { messageOf, type Message } from "./remarks.ts";
import { findRivals, NO_RIVALS, type Rivals } from "./rivals.ts";
import { scoreboard, verdict } from "./score.ts";
import { playStyles } from "./styles.ts";

/** The student picks the first stage; the library completes it and scores it. */
export class PlayView extends View {
  static override styles = [View.styles, resultStyles, edgeListStyles, playStyles];

  readonly #search = new Query<Rivals>(this);
  #rivals = NO_RIVALS;
  #game!: Game;
  #told?: { about: unknown[]; message: Message | null; picture: Partial<Drawing> };

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated && this.#game.failure) this.#game.rescore();
  }

  protected override willUpdate(): void {
    const { state } = this;
    if (!this.hasUpdated || state.instance !== this.#game.instance) {
      this.#game = new Game(this.store, () => this.requestUpdate());
    }
    if (state.instance === BLANK) return;
    this.#rivals = findRivals(this.#search, this.solver, this.store);
    this.#game.follow(state, this.#rivals);
  }

  override render() {
    const { controls } = this.state;
    const game = this.#game;
    const own = game.result;
    const { message, picture } = this.#telling();
    const drawing: Drawing = { ...blankDrawing(this.state), ...picture };
    return html`<div class="workspace">
      <div class="stage">
        ${controls.has("intro") ? this.#heading() : nothing}
        <div class="row ${picture.scenario !== undefined ? "overruled" : ""}">
          ${displaySwitch(this.store, { panels: false })}
        </div>
        <twostage-graph
          pickable
          .drawing=${drawing}
          ?plain=${!controls.has("zoom")}
          @graph-pick=${({ detail }: CustomEvent<Pick>) => {
            if (detail.kind === "edge" && this.#playable) game.toggle(detail.index);
          }}
        ></twostage-graph>
        <twostage-legend steady .drawing=${drawing}></twostage-legend>
        ${this.#moves(own)} ${this.#message(message)}
      </div>
      <div class="side">
        ${pinsNote(this.store, "Play ignores")}
        <div class="stack">${this.#headline(own)} ${own ? split(this.store, own) : nothing}</div>
        ${scoreboard(game, this.#rivals)}
        ${
          controls.has("generate")
            ? html`<twostage-exercises .store=${this.store}></twostage-exercises>`
            : nothing
        }
        ${this.#playable ? this.#list() : nothing}
      </div>
    </div>`;
  }

  /** Picks that are no plan may be changed too, unless the instance has none at all. */
  get #playable(): boolean {
    const { result, fault } = this.#game;
    return result !== null || (fault !== null && !this.#rivals.error);
  }

  #heading() {
    const { instance } = this.state;
    const { rule } = PROBLEMS[instance.problem];
    const aim = instance.sense === "min" ? "lowest" : "highest";
    return html`<h2>${instance.name || problemName(instance)}</h2>
      <p class="muted">
        Pick edges to take now, for the ${aim} total
        ${riskOf(this.state) ? `in ${riskName(this.state)}` : "on average"}. The rule: ${rule}.
      </p>`;
  }

  #headline(own: Result | null) {
    const { state } = this;
    const risky = riskOf(state);
    const label = risky ? `Cautious value, for ${riskName(state)}` : "Expected value";
    return html`<div class="headline">
        ${headlineValue(label, own?.objective ?? null, this.#game.busy, senseNote(state))}
        ${own ? verdict(state.instance, own, this.#rivals.best) : nothing}
      </div>
      ${
        risky && own
          ? html`<p class="small muted">Its expected value is ${formatNumber(own.value)}:</p>`
          : nothing
      }`;
  }

  #list() {
    const game = this.#game;
    const list = () =>
      edgeList({
        instance: game.instance,
        picks: game.picks,
        toggle: (edge) => game.toggle(edge),
        busy: game.busy,
        page: this.state.pages.picks,
        turn: (page) => this.store.turn("picks", page),
      });
    return fold(this.store, "pick-list", "Pick from a list", list);
  }

  /** Kept while it holds, so that the picture is not drawn again. */
  #telling() {
    const { result, fault, remark, failure, picks } = this.#game;
    const { best, error } = this.#rivals;
    const about = [
      result,
      fault,
      remark,
      failure,
      picks,
      best,
      error,
      error && this.state.solution,
    ];
    if (!this.#told?.about.every((part, i) => part === about[i])) {
      const message = this.#failure() ?? messageOf(this.#game, this.#rivals, this.state);
      // An instance with no plan has the vertices at fault marked.
      const { vertexMarks, key } = drawingOf(this.state);
      const picture = {
        plan: result ?? { first: picks, second: [] },
        ...(error && { vertexMarks, key }),
        ...message?.picture,
      };
      this.#told = { about, message, picture };
    }
    return this.#told;
  }

  #failure(): Message | undefined {
    const game = this.#game;
    if (!game.failure) return undefined;
    const retry = () => {
      this.#search.suspend();
      game.rescore();
    };
    return { text: game.failure, tone: "error", action: ["Try again", retry] };
  }

  #message(message: Message | null) {
    const { text, tone = "", action } = message ?? {};
    // The action's button goes once it is used, and the focus must not go with it.
    const act = () => {
      action?.[1]();
      this.renderRoot.querySelector<HTMLElement>(".message")?.focus({ preventScroll: true });
    };
    return html`<div class="message notice ${tone}" tabindex="-1">
      <p role="status" aria-label="Feedback" ?hidden=${tone === "error"}>
        ${tone === "error" ? nothing : text}
      </p>
      ${tone === "error" ? html`<p role="alert">${text}</p>` : nothing}
      ${action ? html`<button @click=${act}>${action[0]}</button>` : nothing}
    </div>`;
  }

  #moves(own: Result | null) {
    const game = this.#game;
    const { best } = this.#rivals;
    const revealed = game.remark?.kind === "reveal" && game.remark.rival === best;
    return html`<div class="row moves">
      <button class="primary" ?disabled=${!best} @click=${() => game.hint()}>Hint</button>
      <button
        aria-pressed=${revealed}
        ?disabled=${!best}
        @click=${() => game.reveal(revealed ? null : best)}
      >
        Reveal
      </button>
      <button ?disabled=${!own} @click=${() => game.roll()}>${icon("dice")} Roll the dice</button>
      <button class="quiet" ?disabled=${!this.#playable} @click=${() => game.clear()}>
        Start again
      </button>
    </div>`;
  }
}

define("twostage-play-view", PlayView);
