/** An instance's two-stage program as terms and rows, to be written out for a reader. */
import { PROBLEMS, type Instance } from "#wasm/model";
import { placesOf, priceIn } from "../../scene/places.ts";
import { requiredOf } from "../../scene/sides.ts";
import { topologyOf } from "../../scene/topology.ts";

/** Whether an edge is taken: now if `scenario` is null, else later in that scenario. */
export interface Variable {
  edge: number;
  scenario: number | null;
}

export interface Term extends Variable {
  weight: number;
}

/** In each scenario, how many of these edges are taken, now or then. */
export interface Row {
  name: string;
  edges: number[];
  relation: "≤" | "=";
  bound: number;
  /** The vertex whose empty places make up the rest, if they have a penalty. */
  slack?: number;
}

export interface Program {
  /** The first stage's, then each scenario's. */
  terms: Term[][];
  /** For each scenario, the price of each such vertex's empty places. null holds them at 0. */
  prices: { vertex: number; price: number | null }[][];
  /** Held at 0: the edge is unavailable at that stage, or is a loop. */
  barred: Variable[];
  /** For a tree, the rows that forbid cycles are too many, and are not among them. */
  rows: Row[];
}

export function programOf(instance: Instance): Program {
  const { ids, ends, labels } = topologyOf(instance);
  const required = requiredOf(instance);
  const { capacities, penalties } = placesOf(instance);
  const isPriced = (v: number) => penalties[v] !== undefined && !required.has(ids[v]!);
  const priced = [...ids.keys()].filter(isPriced);
  const isLoop = (edge: number) => ends[edge]![0] === ends[edge]![1];
  const stages = [null, ...instance.scenarios.keys()].map((scenario) =>
    instance.edges.map(({ first, second }, edge) => {
      const weight = scenario === null ? first : second[scenario]!;
      return { edge, scenario, weight: isLoop(edge) ? null : weight };
    }),
  );
  const usable = [...ends.keys()].filter((edge) => !isLoop(edge));
  const rows: Row[] =
    PROBLEMS[instance.problem].shape === "tree"
      ? [{ name: "Edges in all", edges: usable, relation: "=", bound: labels.length - 1 }]
      : labels.map((name, vertex) => ({
          name,
          edges: usable.filter((edge) => ends[edge]!.includes(vertex)),
          relation: required.has(ids[vertex]!) || isPriced(vertex) ? "=" : "≤",
          bound: capacities[vertex]!,
          ...(isPriced(vertex) && { slack: vertex }),
        }));
  return {
    terms: stages.map((stage) => stage.filter((term): term is Term => term.weight !== null)),
    prices: instance.scenarios.map((_, s) =>
      priced.map((vertex) => ({ vertex, price: priceIn(penalties[vertex], s) })),
    ),
    barred: stages.flat().filter(({ weight }) => weight === null),
    rows: rows.filter(({ edges, relation }) => edges.length > 0 || relation === "="),
  };
}
