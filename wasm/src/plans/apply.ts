/** A saved plan's edges in an instance, whose rows may have changed since. */
import { TwoStageError } from "../error.ts";
import { list, show } from "../formats/words.ts";
import type { Edge, Vertex } from "../types.ts";
import type { Booking, SavedPlan } from "./read.ts";

/** An instance is one, and so is what the command line keeps of a large one. */
export interface NamedGraph {
  vertices?: readonly Vertex[];
  edges: { length: number; at(edge: number): Pick<Edge, "u" | "v" | "first"> | undefined };
}

const pairKey = (u: string, v: string) => JSON.stringify(u < v ? [u, v] : [v, u]);
const namesOf = ({ u, v, u_label = u, v_label = v }: Booking) => [u_label, v_label] as const;
const bookingText = (booking: Booking) => namesOf(booking).map(show).join("–");

function labelsOf({ vertices = [] }: NamedGraph): (id: string) => string {
  const labels = new Map(vertices.map(({ id, label }) => [id, label]));
  return (id) => labels.get(id) || id;
}

/** These first-stage edges as a plan names them. */
export function bookingsOf(graph: NamedGraph, first: readonly number[]): Booking[] {
  const label = labelsOf(graph);
  return first.map((edge) => {
    const { u, v, first: weight } = graph.edges.at(edge)!;
    return { edge, u, v, weight, u_label: label(u), v_label: label(v) };
  });
}

/**
 * For each booking, the edges between the vertices that are shown by its names. Ids serve only where
 * the plan or the instance has no label, since one id may stand for another person in another file.
 */
function candidatesOf(graph: NamedGraph, bookings: Booking[]): number[][] {
  const label = labelsOf(graph);
  const byName = new Map(bookings.map((it) => [pairKey(...namesOf(it)), [] as number[]]));
  const byId = new Map(bookings.map(({ u, v }) => [pairKey(u, v), [] as number[]]));
  for (let edge = 0; edge < graph.edges.length; edge++) {
    const { u, v } = graph.edges.at(edge)!;
    byName.get(pairKey(label(u), label(v)))?.push(edge);
    byId.get(pairKey(u, v))?.push(edge);
  }
  const agrees = (id: string, name = id) => name === id || label(id) === id || label(id) === name;
  return bookings.map((booking) => {
    const { u, v, u_label, v_label } = booking;
    const same = agrees(u, u_label) && agrees(v, v_label) ? byId.get(pairKey(u, v))! : [];
    return same.length > 0 ? same : byName.get(pairKey(...namesOf(booking)))!;
  });
}

/** The plan's first stage as this instance's edges. An edge that is missing or ambiguous is named. */
export function firstStageOf(graph: NamedGraph, plan: SavedPlan): number[] {
  if ("indices" in plan) return plan.indices;
  const { bookings } = plan;
  const found = candidatesOf(graph, bookings).map((edges, at) => {
    const { edge, weight } = bookings[at];
    const unmoved = edges.filter((it) => it === edge && graph.edges.at(it)!.first === weight);
    return unmoved.length > 0 ? unmoved : edges;
  });
  const faults = (
    [
      [(count: number) => count === 0, "which the instance lacks"],
      [(count: number) => count > 1, "which could be any of several edges between those vertices"],
    ] as const
  ).flatMap(([applies, cause]) => {
    const named = bookings.filter((_, at) => applies(found[at].length)).map(bookingText);
    return named.length > 0 ? `The plan takes ${list(named)} now, ${cause}.` : [];
  });
  if (faults.length > 0) throw new TwoStageError("invalid-option", faults.join(" "));
  return found.flat().sort((a, b) => a - b);
}

/** The vertices with a penalty whose places these edges do not fill, and how many stay empty. */
export function leftOut(graph: NamedGraph, edges: readonly number[], scenario: number) {
  const filled = new Map<string, number>();
  for (const edge of edges) {
    const { u, v } = graph.edges.at(edge)!;
    for (const end of [u, v]) filled.set(end, (filled.get(end) ?? 0) + 1);
  }
  return (graph.vertices ?? []).flatMap(({ id, label, capacity = 1, penalty }) => {
    const empty = capacity - (filled.get(id) ?? 0);
    const price = Array.isArray(penalty) ? penalty[scenario] : penalty;
    return price && empty > 0 ? { id, name: label || id, empty, capacity, price } : [];
  });
}
