import { css, html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { styleMap } from "lit/directives/style-map.js";
import type { Result } from "#wasm/model";
import { define } from "../define.ts";
import { markedDrawing, panelled, panelsOn, planShown } from "../draw/shown.ts";
import { formatNumber, scenarioName } from "../format.ts";
import { frameOf, isFlat } from "../scene/camera.ts";
import type { Shown } from "../scene/figure.ts";
import { scenarioTitle, stageSample } from "../scene/legend.ts";
import { isMatrix } from "../scene/tangle.ts";
import type { Drawing } from "../scene/types.ts";
import { shownResult } from "../state/derive.ts";
import { StoreElement } from "../state/element.ts";
import { pinMarks } from "../state/pins.ts";
import type { Display } from "../state/state.ts";
import type { Store } from "../state/store.ts";
import { shared } from "../styles/index.ts";
import { iconButton } from "../styles/icons.ts";
import "./graph.ts";
import type { Graph } from "./graph.ts";
import { sampleIcon } from "./legend.ts";
import { pictureSwitch } from "./picture-switch.ts";

/** Up to this many scenarios have a button each; more go in a list. */
const MOST_BUTTONS = 4;

/** Buttons for `display`: all scenarios, the first stage, one scenario or, unless `panels` is false, panels. */
export function displaySwitch(store: Store, { panels = true } = {}) {
  const { instance, controls } = store.state;
  const count = instance.scenarios.length;
  if (count < 2 || !controls.has("scenarios")) return nothing;
  const current = store.state.display === "panels" && !panels ? "overlay" : store.state.display;
  const button = (display: Display, text: string) =>
    html`<button aria-pressed=${current === display} @click=${() => store.update({ display })}>
      ${text}
    </button>`;
  const list = () =>
    html`<select
      aria-label="Scenario"
      class=${typeof current === "number" ? "current" : ""}
      @change=${({ target }: { target: HTMLSelectElement }) =>
        store.update({ display: target.value ? Number(target.value) : "overlay" })}
    >
      <option value="" .selected=${live(typeof current !== "number")}>One scenario</option>
      ${guard([instance.scenarios, current], () =>
        instance.scenarios.map(
          (_, s) =>
            html`<option value=${s} .selected=${live(current === s)}>
              ${scenarioTitle({ instance }, s)}
            </option>`,
        ),
      )}
    </select>`;
  return html`<div class="segmented" role="group" aria-label="Scenarios shown">
    ${button("overlay", "All scenarios")} ${button("now", "Now")}
    ${
      count <= MOST_BUTTONS
        ? instance.scenarios.map((_, s) => button(s, scenarioName(instance, s, 14)))
        : list()
    }
    ${panels ? button("panels", "Panels") : nothing}
  </div>`;
}

/** `<twostage-plan .store>`: the current plan, as one graph or as panels, with its legend. */
export class PlanPicture extends StoreElement {
  static override properties = {
    plain: { type: Boolean },
    free: { attribute: false },
    marks: { attribute: false },
    offer: { attribute: false },
  };
  static override styles = [
    shared,
    css`
      :host {
        display: flex;
        flex: 1 1 auto;
        flex-direction: column;
        gap: 0.4em;
        min-width: 0;
        min-height: 11em;
      }
      .panels {
        display: grid;
        flex: 1 1 auto;
        grid-template-columns: repeat(
          auto-fit,
          minmax(min(100%, max(var(--least), var(--share))), 1fr)
        );
        gap: 0.6em;
        min-height: 0;
      }
      figure {
        display: flex;
        flex-direction: column;
        min-width: 0;
        padding: 0.4em 0.6em;
        border: 1px solid var(--ts-line);
        border-radius: var(--ts-radius);
      }
      figure twostage-graph {
        height: var(--panel-height);
        min-height: 7em;
      }
      figcaption.row {
        gap: 0 0.5em;
        font-size: 0.87em;
      }
      figcaption .muted {
        margin-left: auto;
      }
      .pages {
        justify-content: center;
      }
      .pages twostage-legend {
        flex: 0 1 auto;
      }
    `,
  ];
  /** Hides the zoom buttons and the switch between graph and matrix. */
  declare plain: boolean;
  /** The plan without the pins. What they change in it is marked. */
  declare free?: Result;
  /** Drawn in place of the pins' marks. */
  declare marks?: Pick<Drawing, "edgeMarks" | "key">;
  /** The buttons on an edge's card. */
  declare offer?: Graph["offer"];
  #pins?: { of: unknown[]; marks: ReturnType<typeof pinMarks> };

  /** The marks are kept until they change, since new ones have the whole scene built again. */
  get #marks() {
    const { state, free } = this;
    const of = [state.take, state.avoid, state.booked, state.solution.result, free];
    if (!this.#pins?.of.every((part, i) => part === of[i])) {
      this.#pins = { of, marks: pinMarks(state, free) };
    }
    return this.marks ?? this.#pins.marks;
  }

  get #perPage(): number {
    return panelsOn("screen", this.state);
  }

  get #page(): number {
    const pages = Math.ceil(this.state.instance.scenarios.length / this.#perPage);
    return Math.min(this.state.pages.panels ?? 0, pages - 1);
  }

  get #plain(): boolean {
    return this.plain || !this.state.controls.has("zoom");
  }

  shown(): Shown {
    return planShown(this.state, this.#marks, this.#page * this.#perPage);
  }

  override render() {
    const drawing = markedDrawing(this.state, this.#marks);
    const panels = panelled(this.state, this.#perPage, this.#page * this.#perPage);
    if (panels) return this.#panels(drawing, panels);
    return html`<twostage-graph
        .drawing=${drawing}
        .offer=${this.offer}
        ?plain=${this.#plain}
      ></twostage-graph>
      <twostage-legend .drawing=${drawing}></twostage-legend>`;
  }

  #panels(drawing: Drawing, panels: number[]) {
    const count = drawing.instance.scenarios.length;
    const result = shownResult(this.state);
    const flat = !isMatrix(drawing) && isFlat(frameOf(drawing));
    const across = flat && count <= 4 ? 1 : Math.min(count, this.#perPage) <= 4 ? 2 : 3;
    const style = {
      "--share": `${100 / (across + 1) + 1}%`,
      "--least": count <= 4 ? "15em" : "10.5em",
      "--panel-height": flat ? "7em" : count <= 2 ? "18em" : "10em",
    };
    const turn = (by: number) => () => this.store.turn("panels", this.#page + by);
    return html`<div class="panels scroll" style=${styleMap(style)}>
        ${panels.map(
          (scenario) =>
            html`<figure>
              <figcaption class="row">
                ${sampleIcon(stageSample({ ...drawing, scenario }, scenario))}
                <strong>${scenarioTitle(drawing, scenario)}</strong>
                <span class="muted">
                  ${result ? `adds ${formatNumber(result.secondValues[scenario] ?? NaN, 5)}` : ""}
                </span>
              </figcaption>
              <twostage-graph
                plain
                label="The plan in ${scenarioName(drawing.instance, scenario)}"
                .drawing=${{ ...drawing, scenario }}
              ></twostage-graph>
            </figure>`,
        )}
      </div>
      <div class="row pages">
        <span class="row small" ?hidden=${this.#plain}>${pictureSwitch(drawing)}</span>
        <twostage-legend .drawing=${drawing} panels></twostage-legend>
        ${
          count > panels.length
            ? html`<span class="row small">
                ${iconButton("previous", "Previous scenarios", turn(-1), panels[0] === 0)}
                <span role="status">${panels[0]! + 1} to ${panels.at(-1)! + 1} of ${count}</span>
                ${iconButton("next", "Next scenarios", turn(1), panels.at(-1) === count - 1)}
              </span>`
            : nothing
        }
      </div>`;
  }
}

define("twostage-plan", PlanPicture);
