/** What pointing at an edge or a vertex tells, as a card and as a sentence for screen readers. */
import { html, nothing, type TemplateResult } from "lit";
import { list } from "#wasm/model";
import { formatCount, formatFull, formatPercent } from "../format.ts";
import { absentVertices } from "../scene/availability.ts";
import { clamp, type Point, type Size } from "../scene/geometry.ts";
import { scenarioTitle } from "../scene/legend.ts";
import { usageOf } from "../scene/place-marks.ts";
import { placesOf, priceIn } from "../scene/places.ts";
import { requiredOf } from "../scene/sides.ts";
import { edgeName, topologyOf } from "../scene/topology.ts";
import type { Drawing } from "../scene/types.ts";
import { MOST_WEIGHTS } from "../scene/weights.ts";
import { icon } from "../styles/icons.ts";
import { swatch } from "./legend.ts";
import type { Item } from "./picking.ts";

const MOST_ROWS = 8;

interface Facts {
  title: string;
  rows: { stage: "first" | number; name: string; weight: string; chosen: boolean }[];
  note?: string;
}

const weightText = (weight: number | null = NaN) =>
  weight === null ? "unavailable" : formatFull(weight);

function penaltyNote({ instance, scenario }: Drawing, vertex: number): string {
  const { penalties, capacities } = placesOf(instance);
  const penalty = penalties[vertex];
  if (penalty === undefined) return "";
  const prices = [
    ...new Set(typeof scenario === "number" ? [priceIn(penalty, scenario)] : [penalty].flat()),
  ];
  if (prices.length === 1 && prices[0] === null) return "must be matched";
  const texts = prices.map((price) => (price === null ? "not allowed" : formatFull(price)));
  const what = capacities[vertex] === 1 ? "if left out" : "for each empty place";
  return `penalty ${what}: ${list(texts, { most: MOST_ROWS })}${texts.length > 1 ? ", by scenario" : ""}`;
}

function vertexFacts(drawing: Drawing, id: string): Facts {
  const { index, labels, neighbours } = topologyOf(drawing.instance);
  const vertex = index.get(id)!;
  const usage = usageOf(drawing).get(vertex);
  const notes = [
    drawing.vertexMarks?.get(id)?.label ?? formatCount(neighbours[vertex]!.length, "neighbour"),
    usage && (drawing.plan ? `${usage} places used` : usage),
    requiredOf(drawing.instance).has(id) ? "must be matched" : penaltyNote(drawing, vertex),
    absentVertices(drawing).has(id) && "none of its edges is available",
  ];
  return { title: labels[vertex]!, rows: [], note: notes.filter(Boolean).join("; ") };
}

function factsOf(drawing: Drawing, item: Item): Facts {
  if (item.kind === "vertex") return vertexFacts(drawing, item.id);
  const { instance, plan, scenario } = drawing;
  const edge = instance.edges[item.index]!;
  const added = instance.scenarios.map((_, s) => !!plan?.second[s]?.includes(item.index));
  const rank = (s: number) => (s === scenario ? 0 : added[s] ? 1 : 2);
  const listed = [...added.keys()]
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_ROWS)
    .sort((a, b) => a - b);
  const now = !!plan?.first.includes(item.index);
  const chance = instance.scenarios.reduce((sum, s, i) => sum + (added[i] ? s.probability : 0), 0);
  const notes = [
    listed.length < added.length && formatCount(added.length - listed.length, "more scenario"),
    chance > 0 &&
      added.length > MOST_WEIGHTS &&
      `added later with probability ${formatPercent(chance)}`,
    drawing.edgeMarks?.get(item.index)?.label,
  ];
  return {
    title: edgeName(instance, item.index),
    rows: [
      { stage: "first", name: "Now", weight: weightText(edge.first), chosen: now },
      ...listed.map((s) => ({
        stage: s,
        name: scenarioTitle(drawing, s),
        weight: weightText(edge.second[s]),
        chosen: added[s]!,
      })),
    ],
    note: notes.filter(Boolean).join("; "),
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
