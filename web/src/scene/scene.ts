import { fit, frameOf, magnification, project, type Camera, type Room } from "./camera.ts";
import { positionsOf } from "./positions.ts";
import { buildCrosses } from "./crosses.ts";
import { clamp, contains } from "./geometry.ts";
import { buildLabels } from "./labels.ts";
import { buildMatrix } from "./matrix/index.ts";
import { buildNodes, spacingOf } from "./nodes.ts";
import { buildRoutes } from "./routes.ts";
import { choicesOf } from "./stages.ts";
import { buildStrokes } from "./strokes.ts";
import { isMatrix } from "./tangle.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing, Scene } from "./types.ts";

/** The shapes of a drawing in a picture of this size. With no camera, all of it is shown. */
export function buildScene(drawing: Drawing, size: Room, camera?: Camera): Scene {
  if (isMatrix(drawing)) return buildMatrix(drawing, size, camera);
  return buildGraph(drawing, size, camera ?? fit(frameOf(drawing), size));
}

function buildGraph(drawing: Drawing, size: Room, camera: Camera): Scene {
  const { ids } = topologyOf(drawing.instance);
  const zoom = magnification(size);
  const view = { left: -20, top: -20, right: size.width + 20, bottom: size.height + 20 };
  const positions = positionsOf(drawing);
  const points = ids.map((id) => project(camera, positions.get(id) ?? { x: 0, y: 0 }));
  const visible = new Map([...points.entries()].filter(([, at]) => contains(view, at)));
  const spacing = spacingOf([...visible.values()], size);
  const nodes = buildNodes(drawing, size, visible, spacing, zoom);
  const routes = buildRoutes(drawing, points, nodes, view, zoom);

  // Lines thin out as vertices close up and as chosen edges multiply.
  const choices = choicesOf(drawing);
  const lines = routes.reduce((sum, { edge }) => sum + (choices.get(edge)?.stages.length ?? 0), 0);
  const thinnest = lines <= 40 ? 0.55 : 0.3;
  const scale = clamp(Math.min(spacing / 42, (zoom * 8) / Math.sqrt(lines)), thinnest, zoom);
  const scene = { ...size, routes, nodes, ...buildStrokes(drawing, routes, scale) };
  const { labels, weights } = buildLabels(drawing, scene, zoom);
  return { ...scene, labels, weights, tiles: buildCrosses(scene.strokes, labels, zoom), cells: [] };
}
