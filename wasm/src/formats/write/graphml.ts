import type { Instance } from "../../types.ts";
import { attributed, vertexFields, type Value } from "./attributes.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const escape = (text: string) => text.replace(/[&<>"]/g, (mark) => ENTITIES[mark]);

const key = (owner: string, name: string, numeric: boolean) =>
  `  <key id="${name}" for="${owner}" attr.name="${name}" attr.type="${numeric ? "double" : "string"}"/>`;

const data = (name: string, value: Value | undefined) =>
  value === undefined
    ? ""
    : `<data key="${name}">${typeof value === "number" ? value : escape(value)}</data>`;

export function writeGraphml(instance: Instance): string {
  const { about, vertices, stages, edges } = attributed(instance);
  const fields = vertexFields(vertices);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...about.map(([name, value]) => key("graph", name, typeof value === "number")),
    ...fields.map((field) => key("node", field, field !== "label")),
    ...stages.map((stage) => key("edge", stage, true)),
    '  <graph edgedefault="undirected">',
    ...about.map(([name, value]) => `    ${data(name, value)}`),
    ...vertices.map((vertex) => {
      const inside = fields.map((field) => data(field, vertex[field])).join("");
      return `    <node id="${escape(vertex.id)}"${inside ? `>${inside}</node>` : "/>"}`;
    }),
    ...edges.map(({ u, v, weights }) => {
      const inside = weights.map((weight, at) => data(stages[at], weight)).join("");
      return `    <edge source="${escape(u)}" target="${escape(v)}">${inside}</edge>`;
    }),
    "  </graph>",
    "</graphml>\n",
  ].join("\n");
}
