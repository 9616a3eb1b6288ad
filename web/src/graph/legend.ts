import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { define } from "../define.ts";
import { legendOf, lineSample, markEntries, SAMPLE_WIDTH } from "../scene/legend.ts";
import type { LegendEntry, Sample } from "../scene/legend.ts";
import { cssPaint, type Stage } from "../scene/palette.ts";
import { isMatrix } from "../scene/tangle.ts";
import type { Drawing, Scene, WeightParts } from "../scene/types.ts";
import { weightKey } from "../scene/weights.ts";
import { shared } from "../styles/index.ts";
import type { Graph } from "./graph.ts";
import { paintSample } from "./paint-svg.ts";

/** A sample, to stand in text. */
export function sampleIcon(sample: Sample): TemplateResult {
  return html`<svg
    class="swatch"
    width="2.5em"
    height="0.6em"
    viewBox="0 -4 ${SAMPLE_WIDTH} 8"
    overflow="visible"
    aria-hidden="true"
  >
    ${paintSample(sample)}
  </svg>`;
}

/** A sample of a stage's line, to stand in text. */
export const swatch = (stage: Stage): TemplateResult => sampleIcon(lineSample(stage));

/** `<twostage-legend .drawing>`: what the shapes and the weights mean, for the pictures beside it. */
export class Legend extends LitElement {
  static override properties = {
    drawing: { attribute: false },
    panels: { type: Boolean },
    steady: { type: Boolean },
  };
  static override styles = [
    shared,
    css`
      :host {
        display: block;
        flex: none;
      }
      ul {
        display: flex;
        flex-wrap: wrap;
        place-content: start center;
        gap: 0.15em 1.1em;
        margin: 0;
        padding: 0;
        font-size: 0.9em;
        list-style: none;
      }
      li {
        overflow-wrap: anywhere;
      }
      svg {
        margin-right: 0.2em;
      }
      .lead {
        margin-right: 0.4em;
      }
      /* All that might be said takes room: a legend that changed its height would resize the picture. */
      .layers {
        display: grid;
      }
      .layers > * {
        grid-area: 1 / 1;
        text-align: center;
      }
      .unseen {
        visibility: hidden;
      }
      :host([steady]) .marks {
        min-height: 1.45em;
      }
    `,
  ];
  declare drawing?: Drawing;
  /** The drawing is shown as a panel for each scenario. */
  declare panels: boolean;
  /** Keeps one height while the drawing's scenario and marks come and go. */
  declare steady: boolean;
  #root?: ParentNode & Node;
  readonly #redraw = () => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    this.#root = this.getRootNode() as ParentNode & Node;
    this.#root.addEventListener("graph-drawn", this.#redraw);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#root?.removeEventListener("graph-drawn", this.#redraw);
  }

  override render() {
    const { drawing } = this;
    if (!drawing) return nothing;
    const graphs = [...(this.#root?.querySelectorAll<Graph>("twostage-graph") ?? [])];
    const scenes = graphs.flatMap(({ scene }) => scene ?? []);
    const marks = markEntries(drawing);
    const fullest = this.steady ? this.#items({ ...drawing, scenario: null }, scenes) : nothing;
    return html`<div class="layers">
        <ul aria-label="Legend">
          ${this.#items(drawing, scenes)}
        </ul>
        <ul class="unseen">
          ${fullest}
        </ul>
      </div>
      <ul class="marks" aria-label=${marks.length ? "Marks" : nothing}>
        ${marks.map((entry) => html`<li>${sampleIcon(entry)} ${entry.text}</li>`)}
      </ul>`;
  }

  #items(drawing: Drawing, scenes: Scene[]) {
    const entries = legendOf(drawing, scenes, this.panels ? [] : undefined);
    const leading = entries.find(({ role }) => typeof role === "number");
    const item = (entry: LegendEntry) =>
      html`<li>
        ${entry === leading ? html`<span class="lead muted">Added later in</span>` : nothing}
        ${sampleIcon(entry)} ${entry.text}
      </li>`;
    return [entries.map(item), drawing.weights === false ? nothing : this.#key(drawing, scenes)];
  }

  #key(drawing: Drawing, scenes: Scene[]) {
    const written = scenes.length
      ? (scenes.find(({ weights }) => weights)?.weights ?? null)
      : "all";
    const key = (parts: WeightParts) =>
      weightKey(drawing, parts, this.panels).map(
        ({ text, paint }) =>
          html`<span style=${styleMap({ color: cssPaint(paint) })}>${text}</span>`,
      );
    const layer = (parts: WeightParts | null, content: unknown) =>
      html`<span class=${parts === written ? "" : "unseen"}>${content}</span>`;
    return html`<li class="layers muted">
      ${layer("all", ["Weights: ", key("all")])} ${layer("one", ["Weights: ", key("one")])}
      ${layer(null, `Point at ${isMatrix(drawing) ? "a cell" : "an edge"} for weights`)}
    </li>`;
  }
}

define("twostage-legend", Legend);
