/** What pointing at an edge or a vertex tells, as a card and as a sentence for screen readers. */
import { html, nothing, type TemplateResult } from "lit";
import { formatCount, formatNumber } from "../format.ts";
import { clamp, type Point, type Size } from "../scene/geometry.ts";
import { scenarioTitle } from "../scene/legend.ts";
import { edgeName, topologyOf } from "../scene/topology.ts";
import type { Drawing } from "../scene/types.ts";
import { icon } from "../styles/icons.ts";
import { swatch } from "./legend.ts";
import type { Item } from "./picking.ts";

const MOST_ROWS = 8;

interface Facts {
  title: string;
  rows: { stage: "first" | number; name: string; weight: string; chosen: boolean }[];
  note?: string;
}

function factsOf(drawing: Drawing, item: Item): Facts {
  const { instance, plan, scenario } = drawing;
  if (item.kind === "vertex") {
    const { index, labels, neighbours } = topologyOf(instance);
    const v = index.get(item.id)!;
    const note = drawing.vertexMarks?.get(item.id)?.label;
    return {
      title: labels[v]!,
      rows: [],
      note: note ?? formatCount(neighbours[v]!.length, "neighbour"),
    };
  }
  const edge = instance.edges[item.index]!;
  const added = instance.scenarios.map((_, s) => !!plan?.second[s]?.includes(item.index));
  const rank = (s: number) => (s === scenario ? 0 : added[s] ? 1 : 2);
  const listed = [...added.keys()]
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_ROWS)
    .sort((a, b) => a - b);
  const now = !!plan?.first.includes(item.index);
  const more = `${added.length - listed.length} more scenarios`;
  const uses = plan ? `; added in ${added.filter(Boolean).length} of ${added.length}` : "";
  return {
    title: edgeName(instance, item.index),
    rows: [
      { stage: "first", name: "Now", weight: formatNumber(edge.first), chosen: now },
      ...listed.map((s) => ({
        stage: s,
        name: scenarioTitle(drawing, s),
        weight: formatNumber(edge.second[s] ?? NaN),
        chosen: added[s]!,
      })),
    ],
    note: listed.length < added.length ? more + uses : drawing.edgeMarks?.get(item.index)?.label,
  };
}

export function tooltipContent(drawing: Drawing, item: Item): TemplateResult {
  const { title, rows, note } = factsOf(drawing, item);
  return html`<strong>${title}</strong> ${rows.map(
      ({ stage, name, weight, chosen }) =>
        html`<div class=${chosen ? "fact chosen" : "fact"}>
          ${swatch(stage)} <span>${name}</span> <span class="number">${weight}</span>
          <span>${chosen ? icon("check") : nothing}</span>
        </div>`,
    )}
    ${note ? html`<div class="muted">${note}</div>` : nothing}`;
}

/** Below and to the right of `at`, or on whichever side has room. */
export function placeTooltip(tooltip: HTMLElement, at: Point, { width, height }: Size): void {
  const beside = (place: number, length: number, room: number) =>
    clamp(place + 18 + length <= room ? place + 18 : place - 18 - length, 0, room - length);
  tooltip.style.left = `${beside(at.x, tooltip.offsetWidth, width)}px`;
  tooltip.style.top = `${beside(at.y, tooltip.offsetHeight, height)}px`;
}

export function describeItem(drawing: Drawing, item: Item): string {
  const { title, rows, note } = factsOf(drawing, item);
  const weights = rows.map((row) => `${row.name}: ${row.weight}${row.chosen ? ", chosen" : ""}`);
  const kind = item.kind === "edge" ? "Edge" : "Vertex";
  return `${[`${kind} ${title}`, ...weights, ...(note ? [note] : [])].join(". ")}.`;
}
