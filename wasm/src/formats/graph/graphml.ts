/** GraphML, as NetworkX, igraph, Gephi and yEd write it. */
import type { Draft } from "../draft.ts";
import { checkVertices } from "../limits.ts";
import { refuse, type Notes } from "../notes.ts";
import type { Cell } from "../reading.ts";
import { show } from "../words.ts";
import { readXml, type Attributes } from "../xml.ts";
import { Graph } from "./graph.ts";

interface Key {
  /** Empty for yEd's drawings. */
  name: string;
  owner: string;
}

/**
 * NetworkX declares each new key before the earlier ones. That shows in their ids, which count
 * down, or in an edge's data, which it writes in the order of making.
 */
function areReversed(declared: string[], written: string[]): boolean {
  const numbers = declared.map((id) => Number(/^d(\d+)$/.exec(id)?.[1]));
  const places = written.map((id) => declared.indexOf(id));
  const fall = (order: number[]) =>
    order.length > 1 && order.every((it, at) => at === 0 || it < order[at - 1]);
  return numbers.some(Number.isNaN) ? fall(places) : fall(numbers);
}

export function readGraphml(text: string, notes: Notes): Draft {
  const graph = new Graph(notes, (line) => `line ${line}`);
  const keys = new Map<string, Key>();
  const path: string[] = [];
  const edgeKeys: string[] = [];
  const firstEdgeKeys: string[] = [];
  let edges = 0;
  let key: Key | undefined;
  let node: { id: string; data: [string, Cell][]; line: number } | undefined;
  let edge: { u: string; v: string; values: Cell[]; line: number } | undefined;
  let [graphs, line] = [0, 0];
  const place = () => `line ${line}`;

  function open(name: string, attributes: Attributes): void {
    const required = (attribute: string) =>
      attributes[attribute] ?? refuse(place(), `<${name}> has no attribute "${attribute}".`);
    if (path.length === 0 && name !== "graphml") {
      refuse(place(), `the only XML that is read is GraphML, but this is ${show(`<${name}>`)}.`);
    }
    if (path.includes("data")) {
      if (name === "Geometry")
        node?.data.push(["x", attributes.x ?? ""], ["y", attributes.y ?? ""]);
    } else if (name === "key") {
      const drawing = attributes["yfiles.type"] !== undefined;
      key = {
        name: drawing ? "" : (attributes["attr.name"] ?? required("id")),
        owner: attributes.for ?? "all",
      };
      checkVertices(keys.set(required("id"), key).size);
      if (key.name && key.owner === "edge") {
        graph.attribute(key.name);
        edgeKeys.push(required("id"));
      }
    } else if (name === "graph") {
      if (++graphs > 1)
        refuse(place(), "a second or nested graph. Only a single, flat graph is read.");
      graph.directed = attributes.edgedefault?.toLowerCase() === "directed";
    } else if (name === "hyperedge") {
      refuse(place(), "a hyperedge. An edge must have two ends.");
    } else if (name === "node" || name === "edge") {
      if (node ?? edge) refuse(place(), `<${name}> stands inside another node or edge.`);
      if (name === "node") node = { id: required("id"), data: [], line };
      else edge = { u: required("source"), v: required("target"), values: [], line };
      graph.directed ||= attributes.directed === "true";
    } else if (name === "data") {
      const id = required("key");
      // A file typed by hand may declare no keys at all.
      key = keys.size === 0 ? { name: id, owner: "all" } : keys.get(id);
      if (!key) refuse(place(), `no <key> has the id ${show(id)}.`);
      if (edge && edges === 0 && firstEdgeKeys.length < 100) firstEdgeKeys.push(id);
      if (key.name && edge?.values[graph.attribute(key.name)] !== undefined) {
        refuse(place(), `the attribute ${show(key.name)} is given twice.`);
      }
    } else if (path.at(-1) === "graph" && !/^(desc|locator)$/.test(name)) {
      refuse(place(), `GraphML has no element ${show(`<${name}>`)}.`);
    }
  }

  function close(name: string, text: string): void {
    if (path.includes("data")) {
      if (name === "NodeLabel") node?.data.push(["label", text.trim()]);
      if (name === "EdgeLabel" && edge && text.trim()) {
        graph.set(edge.values, "edge label", text.trim());
      }
    } else if (name === "default" && key?.name && /^(edge|all)$/.test(key.owner)) {
      graph.setDefault(key.name, text.trim());
    } else if (name === "data" && key?.name) {
      if (edge) graph.set(edge.values, key.name, text.trim());
      else if (node) node.data.push([key.name, text]);
      else graph.about.add(key.name, text, place());
    } else if (name === "node" && node) {
      const { id, data, line } = node;
      graph.addVertex(id, data, () => `line ${line}`);
      node = undefined;
    } else if (name === "edge" && edge) {
      graph.addEdge(edge.u, edge.v, edge.values, edge.line);
      edge = undefined;
      edges++;
    }
  }

  readXml(text, {
    open(name, attributes, at) {
      line = at;
      open(name, attributes);
      path.push(name);
    },
    close(name, text) {
      path.pop();
      close(name, text);
    },
  });
  if (graphs === 0) refuse("", "the GraphML file has no <graph>.");
  graph.reversed = areReversed(edgeKeys, firstEdgeKeys);
  return graph.draft();
}
