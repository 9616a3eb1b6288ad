/** An instance as a graph with attributes, which is how LGF and GraphML hold it. */
import type { Instance, Vertex, Weight } from "../../types.ts";
import { vertexIds } from "../check.ts";
import { guardUnwritable } from "../names.ts";
import { penaltyCell } from "../terms.ts";

export type Value = string | number | boolean;

type Node = Omit<Vertex, "penalty"> & { penalty?: Value };

export interface Attributed {
  about: [key: string, value: Value][];
  /** Every vertex, with its text guarded. */
  vertices: Node[];
  /** The edges' attributes: first, w1, w2, … Scenarios' own names need be neither safe nor unique. */
  stages: string[];
  edges: { u: string; v: string; weights: Weight[] }[];
}

export function attributed(instance: Instance): Attributed {
  const { scenarios, vertices, edges } = instance;
  const about: Attributed["about"] = [];
  for (const key of ["name", "description", "problem", "sense"] as const) {
    if (instance[key] !== undefined) about.push([key, guardUnwritable(instance[key])]);
  }
  scenarios.forEach(({ name, probability }, s) =>
    about.push([`w${s + 1}_name`, guardUnwritable(name)], [`w${s + 1}_probability`, probability]),
  );
  const ids = vertexIds(instance);
  if (vertices?.length !== ids.length || ids.length === 0)
    about.push(["listed_vertices", vertices?.length ?? -1]);
  const guarded = new Map(ids.map((id) => [id, guardUnwritable(id)]));
  return {
    about,
    vertices: ids.map((id, at) => {
      const { label, x, y, required, capacity, penalty } = vertices?.[at] ?? {};
      return {
        id: guarded.get(id)!,
        x,
        y,
        required,
        capacity,
        penalty: penaltyCell(penalty),
        label: label === undefined ? label : guardUnwritable(label),
      };
    }),
    stages: ["first", ...scenarios.map((_, s) => `w${s + 1}`)],
    edges: edges.map(({ u, v, first, second }) => ({
      u: guarded.get(u)!,
      v: guarded.get(v)!,
      weights: [first, ...second],
    })),
  };
}

/** The optional fields that some vertex has. */
export function vertexFields(vertices: readonly Node[]) {
  const fields = ["x", "y", "label", "required", "capacity", "penalty"] as const;
  return fields.filter((field) => vertices.some((vertex) => vertex[field] !== undefined));
}
