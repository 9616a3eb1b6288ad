import { html, nothing } from "lit";
import { PROBLEMS, type Result } from "#wasm/model";
import { define } from "../../define.ts";
import { formatNumber, problemName } from "../../format.ts";
import type { Pick } from "../../graph/graph.ts";
import { displaySwitch } from "../../graph/plan.ts";
import type { Drawing } from "../../scene/types.ts";
import { blankDrawing, sameGraph } from "../../state/derive.ts";
import { isSolverFailure } from "../../state/latest.ts";
import { BLANK, type State } from "../../state/state.ts";
import { icon } from "../../styles/icons.ts";
import { resultStyles } from "../../ui/result-styles.ts";
import { wordsFor } from "../../ui/words.ts";
import { split } from "../../ui/split.ts";
import { View } from "../view.ts";
import { edgeList } from "./edge-list.ts";
import "./exercises.ts";
import { Game } from "./game.ts";
import { messageOf, type Message } from "./remarks.ts";
import { Rivals } from "./rivals.ts";
import { scoreboard, verdict } from "./score.ts";
import { playStyles } from "./styles.ts";

/** The student picks the first stage; the library completes it and scores it. */
export class PlayView extends View {
  static override properties = { listed: { state: true }, page: { state: true } };
  static override styles = [View.styles, resultStyles, playStyles];
  declare private listed?: boolean;
  declare private page?: number;

  readonly #rivals = new Rivals(this.solver, () => this.requestUpdate());
  #game!: Game;
  #seen?: State;
  #told?: { about: unknown[]; message: Message };

  override disconnectedCallback(): void {
    this.#rivals.interrupt();
    super.disconnectedCallback();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#seen && this.#game.error) this.#game.resume();
  }

  protected override willUpdate(): void {
    const [seen, state] = [this.#seen, this.state];
    this.#seen = state;
    const { instance, layout } = state;
    if (instance !== seen?.instance || layout.origin !== seen.layout.origin) {
      // The picks outlive an edit of the weights.
      const kept = layout.origin === seen?.layout.origin && sameGraph(seen.instance, instance);
      const picks = kept ? this.#game.picks : [];
      // Moves go to the quickSolver, so that they never wait for the search.
      this.#game = new Game(instance, picks, this.store.quickSolver, () => this.requestUpdate());
    }
    if (instance !== BLANK) this.#rivals.follow(state);
  }

  override render() {
    const { instance, controls } = this.state;
    const game = this.#game;
    const own = game.result;
    const message = this.#solveError() ?? (own && this.#messageFor(own));
    const drawing: Drawing = {
      ...blankDrawing(this.state),
      plan: own,
      key: message?.key,
      ...message?.picture,
    };
    return html`<div class="workspace">
      <div class="stage">
        ${controls.has("intro") ? this.#heading() : nothing}
        <div class="row ${game.remark?.kind === "roll" ? "overruled" : ""}">
          ${displaySwitch(this.store, { panels: false })}
        </div>
        <twostage-graph
          pickable
          .drawing=${drawing}
          ?plain=${!controls.has("zoom")}
          @graph-pick=${({ detail }: CustomEvent<Pick>) => {
            if (detail.kind === "edge" && own) game.toggle(detail.index);
          }}
        ></twostage-graph>
        <twostage-legend steady .drawing=${drawing}></twostage-legend> ${this.#moves(own)}
        ${this.#message(message)}
      </div>
      <div class="side">
        <div class="stack">
          <div class="headline">
            <label for="value" class="muted">Expected value</label>
            <output id="value" aria-busy=${game.busy}>${formatNumber(own?.value ?? NaN, 9)}</output>
            ${own ? verdict(instance, own, this.#rivals.best) : nothing}
          </div>
          ${own ? split(instance, own) : nothing}
        </div>
        ${own ? scoreboard(game, own, this.#rivals) : nothing}
        ${
          controls.has("generate")
            ? html`<twostage-exercises .store=${this.store}></twostage-exercises>`
            : nothing
        }
        <details
          ?hidden=${!own}
          @toggle=${({ target }: { target: HTMLDetailsElement }) => (this.listed = target.open)}
        >
          <summary>Pick from a list</summary>
          ${this.listed && own ? edgeList(game, this.page ?? 0, (page) => (this.page = page)) : nothing}
        </details>
      </div>
    </div>`;
  }

  #heading() {
    const { instance } = this.state;
    const rule =
      PROBLEMS[instance.problem].shape === "pairs"
        ? "No two chosen edges may touch"
        : "Each scenario completes them to a tree";
    return html`<h2>${instance.name || problemName(instance)}</h2>
      <p class="muted">
        Pick the edges to take now, for the ${instance.sense === "min" ? "least" : "greatest"}
        expected total. ${rule}.
      </p>`;
  }

  /** Kept while it holds, so that its picture is not drawn again. */
  #messageFor(own: Result): Message {
    const about = [own, this.#game.remark, this.#rivals.best];
    if (!this.#told?.about.every((part, i) => part === about[i])) {
      this.#told = { about, message: messageOf(this.#game, own, this.#rivals) };
    }
    return this.#told.message;
  }

  #solveError(): Message | undefined {
    const game = this.#game;
    if (!game.error) return undefined;
    const retry = () => {
      this.#rivals.interrupt();
      game.resume();
    };
    const action: Message["action"] = ["Try again", retry];
    const { code, message } = game.error;
    return { text: message, tone: "error", action: isSolverFailure(code) ? action : undefined };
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
    const { lead } = wordsFor(game.instance);
    const revealed = game.remark?.kind === "reveal" && game.remark.rival === best;
    const hint = () =>
      best && game.hint(best.result, ({ value }) => lead(best.result.value, value) > 0);
    return html`<div class="row moves">
      <button class="primary" ?disabled=${!own || !best} @click=${hint}>Hint</button>
      <button
        aria-pressed=${revealed}
        ?disabled=${!own || !best}
        @click=${() => game.reveal(revealed ? null : best)}
      >
        Reveal
      </button>
      <button ?disabled=${!own} @click=${() => game.roll()}>${icon("dice")} Roll the dice</button>
      <button class="quiet" ?disabled=${!own} @click=${() => game.clear()}>Start again</button>
    </div>`;
  }
}

define("twostage-play-view", PlayView);
