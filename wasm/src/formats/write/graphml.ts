import type { Instance } from "../../types.ts";
import { attributed, vertexFields, type Value } from "./attributes.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const escape = (text: string) => text.replace(/[&<>"]/g, (mark) => ENTITIES[mark]);

const key = (owner: string, name: string, type: string) =>
  `  <key id="${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>`;

const TYPES = { x: "double", y: "double", label: "string", required: "boolean", capacity: "long" };

const data = (name: string, value: Value | null | undefined) =>
  value == null
    ? ""
    : `<data key="${name}">${typeof value === "string" ? escape(value) : value}</data>`;

export function writeGraphml(instance: Instance): string {
  const { about, vertices, stages, edges } = attributed(instance);
  const fields = vertexFields(vertices);
  const penalties = vertices.some(({ penalty }) => typeof penalty === "string")
    ? "string"
    : "double";
  // GraphML has no value for it, so an unavailable weight is left out.
  if (edges.some(({ weights }) => weights.includes(null)))
    about.push(["missing_weights", "unavailable"]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...about.map(([name, value]) =>
      key("graph", name, typeof value === "number" ? "double" : "string"),
    ),
    ...fields.map((field) => key("node", field, field === "penalty" ? penalties : TYPES[field])),
    ...stages.map((stage) => key("edge", stage, "double")),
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
