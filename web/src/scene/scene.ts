import { fit, frameOf, magnification, project, type Camera } from "./camera.ts";
import { clamp, contains, type Size } from "./geometry.ts";
import { buildLabels } from "./labels.ts";
import { buildNodes, spacingOf } from "./nodes.ts";
import { buildRoutes } from "./routes.ts";
import { choicesOf } from "./stages.ts";
import { buildStrokes } from "./strokes.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing, Scene } from "./types.ts";

/** The shapes of a drawing in a picture of this size. With no camera, all of the graph is shown. */
export function buildScene(
  drawing: Drawing,
  size: Size,
  camera: Camera = fit(frameOf(drawing), size),
): Scene {
  const { ids } = topologyOf(drawing.instance);
  const zoom = magnification(size);
  const view = { left: -20, top: -20, right: size.width + 20, bottom: size.height + 20 };
  const points = ids.map((id) =>
    project(camera, drawing.layout.positions.get(id) ?? { x: 0, y: 0 }),
  );
  const visible = [...points.keys()].filter((v) => contains(view, points[v]!));
  const spacing = spacingOf(
    visible.map((v) => points[v]!),
    size,
  );
  const nodes = buildNodes(drawing, points, visible, spacing, zoom);
  const routes = buildRoutes(drawing, points, nodes, view, zoom);

  // Lines thin out as vertices close up and as chosen edges multiply.
  const choices = choicesOf(drawing);
  const lines = routes.reduce((sum, { edge }) => sum + (choices.get(edge)?.stages.length ?? 0), 0);
  const thinnest = lines <= 40 ? 0.55 : 0.3;
  const scale = clamp(Math.min(spacing / 42, (zoom * 6) / Math.sqrt(lines)), thinnest, zoom);
  const scene = { ...size, routes, nodes, ...buildStrokes(drawing, routes, scale) };
  return { ...scene, labels: buildLabels(drawing, scene, zoom) };
}
