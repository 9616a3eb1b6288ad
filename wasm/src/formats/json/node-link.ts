/** Nodes and links, as NetworkX's node_link_data and d3 have them. */
import { isFields, type Fields, type Locate, type Path } from "../check.ts";
import type { Draft } from "../draft.ts";
import { Graph } from "../graph/graph.ts";
import { findEnds, keyOf, WORDS } from "../headings.ts";
import { refuse, type Notes } from "../notes.ts";
import type { Cell } from "../reading.ts";
import { show } from "../words.ts";

export function cellOf(value: unknown): Cell {
  if (typeof value === "number") return value;
  return typeof value === "string" ? value.trim() : value == null ? "" : JSON.stringify(value);
}

/** null marks an edge as unavailable, as in twostage/1. */
const weightOf = (value: unknown) => (value === null ? "-" : cellOf(value));

/** Probabilities and names come as lists, as a dictionary, or as in twostage/1. */
function describe({ about }: Graph, key: string, value: unknown): void {
  const place = `graph.${key.slice(0, 40)}`;
  const ofScenarios = key === "scenarios" || WORDS.probability.test(keyOf(key));
  if (ofScenarios && isFields(value)) {
    for (const name in value) about.addProbability(name, cellOf(value[name]), place);
  } else if (ofScenarios && Array.isArray(value) && value.length > 0 && value.every(isFields)) {
    value.forEach(({ name, probability }, s) =>
      about.addProbability(`${cellOf(name ?? `s${s + 1}`)}`, cellOf(probability), place),
    );
  } else about.add(key, Array.isArray(value) ? value.map(cellOf) : cellOf(value), place);
}

export function readNodeLink(value: Fields, locate: Locate, notes: Notes): Draft {
  const linksKey = "links" in value ? "links" : "edges";
  const fail = (path: Path, cause: string) =>
    refuse(`${locate(path)}, ${path[0]}${path.length > 1 ? `[${path[1]}]` : ""}`, cause);
  const [nodes, links] = ["nodes", linksKey].map((key): unknown[] => {
    const items = value[key] ?? (key === "nodes" ? [] : undefined);
    return Array.isArray(items) ? items : fail([key], "expected a list.");
  });
  if ("links" in value && "edges" in value)
    fail(["edges"], 'there are both "links" and "edges". Keep one.');
  const graph = new Graph(notes, (index) => `${linksKey}[${index}]`);
  graph.directed = value.directed === true;
  const { nodes: _nodes, [linksKey]: _links, graph: about, ...beside } = value;
  for (const [key, item] of Object.entries({ ...beside, ...(isFields(about) ? about : {}) }))
    describe(graph, key, item);

  const idOf = (id: unknown, path: Path): string => {
    if (typeof id === "string") return id;
    if (Array.isArray(id)) return `(${id.map(cellOf).join(", ")})`;
    if (isFields(id) && "id" in id) return idOf(id.id, path);
    if (typeof id === "number" && Math.abs(id) < 2 ** 53) return String(id);
    return fail(path, `expected a vertex's id, found ${show(id)}.`);
  };
  const ids = nodes.map((node, index) => {
    const fields: Fields = isFields(node) ? node : { id: node };
    const id = idOf(fields.id ?? index, ["nodes", index]);
    const attributes = Object.keys(fields).map((key): [string, Cell] => [
      key,
      key === "penalty" ? weightOf(fields[key]) : cellOf(fields[key]),
    ]);
    // In d3's oldest examples nodes have only names, and links count them.
    const name =
      fields.id === undefined && typeof fields.name === "string" ? fields.name : undefined;
    return { id, name, attributes };
  });
  const keys = isFields(links[0]) ? Object.keys(links[0]) : [];
  const usual = findEnds(keys.map(keyOf))?.map((at) => keys[at]) ?? ["source", "target"];
  const [source, target] = notes.asked.ends ?? usual;
  graph.namesEnds = true;
  const byName = isFields(links[0]) && typeof links[0][source] === "string";
  ids.forEach(({ id, name, attributes }, index) =>
    graph.addVertex(
      byName ? (name ?? id) : id,
      attributes,
      () => `${locate(["nodes", index])}, nodes[${index}]`,
    ),
  );

  links.forEach((link, index) => {
    if (!isFields(link))
      return fail([linksKey, index], "expected an object with source and target.");
    const values: Cell[] = [];
    for (const key in link) {
      if (key === source || key === target) continue;
      const item = link[key];
      const weights =
        typeof item === "object" &&
        (WORDS.second.test(keyOf(key)) || /^(weights|scenarios)$/i.test(key));
      if (weights && isFields(item))
        for (const name in item) graph.set(values, name, weightOf(item[name]));
      else
        graph.set(
          values,
          key,
          weights && Array.isArray(item) ? item.map(weightOf) : weightOf(item),
        );
    }
    const [u, v] = [source, target].map((end) => idOf(link[end], [linksKey, index, end]));
    graph.addEdge(u, v, values, index);
  });
  return graph.draft();
}
