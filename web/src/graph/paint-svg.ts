/** A scene as SVG inside the page, coloured by the theme's custom properties. */
import { nothing, svg } from "lit";
import { svgPainter } from "../draw/painter.ts";
import { cssPaint } from "../scene/palette.ts";

export const { paintScene, paintLine, paintTile, paintSample, paintPill } = svgPainter(
  svg,
  nothing,
  cssPaint,
);
