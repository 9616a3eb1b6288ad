import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { define } from "../define.ts";
import { showsWeights } from "../scene/labels.ts";
import { legendEntry, legendOf, PANEL_KEY, weightKey } from "../scene/legend.ts";
import { cssPaint, penOf, type Stage } from "../scene/palette.ts";
import type { Drawing } from "../scene/types.ts";
import { shared } from "../styles/index.ts";
import type { Graph } from "./graph.ts";
import { paintLine } from "./paint-svg.ts";

/** A sample of a stage's line, to stand in text. */
export function swatch(stage: Stage): TemplateResult {
  const ends = [3, 31].map((x) => ({ x, y: 4 }));
  return html`<svg
    class="swatch"
    width="2.5em"
    height="0.6em"
    viewBox="0 0 34 8"
    aria-hidden="true"
  >
    ${paintLine([ends[0]!, ends[1]!], penOf(stage, 0.85))}
  </svg>`;
}

/** `<twostage-legend .drawing>`: what the line styles and the weights mean, for the graphs beside it. */
export class Legend extends LitElement {
  static override properties = {
    drawing: { attribute: false },
    stages: { attribute: false },
    panels: { type: Boolean },
  };
  static override styles = [
    shared,
    css`
      ul {
        display: flex;
        flex-wrap: wrap;
        justify-content: center;
        gap: 0.15em 1.3em;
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
      /* Both texts take room, since a legend that changed its height would resize the graph. */
      .key {
        display: grid;
      }
      .key > * {
        grid-area: 1 / 1;
        text-align: center;
      }
      .absent {
        visibility: hidden;
      }
    `,
  ];
  declare drawing?: Drawing;
  /** Lists only these, and no key to the weights. */
  declare stages?: Stage[];
  /** The drawing is shown as a panel for each scenario. */
  declare panels: boolean;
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
    const stages = this.panels ? (["first", "idle"] as const) : this.stages;
    const entries = stages?.map((stage) => legendEntry(drawing, stage)) ?? legendOf(drawing);
    const leading = entries.find(({ stage }) => typeof stage === "number");
    const lead = html`<span class="lead muted">Added later in</span>`;
    return html`<ul aria-label="Legend">
      ${entries.map(
        (entry) =>
          html`<li>${entry === leading ? lead : nothing} ${swatch(entry.stage)} ${entry.text}</li>`,
      )}
      ${this.stages || drawing.weights === false ? nothing : this.#key(drawing)}
    </ul>`;
  }

  #key(drawing: Drawing) {
    const graphs = [...(this.#root?.querySelectorAll<Graph>("twostage-graph") ?? [])];
    const written = !graphs.length || graphs.some(({ scene }) => scene && showsWeights(scene));
    const key = (this.panels ? PANEL_KEY : weightKey(drawing)).map(
      ({ text, paint }) => html`<span style=${styleMap({ color: cssPaint(paint) })}>${text}</span>`,
    );
    return html`<li class="key muted">
      <span class=${written ? "" : "absent"}>Weights: ${key}</span>
      <span class=${written ? "absent" : ""}>Point at an edge for weights</span>
    </li>`;
  }
}

define("twostage-legend", Legend);
