import { LEGEND_FONT_SIZE, LEGEND_INDENT, type Figure } from "../scene/figure.ts";
import { boundsOf, pointOn, type Point, type Size } from "../scene/geometry.ts";
import { textWidth } from "../scene/text.ts";

/** Wide enough for a halo around the outermost shape, and a little air. */
const MARGIN = 12;

/** The figure's rectangle, grown until no long name, loop or caption is cut. x and y are its corner. */
export function extentOf(figure: Figure): Point & Size {
  const points: Point[] = [
    { x: 0, y: 0 },
    { x: figure.width, y: figure.height },
  ];
  const cover = (x: number, y: number, width = 0, height = 0) => {
    const [dx, dy] = [width / 2 + MARGIN, height / 2 + MARGIN];
    points.push({ x: x - dx, y: y - dy }, { x: x + dx, y: y + dy });
  };
  for (const { x, y, width, height } of figure.captions) cover(x, y, width, height);
  for (const { x, y, text } of figure.legend) {
    cover(x, y);
    cover(x + LEGEND_INDENT + textWidth(text, LEGEND_FONT_SIZE), y);
  }
  for (const { x, y, scene } of figure.panels) {
    // A turned label's box is not its extent, and the matrix has left room for it.
    for (const shape of [...scene.nodes, ...scene.labels.filter(({ angle }) => !angle)]) {
      cover(x + shape.x, y + shape.y, shape.width, shape.height);
    }
    for (const { curve } of scene.strokes.filter(({ curve }) => curve.length > 2)) {
      for (const at of [0.25, 0.5, 0.75].map((t) => pointOn(curve, t))) cover(x + at.x, y + at.y);
    }
  }
  const { left, top, right, bottom } = boundsOf(points);
  const [x, y] = [Math.floor(left), Math.floor(top)];
  return { x, y, width: Math.ceil(right) - x, height: Math.ceil(bottom) - y };
}
