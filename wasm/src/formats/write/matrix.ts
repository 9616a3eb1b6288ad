/** A bipartite instance as CSV, with a matrix for each stage. An empty cell is a pair with no edge. */
import { TwoStageError } from "../../error.ts";
import { PROBLEMS } from "../../problems.ts";
import type { Edge, Instance } from "../../types.ts";
import { vertexIds } from "../check.ts";
import { checkWeights } from "../limits.ts";
import { guard } from "../names.ts";
import { show } from "../words.ts";
import { quote } from "./cells.ts";
import { directive, directivesOf, scenarioHeading, weightCell } from "./csv.ts";

function cannot(cause: string): never {
  throw new TwoStageError(
    "not-applicable",
    `This instance cannot be written as matrices: ${cause}.`,
  );
}

/** Whether each vertex with an edge is a row. In each component, the first edge's `u` is one. */
function rowsAmong(edges: readonly Edge[]): Map<string, boolean> {
  const neighbours = new Map<string, string[]>();
  const link = (from: string, to: string) => {
    if (!neighbours.has(from)) neighbours.set(from, []);
    neighbours.get(from)!.push(to);
  };
  for (const { u, v } of edges) {
    link(u, v);
    link(v, u);
  }
  const isRow = new Map<string, boolean>();
  for (const { u } of edges) {
    if (isRow.has(u)) continue;
    isRow.set(u, true);
    const queue = [u];
    for (const vertex of queue) {
      const side = isRow.get(vertex)!;
      for (const next of neighbours.get(vertex)!) {
        if (isRow.get(next) === side) {
          cannot(
            `it is not bipartite, as the edge ${show(vertex)}–${show(next)} closes an odd cycle`,
          );
        }
        if (!isRow.has(next)) queue.push(next);
        isRow.set(next, !side);
      }
    }
  }
  return isRow;
}

/** Turning an edge round would change who is required by default, which is then everyone. */
function withRequiredKept(instance: Instance, ids: string[], turned: boolean): Instance {
  const { problem, vertices = [] } = instance;
  const stated = vertices.some((it) => it.required !== undefined || it.penalty !== undefined);
  if (!turned || stated || !PROBLEMS[problem].covers) return instance;
  return {
    ...instance,
    vertices: ids.map((id, at) => ({ id, ...vertices.at(at), required: true })),
  };
}

export function writeMatrices(instance: Instance): string {
  const { scenarios, edges } = instance;
  if (edges.length === 0) cannot("it has no edges");
  const ids = vertexIds(instance);
  const isRow = rowsAmong(edges);
  const [rows, columns] = [true, false].map((side) => ids.filter((id) => isRow.get(id) === side));
  checkWeights(rows.length * columns.length, scenarios.length);

  const indices = new Map(
    [rows, columns].flatMap((side) => side.map((id, at) => [id, at] as const)),
  );
  const grid = rows.map(() => new Array<Edge | undefined>(columns.length).fill(undefined));
  for (const edge of edges) {
    const [row, column] = isRow.get(edge.u) ? [edge.u, edge.v] : [edge.v, edge.u];
    const [i, j] = [indices.get(row)!, indices.get(column)!];
    if (grid[i][j]) cannot(`${show(row)} and ${show(column)} are joined by more than one edge`);
    grid[i][j] = edge;
  }

  const label = (id: string) => quote(guard(id));
  const header = columns.map(label).join(",");
  const matrix = (corner: string, weightOf: (edge: Edge) => Edge["first"]) => {
    const cell = (edge?: Edge) => (edge ? weightCell(weightOf(edge)) : "");
    const lines = rows.map((id, i) => `${label(id)},${grid[i].map(cell).join(",")}\n`);
    return `${corner},${header}\n${lines.join("")}\n`;
  };
  const turned = edges.some(({ u }) => !isRow.get(u));
  return [
    directive("layout", "matrix"),
    directive("labels", "plain"),
    directive("written", "twostage"),
    matrix("now", ({ first }) => first),
    ...scenarios.map((it, s) => matrix(scenarioHeading(it), ({ second }) => second[s])),
    ...directivesOf(withRequiredKept(instance, ids, turned), ids),
  ].join("");
}
