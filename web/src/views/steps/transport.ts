import { css, html, LitElement, type PropertyValues } from "lit";
import { live } from "lit/directives/live.js";
import { define } from "../../define.ts";
import { SPEEDS } from "../../state/settings.ts";
import { icon, type IconName } from "../../styles/icons.ts";
import { shared } from "../../styles/index.ts";

/** How long a step stays at the usual speed: enough to read its sentence. */
const STEP_MS = 4000;

/**
 * `<twostage-transport .at .count .speed>`: back, forward, play and scrub. It fires `step-go` with the
 * step wanted, counted from 0, or `step-speed`, and its owner sets them. Its children stand
 * beside the buttons.
 */
export class Transport extends LitElement {
  static override properties = {
    at: { type: Number },
    count: { type: Number },
    asking: { type: Boolean },
    playing: { state: true },
    speed: { type: Number },
  };
  static override styles = [
    shared,
    css`
      .row {
        gap: 0.3em 0.8em;
      }
      .buttons {
        display: flex;
        gap: 0.2em;
      }
      .scrubber {
        display: flex;
        flex: 1 1 11em;
        align-items: center;
        gap: 0.8em;
      }
      input {
        flex: 1;
        width: 0;
      }
      .place {
        min-width: 6.6em;
        font-variant-numeric: tabular-nums;
        text-align: right;
        white-space: nowrap;
      }
      .primary {
        min-width: 5.6em;
      }
      select {
        border-color: transparent;
        color: var(--ts-muted);
      }
      [aria-disabled="true"] {
        opacity: 0.45;
        cursor: default;
      }
    `,
  ];
  declare at: number;
  declare count: number;
  /** Whether the step is held back behind a question. Next then reads "Show". */
  declare asking: boolean;
  declare playing: boolean;
  declare speed: number;
  #timer?: number;

  constructor() {
    super();
    this.at = 0;
    this.count = 1;
    this.playing = false;
    this.speed = 1;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.playing = false;
  }

  override focus(): void {
    this.renderRoot.querySelector<HTMLElement>(".primary")?.focus({ preventScroll: true });
  }

  /** Goes to a step by hand, which ends the playing. */
  go(step: number): void {
    this.playing = false;
    this.#ask(step);
  }

  #ask(step: number): void {
    const detail = Math.max(0, Math.min(step, this.count - 1));
    if (detail !== this.at) this.dispatchEvent(new CustomEvent("step-go", { detail }));
  }

  #toggle(): void {
    this.playing = !this.playing;
    if (this.playing) this.#ask(this.at === this.count - 1 ? 0 : this.at + 1);
  }

  protected override updated(changed: PropertyValues): void {
    clearTimeout(this.#timer);
    if (!this.playing) return;
    if (this.at === this.count - 1 && !changed.has("playing")) this.playing = false;
    else this.#timer = window.setTimeout(() => this.#advance(), STEP_MS / this.speed);
  }

  #advance(): void {
    if (this.at === this.count - 1) this.playing = false;
    else this.#ask(this.at + 1);
  }

  override render() {
    const { at, count, playing } = this;
    const last = count - 1;
    const place = `Step ${(at + 1).toLocaleString("en-US")} of ${count.toLocaleString("en-US")}`;
    // A disabled button would drop the keyboard's focus at either end of the trace.
    const button = (name: IconName, label: string, act: () => void, idle = false) =>
      html`<button
        class="icon"
        aria-label=${label}
        title=${label}
        aria-disabled=${idle}
        @click=${act}
      >
        ${icon(name)}
      </button>`;
    return html`<div class="row" role="group" aria-label="Step through">
      <div class="buttons">
        ${button("start", "First step", () => this.go(0), at === 0)}
        <button aria-disabled=${at === 0} @click=${() => this.go(at - 1)}>
          ${icon("previous")} Back
        </button>
        <button class="primary" aria-disabled=${at === last} @click=${() => this.go(at + 1)}>
          ${this.asking ? "Show" : "Next"} ${icon("next")}
        </button>
        ${button("end", "Last step", () => this.go(last), at === last)}
        ${button(playing ? "pause" : "play", playing ? "Pause" : "Play", () => this.#toggle())}
        <select
          class="small"
          aria-label="Speed"
          @change=${({ target }: { target: HTMLSelectElement }) => this.dispatchEvent(new CustomEvent("step-speed", { detail: +target.value }))}
        >
          ${Object.entries(SPEEDS).map(
            ([name, speed]) =>
              html`<option value=${speed} .selected=${speed === this.speed}>${name}</option>`,
          )}
        </select>
      </div>
      <slot></slot>
      <div class="scrubber">
        <input
          type="range"
          aria-label="Step"
          aria-valuetext=${place}
          min="1"
          max=${count}
          .value=${live(String(at + 1))}
          @input=${({ target }: { target: HTMLInputElement }) => this.go(target.valueAsNumber - 1)}
        />
        <span class="place small muted">${place}</span>
      </div>
    </div>`;
  }
}

define("twostage-transport", Transport);
