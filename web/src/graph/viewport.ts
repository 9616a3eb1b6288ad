import { fit, frameOf, project, type Camera, type Frame, type Room } from "../scene/camera.ts";
import { clamp, contains, type Point } from "../scene/geometry.ts";
import { fitMatrix } from "../scene/matrix/fit.ts";
import { sidesOf } from "../scene/sides.ts";
import { isMatrix } from "../scene/tangle.ts";
import type { Drawing } from "../scene/types.ts";

const LEAST_ZOOM = 0.4;
const MOST_ZOOM = 400;

/** Whether a place means the same in both, so that a zoom can be kept from one to the other. */
export const isSamePicture = (a?: Drawing | null, b?: Drawing | null): boolean =>
  !!a && !!b && a.layout.arrangement === b.layout.arrangement && isMatrix(a) === isMatrix(b);

/** Which part of the graph is seen: a frame that holds still across edits, and the user's zoom. */
export class Viewport {
  #frame: Frame | null = null;
  #seen: Drawing | null = null;
  #zoom = { factor: 1, x: 0, y: 0 };

  /** The greatest height that the picture can use, for each unit of its width. */
  get aspect(): number {
    if (this.#seen && isMatrix(this.#seen)) {
      const { rows, columns } = sidesOf(this.#seen.instance)!;
      return (rows.length + 1) / columns.length;
    }
    const { left, right, top, bottom, stretch } = this.#frame!;
    return (stretch * (bottom - top)) / (right - left);
  }

  /** Whether the user has zoomed or panned. */
  get moved(): boolean {
    return this.#zoom.factor !== 1 || this.#zoom.x !== 0 || this.#zoom.y !== 0;
  }

  camera(drawing: Drawing, size: Room): Camera {
    if (!isSamePicture(drawing, this.#seen)) this.reset();
    this.#seen = drawing;
    const base = isMatrix(drawing) ? fitMatrix(drawing, size).camera : this.#fit(drawing, size);
    const { factor, x, y } = this.#zoom;
    return {
      scaleX: base.scaleX * factor,
      scaleY: base.scaleY * factor,
      x: base.x * factor + x,
      y: base.y * factor + y,
    };
  }

  /** An edit refits a graph only if a vertex would be out of sight. */
  #fit(drawing: Drawing, size: Room): Camera {
    this.#frame ??= frameOf(drawing);
    const held = fit(this.#frame, size);
    const view = { left: 0, top: 0, right: size.width, bottom: size.height };
    const inSight = (at: Point) => contains(view, project(held, at));
    if (this.moved || [...drawing.layout.positions.values()].every(inSight)) return held;
    this.#frame = frameOf(drawing);
    return fit(this.#frame, size);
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
