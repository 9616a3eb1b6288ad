import { fit, frameOf, project, type Camera, type Frame } from "../scene/camera.ts";
import { clamp, contains, type Point, type Size } from "../scene/geometry.ts";
import type { Layout } from "../scene/layout/index.ts";
import type { Drawing } from "../scene/types.ts";

const LEAST_ZOOM = 0.4;
const MOST_ZOOM = 400;

/** Which part of the graph is seen: a frame that holds still across edits, and the user's zoom. */
export class Viewport {
  #frame: Frame | null = null;
  #layout: Layout | null = null;
  #zoom = { factor: 1, x: 0, y: 0 };

  get frame(): Frame | null {
    return this.#frame;
  }

  /** Whether the user has zoomed or panned. */
  get moved(): boolean {
    return this.#zoom.factor !== 1 || this.#zoom.x !== 0 || this.#zoom.y !== 0;
  }

  camera(drawing: Drawing, size: Size): Camera {
    const { layout } = drawing;
    if (layout.origin !== this.#layout?.origin) this.reset();
    this.#layout = layout;
    let base = fit((this.#frame ??= frameOf(drawing)), size);
    if (!this.moved) {
      // An edit refits the picture only if a vertex would be out of sight.
      const view = { left: 0, top: 0, right: size.width, bottom: size.height };
      const lost = [...layout.positions.values()].some((at) => !contains(view, project(base, at)));
      if (lost) {
        this.#frame = frameOf(drawing);
        base = fit(this.#frame, size);
      }
    }
    const { factor, x, y } = this.#zoom;
    return {
      scaleX: base.scaleX * factor,
      scaleY: base.scaleY * factor,
      x: base.x * factor + x,
      y: base.y * factor + y,
    };
  }

  reset(): void {
    this.#frame = null;
    this.#zoom = { factor: 1, x: 0, y: 0 };
  }

  pan(by: Point): void {
    this.#zoom.x += by.x;
    this.#zoom.y += by.y;
  }

  zoom(by: number, about: Point): void {
    const { factor, x, y } = this.#zoom;
    const change = clamp(factor * by, LEAST_ZOOM, MOST_ZOOM) / factor;
    this.#zoom = {
      factor: factor * change,
      x: about.x + (x - about.x) * change,
      y: about.y + (y - about.y) * change,
    };
  }
}
