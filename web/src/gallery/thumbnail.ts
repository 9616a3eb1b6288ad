import { html, type TemplateResult } from "lit";
import { paintLine, paintPill } from "../graph/paint-svg.ts";
import { arrange } from "../scene/layout/index.ts";
import { buildScene } from "../scene/scene.ts";
import type { SolverClient } from "../solver/client.ts";
import { buildExample } from "./examples.ts";

const SIZE = { width: 360, height: 200 };
const DOT = { width: 9, height: 9, line: 1 };

/** An example's best plan in small, without any text. */
export async function thumbnail(solver: SolverClient, id: string): Promise<TemplateResult> {
  const instance = await buildExample((options) => solver.call("generate", [options]), id);
  const plan = await solver.call("solve", [instance]);
  const drawing = { instance, layout: arrange(instance), plan, weights: false };
  const { strokes, nodes } = buildScene(drawing, SIZE);
  return html`<svg viewBox="0 0 ${SIZE.width} ${SIZE.height}" aria-hidden="true">
    ${strokes.map(({ curve, pen }) => paintLine(curve, pen))}
    ${nodes.map(({ x, y }) => paintPill({ x, y, ...DOT }, 0, "muted", "surface"))}
  </svg>`;
}
