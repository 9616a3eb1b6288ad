import { css, html, nothing } from "lit";
import type { GenerateOptions, Result } from "#wasm/model";
import { define } from "../define.ts";
import { paintScene } from "../graph/paint-svg.ts";
import { arrange } from "../scene/layout/index.ts";
import { buildScene } from "../scene/scene.ts";
import { StoreElement } from "../state/element.ts";
import { companionStyles } from "./companion-styles.ts";
import { SOURCE_GRAPH } from "./reductions.ts";

const SIZE = { width: 220, height: 170 };

/** `<twostage-source-graph .store .options>`: what a reduction encodes, and what its plan says. */
class SourceGraph extends StoreElement {
  static override properties = { options: { attribute: false } };
  static override styles = [
    companionStyles,
    css`
      strong {
        white-space: nowrap;
      }
      svg {
        min-height: 0;
        max-height: 13em;
        text-anchor: middle;
      }
    `,
  ];
  declare options: GenerateOptions;
  #result: Result | null = null;
  /** The independent set that `#result` stands for, once it is known. */
  #chosen?: string[];

  protected override willUpdate(): void {
    const { result } = this.state.solution;
    if (result === this.#result) return;
    this.#result = result;
    this.#chosen = undefined;
    if (result) void this.#readBack(result);
  }

  async #readBack(result: Result): Promise<void> {
    // It fails if a link pairs the example's name with another instance: there is then no set.
    const chosen = await this.store.quickSolver
      .call("internal.independentSet", [this.options, result.first])
      .catch(() => undefined);
    if (result !== this.#result) return;
    this.#chosen = chosen;
    this.requestUpdate();
  }

  override render() {
    const vertexMarks = new Map(this.#chosen?.map((id) => [id, { fill: "first" } as const]));
    const instance = SOURCE_GRAPH;
    const drawing = { instance, layout: arrange(instance), weights: false, vertexMarks };
    const edges = instance.edges.map(({ u, v }) => `${u} to ${v}`).join(", ");
    return html`<h3>The source graph</h3>
      <svg role="img" aria-label="Edges: ${edges}" viewBox="0 0 ${SIZE.width} ${SIZE.height}">
        ${paintScene(buildScene(drawing, SIZE))}
      </svg>
      <p class="small" role="status">${this.#reading()}</p>`;
  }

  #reading() {
    const chosen = this.#chosen;
    if (!chosen) return nothing;
    const verdict =
      this.#result?.status === "optimal"
        ? "The plan is optimal, so no independent set is larger."
        : "The plan is not proven optimal, so a larger one may exist.";
    return html`Vertices with no edge between them are called independent. The edges taken now give
      the independent set <strong>{${chosen.join(", ")}}</strong>. ${verdict}`;
  }
}

define("twostage-source-graph", SourceGraph);
