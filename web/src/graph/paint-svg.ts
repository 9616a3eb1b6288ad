/** A scene as SVG inside the page, coloured by the theme's custom properties. */
import { nothing, svg, type SVGTemplateResult } from "lit";
import { pathOf, type Curve, type Point, type Size } from "../scene/geometry.ts";
import { cssPaint, type Paint, type Pen } from "../scene/palette.ts";
import { haloOpacity } from "../scene/strokes.ts";
import type { Label, Node, Scene, Stroke } from "../scene/types.ts";
import type { Item } from "./picking.ts";

export const paintScene = ({ strokes, nodes, labels }: Scene): SVGTemplateResult =>
  svg`${strokes.map(paintStroke)}${nodes.map(paintNode)}${labels.map(paintLabel)}`;

export function paintLine(curve: Curve, pen: Pen, stroke?: Stroke): SVGTemplateResult {
  return svg`<path d=${pathOf(curve)} fill="none" stroke=${cssPaint(pen.paint)}
    stroke-width=${pen.width} stroke-dasharray=${pen.dash.join(" ") || nothing}
    stroke-linecap="round" opacity=${pen.opacity}
    data-edge=${stroke?.route.edge ?? nothing} data-stage=${stroke?.stage ?? nothing} />`;
}

const paintStroke = (stroke: Stroke) => paintLine(stroke.curve, stroke.pen, stroke);

/** A rounded box, `grow` pixels larger all round than the shape. */
export function paintPill(
  { x, y, width, height }: Point & Size,
  grow: number,
  fill: Paint | null,
  outline: Paint | null,
  opacity = 1,
): SVGTemplateResult {
  return svg`<rect x=${x - width / 2 - grow} y=${y - height / 2 - grow}
    width=${width + 2 * grow} height=${height + 2 * grow} rx=${height / 2 + grow}
    fill=${fill ? cssPaint(fill) : "none"} stroke=${outline ? cssPaint(outline) : "none"}
    stroke-width=${Math.min(1.5, height / 8)} opacity=${opacity} />`;
}

function paintNode(node: Node): SVGTemplateResult {
  return svg`<g data-vertex=${node.id} opacity=${node.opacity}>
    ${node.halo ? paintPill(node, 6, node.halo, null, haloOpacity(node.halo)) : nothing}
    ${paintPill(node, 0, node.fill, node.outline)}
    <text x=${node.x} y=${node.y} dy="0.35em" font-size=${node.fontSize}
      fill=${cssPaint(node.ink)}>${node.text}</text></g>`;
}

function paintLabel(label: Label): SVGTemplateResult {
  const spans = label.spans.map(
    ({ text, paint, bold }) =>
      svg`<tspan fill=${cssPaint(paint)} font-weight=${bold ? 700 : 400}>${text}</tspan>`,
  );
  return svg`<g data-label=${label.edge ?? label.vertex ?? ""}>
    ${paintPill(label, 0, "surface", null)}
    <text x=${label.x} y=${label.y} dy="0.35em" font-size=${label.fontSize}>${spans}</text></g>`;
}

/** A glow behind what is pointed at. */
export function paintEmphasis(scene: Scene, item: Item) {
  if (item.kind === "vertex") {
    const node = scene.nodes.find(({ id }) => id === item.id);
    return node ? paintPill(node, 5, "accent", null, 0.3) : nothing;
  }
  const route = scene.routes.find(({ edge }) => edge === item.index);
  const band: Pen = { paint: "accent", width: 18, dash: [], opacity: 0.2 };
  return route ? paintLine(route.curve, band) : nothing;
}
