/** LEMON's graph format. Its `label` is a vertex's id, so the label shown is the map `name`. */
import type { Instance } from "../../types.ts";
import { attributed, vertexFields, type Value } from "./attributes.ts";
import { weightCell } from "./csv.ts";

function token(value: Value = ""): string {
  if (typeof value === "boolean") return value ? "1" : "0";
  if (typeof value === "number" || /^[\w.][\w.-]*$/.test(value)) return String(value);
  return `"${value.replace(/["\\]/g, "\\$&")}"`;
}

const line = (values: readonly (Value | undefined)[]) => values.map(token).join("\t");

export function writeLgf(instance: Instance): string {
  const { about, vertices, stages, edges } = attributed(instance);
  const fields = vertexFields(vertices);
  return [
    "@nodes",
    line(["label", ...fields.map((field) => (field === "label" ? "name" : field))]),
    ...vertices.map((vertex) => line([vertex.id, ...fields.map((field) => vertex[field])])),
    "@edges",
    `\t\t${line(["label", ...stages])}`,
    ...edges.map(
      ({ u, v, weights }, index) => `${line([u, v, index])}\t${weights.map(weightCell).join("\t")}`,
    ),
    "@attributes",
    ...about.map(line),
    "",
  ].join("\n");
}
