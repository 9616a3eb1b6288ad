import type { CSSResultGroup } from "lit";
import type { Graph } from "../graph/graph.ts";
import type { PictureChange } from "../graph/picture-switch.ts";
import type { PlanPicture } from "../graph/plan.ts";
import "../graph/plan.ts";
import type { Shown } from "../scene/figure.ts";
import { SolverClient } from "../solver/client.ts";
import { drawingOf } from "../state/derive.ts";
import { StoreElement } from "../state/element.ts";
import { shared } from "../styles/index.ts";
import { workspace } from "../styles/workspace.ts";

/**
 * One view of the playground, defined as `twostage-NAME-view` in views/NAME/index.ts.
 * The shell makes it when it is first shown and keeps it, detached while another is shown.
 */
export abstract class View extends StoreElement {
  static override styles: CSSResultGroup = [shared, workspace];

  /** The view's own worker. It starts at the first call, and ends when the view is left. */
  protected readonly solver = new SolverClient();

  constructor() {
    super();
    this.addEventListener("picture-change", (event) => {
      event.stopPropagation();
      this.store.update((event as CustomEvent<PictureChange>).detail);
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.solver.dispose();
  }

  /** A view that has this is given the files of a drop of several. */
  takeFiles?(files: File[]): void;

  /** What Export saves: the view's first picture, or else the current plan. */
  shown(): Shown {
    const picture = this.renderRoot.querySelector<PlanPicture | Graph>(
      "twostage-plan, twostage-graph",
    );
    if (picture && "shown" in picture) return picture.shown();
    return { drawing: picture?.drawing ?? drawingOf(this.state) };
  }
}
