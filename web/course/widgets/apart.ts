import { html } from "lit";
import type { Apart, Instance } from "#wasm/model";
import { scenarioName } from "../../src/format.ts";
import { scenarioPaint } from "../../src/scene/palette.ts";
import { panel, scenarioDrawing } from "./panels.ts";
import { rounded } from "./parts.ts";

/** A panel for each scenario that was solved alone, with a band on what they disagree about. */
export function apartPanels(instance: Instance, apart: Apart, title: (name: string) => string) {
  const panels = apart.plans.map((plan, s) => {
    const today = (edge: number) => instance.edges[edge]!.first! + apart.prices[s]![edge]!;
    const drawing = scenarioDrawing(instance, s, plan, today);
    for (const edge of apart.disputed) drawing.edgeMarks.get(edge)!.halo = "highlight";
    return panel({
      title: title(scenarioName(instance, s)),
      paint: scenarioPaint(s),
      note: html`earns <b>${rounded(plan.outcome)}</b>`,
      instance,
      drawing,
    });
  });
  return html`<div class="panels">${panels}</div>`;
}
