/** Plane geometry. y grows downwards everywhere, in instances as on the screen. */
export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A segment, or a cubic Bézier curve. */
export type Curve = [Point, Point] | [Point, Point, Point, Point];

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, value));

export const distance = (a: Point, b: Point): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export function boundsOf(points: Iterable<Point>): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box.left <= box.right ? box : { left: 0, top: 0, right: 0, bottom: 0 };
}

export function boxAround({ x, y }: Point, width: number, height: number): Box {
  return { left: x - width / 2, right: x + width / 2, top: y - height / 2, bottom: y + height / 2 };
}

export const boxOf = (shape: Point & Size): Box => boxAround(shape, shape.width, shape.height);

export const shapeOf = ({ left, top, right, bottom }: Box): Point & Size => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
  width: right - left,
  height: bottom - top,
});

/** Whether a shape reaches no further than `slack` out of a box. */
export function isInside(shape: Point & Size, box: Box, slack: number): boolean {
  const { left, top, right, bottom } = boxOf(shape);
  const beyond = Math.max(box.left - left, box.top - top, right - box.right, bottom - box.bottom);
  return beyond <= slack;
}

/** The part of a shape that lies inside a box, or null. */
export function cropped<Shape extends Point & Size>(shape: Shape, box: Box): Shape | null {
  const own = boxOf(shape);
  const left = Math.max(own.left, box.left);
  const top = Math.max(own.top, box.top);
  const width = Math.min(own.right, box.right) - left;
  const height = Math.min(own.bottom, box.bottom) - top;
  if (width <= 0 || height <= 0) return null;
  return { ...shape, x: left + width / 2, y: top + height / 2, width, height };
}

/** A point turned anticlockwise about another. */
export function turned(point: Point, about: Point, degrees: number): Point {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  const x = point.x - about.x;
  const y = point.y - about.y;
  return { x: about.x + x * cos + y * sin, y: about.y - x * sin + y * cos };
}

/** Whether two segments cross. Sharing an end is no crossing. */
export function intersect(one: [Point, Point], other: [Point, Point]): boolean {
  const side = ([a, b]: [Point, Point], c: Point) =>
    (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  const splits = (line: [Point, Point], [a, b]: [Point, Point]) =>
    side(line, a) * side(line, b) < 0;
  return splits(one, other) && splits(other, one);
}

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

export const contains = (box: Box, { x, y }: Point): boolean =>
  x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;

/** The unit vector a quarter turn from a → b: upwards when a → b points right. */
export function normal(a: Point, b: Point): Point {
  const length = distance(a, b);
  return length ? { x: (b.y - a.y) / length, y: (a.x - b.x) / length } : { x: 0, y: -1 };
}

export const moved = (point: Point, direction: Point, by: number): Point => ({
  x: point.x + direction.x * by,
  y: point.y + direction.y * by,
});

const between = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

/** From a to b, passing `bend` to the side of the straight line. */
export function arc(a: Point, b: Point, bend: number): Curve {
  if (!bend) return [a, b];
  const side = normal(a, b);
  const control = (t: number) => moved(between(a, b, t), side, (bend * 4) / 3);
  return [a, control(0.3), control(0.7), b];
}

/** From a point back to itself, reaching `height` along a unit vector. */
export function loop(at: Point, direction: Point, height: number): Curve {
  const tip = moved(at, direction, (height * 4) / 3);
  const side = normal(at, tip);
  return [at, moved(tip, side, height), moved(tip, side, -height), at];
}

export function shifted(curve: Curve, by: number): Curve {
  if (!by) return curve;
  const side = normal(curve[0], curve[curve.length - 1]!);
  return curve.map((point) => moved(point, side, by)) as Curve;
}

export function pointOn(curve: Curve, t: number): Point {
  if (curve.length === 2) return between(curve[0], curve[1], t);
  const [a, b, c, d] = curve;
  const middle = between(b, c, t);
  return between(between(between(a, b, t), middle, t), between(middle, between(c, d, t), t), t);
}

/** The curve as a chain of short segments. */
function flatten(curve: Curve): Point[] {
  return curve.length === 2 ? curve : Array.from({ length: 13 }, (_, i) => pointOn(curve, i / 12));
}

export function distanceToCurve(point: Point, curve: Curve): number {
  const points = flatten(curve);
  let nearest = Infinity;
  for (let i = 1; i < points.length; i++) {
    const a = points[i - 1]!;
    const b = points[i]!;
    const along = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y);
    const t = clamp(along / (distance(a, b) ** 2 || 1), 0, 1);
    nearest = Math.min(nearest, distance(point, between(a, b, t)));
  }
  return nearest;
}

/** The part of the segment a → b inside the box (Liang and Barsky), or null. */
export function clip(a: Point, b: Point, box: Box): [Point, Point] | null {
  let from = 0;
  let to = 1;
  const limit = (start: number, step: number, low: number, high: number) => {
    if (step === 0) {
      if (start < low || start > high) to = -1;
    } else {
      from = Math.max(from, ((step > 0 ? low : high) - start) / step);
      to = Math.min(to, ((step > 0 ? high : low) - start) / step);
    }
  };
  limit(a.x, b.x - a.x, box.left, box.right);
  limit(a.y, b.y - a.y, box.top, box.bottom);
  return from <= to ? [between(a, b, from), between(a, b, to)] : null;
}

export function crosses(curve: Curve, box: Box): boolean {
  if (contains(box, curve[0])) return true;
  const points = flatten(curve);
  return points.some((point, i) => i > 0 && clip(points[i - 1]!, point, box));
}

/** As an SVG path's `d`. */
export function pathOf(curve: Curve): string {
  const [start, ...rest] = curve.map(({ x, y }) => `${+x.toFixed(2)} ${+y.toFixed(2)}`);
  return `M${start}${curve.length === 2 ? "L" : "C"}${rest.join(" ")}`;
}
