/** A scene as SVG. The screen and the files differ only in the template tag and the colours. */
import { boxOf, pathOf, type Curve, type Point, type Size } from "../scene/geometry.ts";
import { SAMPLE_WIDTH, type Sample } from "../scene/legend.ts";
import { backOpacity, haloOpacity, type Paint, type Pen } from "../scene/palette.ts";
import { textStart } from "../scene/text.ts";
import type { Label, Node, Shapes, Stroke, Tile } from "../scene/types.ts";

/** `nothing` is the value for which `svg` leaves out an attribute or a child. */
export function svgPainter<Painted>(
  svg: (strings: TemplateStringsArray, ...values: unknown[]) => Painted,
  nothing: unknown,
  colourOf: (paint: Paint) => string,
) {
  const paintScene = ({ strokes, tiles, nodes, labels }: Shapes): Painted =>
    svg`${strokes.map(paintStroke)}${tiles.map(paintTile)}${nodes.map(paintNode)}${labels.map(paintLabel)}`;

  function paintLine(curve: Curve, pen: Pen, stroke?: Stroke): Painted {
    return svg`<path d=${pathOf(curve)} fill="none" stroke=${colourOf(pen.paint)}
      stroke-width=${pen.width} stroke-dasharray=${pen.dash.join(" ") || nothing}
      stroke-linecap="round" opacity=${pen.opacity}
      data-edge=${stroke?.route.edge ?? nothing} data-stage=${stroke?.role ?? nothing} />`;
  }

  const paintStroke = (stroke: Stroke) => paintLine(stroke.curve, stroke.pen, stroke);

  function paintTile(tile: Tile): Painted {
    const { left, top, right, bottom } = boxOf(tile);
    const colour = colourOf(tile.paint);
    const edge = tile.edge ?? nothing;
    const role = tile.edge === undefined ? nothing : tile.role;
    if (tile.form === "cross") {
      return svg`<path d="M${left} ${top}L${right} ${bottom}M${left} ${bottom}L${right} ${top}"
        stroke=${colour} stroke-width=${tile.line} stroke-linecap="round" opacity=${tile.opacity}
        data-cross=${edge} />`;
    }
    const filled = tile.form === "fill";
    return svg`<rect x=${left} y=${top} width=${tile.width} height=${tile.height}
      rx=${tile.radius || nothing} fill=${filled ? colour : "none"} stroke=${filled ? nothing : colour}
      stroke-width=${tile.line ?? nothing} opacity=${tile.opacity} data-edge=${edge} data-stage=${role} />`;
  }

  /** A legend's sample, from the origin to the right. */
  function paintSample({ pen, tiles }: Sample): Painted {
    const ends: Curve = [
      { x: 3, y: 0 },
      { x: SAMPLE_WIDTH - 3, y: 0 },
    ];
    return svg`${pen ? paintLine(ends, pen) : nothing}${tiles.map(paintTile)}`;
  }

  /** A rounded box, `grow` pixels larger all round than the shape. */
  function paintPill(
    { x, y, width, height, line }: Point & Size & { line?: number },
    grow: number,
    fill: Paint,
    outline: Paint | null,
    opacity = 1,
  ): Painted {
    return svg`<rect x=${x - width / 2 - grow} y=${y - height / 2 - grow}
      width=${width + 2 * grow} height=${height + 2 * grow} rx=${height / 2 + grow}
      fill=${colourOf(fill)} stroke=${outline ? colourOf(outline) : "none"}
      stroke-width=${line ?? nothing} opacity=${opacity} />`;
  }

  function paintNode(node: Node): Painted {
    return svg`<g data-vertex=${node.id} data-required=${node.required || nothing}>
      ${node.halo ? paintPill(node, 6, node.halo, null, haloOpacity(node.halo)) : nothing}
      ${paintPill(node, 0, node.fill, node.outline)}
      <text x=${node.x} y=${node.y} dy="0.35em" font-size=${node.fontSize} text-anchor="middle"
        fill=${colourOf(node.ink)}>${node.text}</text></g>`;
  }

  function paintLabel(label: Label): Painted {
    const { x, y, angle, back } = label;
    const spans = label.spans.map(
      ({ text, paint, bold }) =>
        svg`<tspan fill=${colourOf(paint)} font-weight=${bold ? 700 : 400}>${text}</tspan>`,
    );
    return svg`<g data-label=${label.edge ?? label.vertex ?? ""}
      transform=${angle ? `rotate(${-angle} ${x.toFixed(2)} ${y.toFixed(2)})` : nothing}>
      ${back ? paintPill(label, 0, back, null, backOpacity(back)) : nothing}
      <text x=${textStart(label, 0)} y=${y} dy="0.35em" font-size=${label.fontSize}
        text-anchor=${label.align ?? "middle"}>${spans}</text></g>`;
  }

  return { paintScene, paintLine, paintTile, paintSample, paintPill, paintLabel };
}
