/**
 * Turns pointer events into taps, drags and pinches, in the element's own pixels.
 * d3-zoom and d3-drag are not used: on an HTML element they ignore a CSS scale, as on a slide.
 */
import { distance, pointOn, type Point } from "../scene/geometry.ts";

export interface GestureTarget {
  hover(at: Point | null): void;
  tap(at: Point, event: PointerEvent): void;
  /** A drag began here. Returns what follows it, or null to pan the picture. */
  grab(at: Point, event: PointerEvent): ((to: Point, done: boolean) => void) | null;
  pan(by: Point): void;
  zoom(factor: number, about: Point): void;
}

/** A pointer that moves less than this is tapping. */
const SLOP = { mouse: 4, other: 9 };

export function localPoint(element: HTMLElement, event: MouseEvent): Point {
  const box = element.getBoundingClientRect();
  return {
    x: ((event.clientX - box.left) * element.offsetWidth) / (box.width || 1),
    y: ((event.clientY - box.top) * element.offsetHeight) / (box.height || 1),
  };
}

export function listenForGestures(element: HTMLElement, target: GestureTarget): void {
  const down = new Map<number, Point>();
  let tapping = false;
  let drag: ReturnType<GestureTarget["grab"]> = null;

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    if (drag) return;
    down.set(event.pointerId, localPoint(element, event));
    tapping = down.size === 1;
  });

  element.addEventListener("pointermove", (event) => {
    const at = localPoint(element, event);
    const from = down.get(event.pointerId);
    if (!from) return event.pointerType === "touch" ? undefined : target.hover(at);
    if (tapping) {
      if (distance(from, at) < (event.pointerType === "mouse" ? SLOP.mouse : SLOP.other)) return;
      tapping = false;
      target.hover(null);
      drag = target.grab(from, event);
    }
    down.set(event.pointerId, at);
    const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
    if (drag) return drag(at, false);
    target.pan({ x: (at.x - from.x) / down.size, y: (at.y - from.y) / down.size });
    if (other) {
      target.zoom(distance(at, other) / (distance(from, other) || 1), pointOn([at, other], 0.5));
    }
  });

  const release = (event: PointerEvent) => {
    const last = down.get(event.pointerId);
    if (!last) return;
    down.delete(event.pointerId);
    if (tapping && event.type === "pointerup") target.tap(last, event);
    drag?.(last, true);
    drag = null;
    tapping = false;
  };
  element.addEventListener("pointerup", release);
  element.addEventListener("pointercancel", release);
  element.addEventListener("pointerleave", (event) => {
    if (event.pointerType !== "touch") target.hover(null);
  });

  // A plain wheel belongs to the page. A trackpad's pinch arrives as a wheel with Ctrl.
  const wheel = (event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
    const step = Math.sign(pixels) * Math.min(Math.abs(pixels) * 0.012, 0.35);
    target.zoom(2 ** -step, localPoint(element, event));
  };
  element.addEventListener("wheel", wheel, { passive: false });

  // Slide decks turn the page on a swipe.
  for (const type of ["pointerdown", "pointermove", "touchstart", "touchmove"]) {
    element.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
  }
}
