/** The vertices' shapes: named pills where there is room, dots where there is not. */
import { boxAround, clamp, distance, overlap, type Point, type Size } from "./geometry.ts";
import { textWidth, vertexText } from "./text.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing, Node } from "./types.ts";

/** Above this many vertices in the picture, none is named. */
export const MOST_NAMED = 250;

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

export function buildNodes(
  drawing: Drawing,
  points: Point[],
  visible: number[],
  spacing: number,
  zoom: number,
): Node[] {
  const { ids, labels } = topologyOf(drawing.instance);
  const node = (v: number, shape: Size & { text: string; fontSize: number }): Node => {
    const mark = drawing.vertexMarks?.get(ids[v]!);
    return {
      id: ids[v]!,
      x: points[v]!.x,
      y: points[v]!.y,
      ...shape,
      fill: mark?.fill ?? (shape.text ? "surface" : "muted"),
      outline: mark?.fill ?? (shape.text ? "muted" : "surface"),
      ink: mark?.fill && mark.fill !== "highlight" ? "surface" : "ink",
      halo: mark?.halo,
      opacity: mark?.faded ? 0.3 : 1,
    };
  };

  const largest = Math.min(32 * zoom, Math.max(spacing * 0.55, Math.min(24, spacing * 0.85)));
  for (const height of visible.length <= MOST_NAMED ? [largest, largest * 0.8] : []) {
    if (height < 17) break;
    const fontSize = Math.max(10.5, height * 0.45);
    const pills = visible.map((v) => {
      const text = vertexText(labels[v]!) || " ";
      const needed = textWidth(text, fontSize);
      const width = needed < height * 0.82 ? height : needed + height * 0.6;
      return node(v, { text, fontSize, width, height });
    });
    if (!crowded(pills, drawing)) return pills;
  }
  const size = clamp(spacing * 0.3, 1.5, 12 * zoom);
  return visible.map((v) => {
    const side = drawing.vertexMarks?.has(ids[v]!) ? Math.max(size, 7) : size;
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
          : overlap(
              boxAround(a, a.width + 2 * gap, a.height + gap),
              boxAround(b, b.width, b.height),
            );
      if (!within(10)) return false;
      return within(1) || neighbours[index.get(a.id)!]!.includes(index.get(b.id)!);
    }),
  );
}
