/** The vertices' shapes: named pills where there is room, dots where there is not. */
import { absentVertices } from "./availability.ts";
import { leastFont, widestPill, type Room } from "./camera.ts";
import { boxAround, boxOf, clamp, distance, overlap, type Point, type Size } from "./geometry.ts";
import { marksOf } from "./place-marks.ts";
import { requiredOf } from "./sides.ts";
import { textWidth, vertexText } from "./text.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing, Node, VertexMark } from "./types.ts";

/** Above this many vertices in the picture, none is named. */
export const MOST_NAMED = 250;
/** Above this many vertices, edges must be longer than pills are tall, or only pills are seen. */
const FEW = 40;

/** The usual distance from a vertex to the next, in pixels. */
export function spacingOf(points: Point[], size: Size): number {
  if (points.length < 2) return Infinity;
  if (points.length > MOST_NAMED)
    return 0.7 * Math.sqrt((size.width * size.height) / points.length);
  const nearest = points.map((a) =>
    points.reduce((least, b) => (a === b ? least : Math.min(least, distance(a, b))), Infinity),
  );
  return nearest.sort((a, b) => a - b)[Math.floor(points.length / 3)]!;
}

/** A faded vertex has pale colours and is never translucent, or its edges would strike it through. */
function colours(mark: VertexMark, named: boolean, required: boolean) {
  const { fill, faded } = mark;
  const strong = required ? "ink" : "muted";
  if (!named)
    return { fill: faded ? "idle" : (fill ?? strong), outline: "surface", ink: "ink" } as const;
  if (faded) return { fill: "surface", outline: required ? "idle" : "line", ink: "idle" } as const;
  const ink = fill && fill !== "highlight" ? "surface" : "ink";
  return { fill: fill ?? "surface", outline: fill ?? strong, ink } as const;
}

export function buildNodes(
  drawing: Drawing,
  size: Room,
  points: Map<number, Point>,
  spacing: number,
  zoom: number,
): Node[] {
  const { ids, labels } = topologyOf(drawing.instance);
  const absent = absentVertices(drawing);
  const musts = requiredOf(drawing.instance);
  const { vertexMarks } = marksOf(drawing);
  const visible = [...points.keys()];
  const node = (v: number, shape: Size & { text: string; fontSize: number }): Node => {
    const id = ids[v]!;
    const mark = vertexMarks?.get(id) ?? { faded: absent.has(id) };
    const required = musts.has(id);
    const line = Math.min(required && shape.text ? 3 : 1.5, shape.height / 8);
    const paints = colours(mark, !!shape.text, required);
    const { x, y } = points.get(v)!;
    return { id, x, y, ...shape, ...paints, line, halo: mark.halo, required };
  };

  const largest = Math.min(32 * zoom, Math.max(spacing * 0.55, Math.min(24, spacing * 0.85)));
  for (const height of visible.length <= MOST_NAMED ? [largest, largest * 0.8] : []) {
    if (height < 17) break;
    const fontSize = Math.max(10.5, leastFont(size), height * 0.45);
    const pills = visible.map((v) => {
      const text = vertexText(labels, v) || " ";
      const needed = textWidth(text, fontSize);
      const width = needed < height * 0.82 ? height : needed + height * 0.6;
      return node(v, { text, fontSize, width, height });
    });
    const slim = pills.every(({ width }) => width <= widestPill(size));
    if (slim && !crowded(pills, drawing)) return pills;
  }
  const dot = clamp(spacing * 0.22, spacing < 5 ? 1.5 : 3, 12 * zoom);
  return visible.map((v) => {
    const own = musts.has(ids[v]!) ? dot * 1.35 : dot;
    const side = vertexMarks?.has(ids[v]!) ? Math.max(own, 7) : own;
    return node(v, { text: "", fontSize: 0, width: side, height: side });
  });
}

/** Whether pills touch, or leave too little of an edge between them to see its colour. */
function crowded(pills: Node[], { instance }: Drawing): boolean {
  const { index, neighbours } = topologyOf(instance);
  return pills.some((a, i) =>
    pills.slice(0, i).some((b) => {
      const within = (gap: number) =>
        a.width === a.height && b.width === b.height
          ? distance(a, b) < a.width + gap
          : overlap(boxAround(a, a.width + 2 * gap, a.height + gap), boxOf(b));
      if (!within(pills.length > FEW ? 1.5 * a.height : 10)) return false;
      return within(1) || neighbours[index.get(a.id)!]!.includes(index.get(b.id)!);
    }),
  );
}
