/** Small pictures of the graph. Each has one number an edge, so that a beginner can read it. */
import { html } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import type { Instance } from "#wasm/model";
import type { Pick } from "../../src/graph/graph.ts";
import { arrange, type Layout } from "../../src/scene/layout/index.ts";
import { cssPaint, type Paint } from "../../src/scene/palette.ts";
import type { Drawing, EdgeMark } from "../../src/scene/types.ts";
import { rounded } from "./parts.ts";

const layouts = new WeakMap<object, Layout>();

/** Instances that share their vertices share their layout, so a slider never moves the picture. */
function layoutOf(instance: Instance): Layout {
  const key = instance.vertices ?? instance;
  if (!layouts.has(key)) layouts.set(key, arrange(instance));
  return layouts.get(key)!;
}

export interface Panel {
  title: string;
  paint: Paint;
  /** Stands opposite the title. */
  note?: unknown;
  instance: Instance;
  drawing: Partial<Drawing>;
  pick?(edge: number): void;
}

export function panel({ title, paint, note, instance, drawing, pick }: Panel) {
  const onPick = ({ detail }: CustomEvent<Pick>) => detail.kind === "edge" && pick?.(detail.index);
  return html`<figure>
    <figcaption>
      <b style=${styleMap({ color: cssPaint(paint) })}>${title}</b> <span>${note}</span>
    </figcaption>
    <twostage-graph
      plain
      label=${title}
      ?pickable=${!!pick}
      .drawing=${{ instance, layout: layoutOf(instance), weights: false, ...drawing }}
      @graph-pick=${onPick}
    ></twostage-graph>
  </figure>`;
}

/** A mark for each edge. */
export const markEdges = (
  { edges }: Instance,
  mark: (edge: Instance["edges"][number], index: number) => EdgeMark,
): Map<number, EdgeMark> => new Map(edges.map((edge, index) => [index, mark(edge, index)]));

/** An unavailable edge has no label: the picture marks it in its own way. */
export const weightLabel = (weight: number | null | undefined): string | undefined =>
  weight == null ? undefined : rounded(weight);

/** One scenario's day: what was taken today at today's weights, and the rest at its own. */
export function scenarioDrawing(
  instance: Instance,
  scenario: number,
  { first, second: later }: { first: readonly number[]; second: readonly number[] },
  today = (edge: number) => instance.edges[edge]!.first,
) {
  return {
    scenario,
    plan: { first, second: instance.scenarios.map((_, s) => (s === scenario ? later : [])) },
    edgeMarks: markEdges(instance, ({ second }, edge) => ({
      label: first.includes(edge)
        ? `${weightLabel(today(edge))} today`
        : weightLabel(second[scenario]),
    })),
  };
}
