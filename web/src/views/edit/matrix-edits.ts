/** One stage's weights as a matrix, and blocks of them put into it. All of a block lands, or none. */
import { checkWeights, readNumbers, splitBlock, tidy } from "#wasm/model";
import type { Block, Instance, Parsed, Reading, Weight } from "#wasm/model";
import { formatCount } from "../../format.ts";
import { edgesBetween, sidesOf } from "../../scene/sides.ts";
import { topologyOf } from "../../scene/topology.ts";
import { Names, vertexName, withWeight, type Drawn } from "./graph-edits.ts";
import { aboutCells, isWeight, refuseGaps, replaceTable, respell, stageName } from "./paste.ts";
import type { ForReader, Pasted } from "./paste.ts";

/** The vertices' ids. */
export interface Axes {
  rows: string[];
  columns: string[];
}

export interface Corner {
  row: number;
  column: number;
}

/** null unless the graph has two sides and no parallel edges, or has no edges yet. */
export function axesOf(instance: Instance): Axes | null {
  const { ids, lanes } = topologyOf(instance);
  if (!instance.edges.length) return { rows: ids, columns: [] };
  const sides = sidesOf(instance);
  if (!sides || lanes.some(Boolean)) return null;
  return { rows: sides.rows.map((v) => ids[v]!), columns: sides.columns.map((v) => ids[v]!) };
}

/** The edge between two vertices, either of which may not exist. */
export function edgeAt(instance: Instance, row = "", column = ""): number | undefined {
  const { index } = topologyOf(instance);
  if (!index.has(row) || !index.has(column)) return undefined;
  return edgesBetween(instance)(index.get(row)!, index.get(column)!)[0];
}

/** A cell that had no edge gets one, with this weight at every stage. */
function put(drawn: Drawn, names: Names, block: Axes, stage: number, weights: Weight[][]) {
  const { instance } = drawn;
  checkWeights(block.rows.length * block.columns.length, instance.scenarios.length);
  const edges = [...instance.edges];
  block.rows.forEach((u, row) => {
    block.columns.forEach((v, column) => {
      const weight = weights[row]![column] as Weight;
      const index = edgeAt(instance, u, v);
      if (index !== undefined) edges[index] = withWeight(edges[index]!, stage, weight);
      else edges.push({ u, v, first: weight, second: instance.scenarios.map(() => weight) });
    });
  });
  return edges.length > instance.edges.length ? names.finish(edges) : { ...instance, edges };
}

/** Right and down from a cell. The matrix grows if it must. */
export function putBlock(drawn: Drawn, at: Corner, stage: number, weights: Weight[][]): Instance {
  const { rows, columns } = axesOf(drawn.instance)!;
  const names = new Names(drawn);
  const span = (known: string[], from: number, count: number, noun: string) =>
    Array.from({ length: count }, (_, i) => known[from + i] ?? names.numbered(noun, from + i + 1));
  const block = {
    rows: span(rows, at.row, weights.length, "Row"),
    columns: span(columns, at.column, weights[0]!.length, "Column"),
  };
  return put(drawn, names, block, stage, weights);
}

/** Whether no names stand above or beside the weights. An empty corner makes names of numbers. */
function isBare({ cells }: Block): boolean {
  const [top = [], ...below] = cells;
  const side = below.map(([cell]) => cell);
  const cornered = !top[0] && side.length > 0 && side.every(Boolean);
  return (
    !cornered && top.some(isWeight) && [top[0], ...side].every((cell) => !cell || isWeight(cell))
  );
}

/** The rows and the columns, if the reader found one matrix that names both. */
function axesRead({ edges, vertices = [] }: Instance, reading?: Reading): Axes | null {
  const single = reading?.layout === "matrix" && reading.ranges.length === 1;
  if (!single || !reading.header || !reading.parts.some(({ role }) => role === "from")) return null;
  const [rows, columns] = [new Set(edges.map(({ u }) => u)), new Set(edges.map(({ v }) => v))];
  // A table of distances has the same places on both sides.
  if ([...rows].some((id) => columns.has(id))) return null;
  const ids = vertices.map(({ id }) => id);
  return { rows: ids.filter((id) => rows.has(id)), columns: ids.filter((id) => columns.has(id)) };
}

/** Each weight goes to the row and the column of its names, which are made if they are not there. */
function putNamed(drawn: Drawn, stage: number, parsed: Parsed, reading?: Reading): Pasted {
  const { instance } = drawn;
  const read = axesRead(parsed.instance, reading);
  if (!read) return replaceTable(drawn, parsed);
  const axes = axesOf(instance)!;
  const match = (side: string[], titles: string[], warnings: string[] = []) => {
    const known = new Map(side.map((id) => [tidy(vertexName(instance, id)), id]));
    // The reader says "row A" where a column is named A too.
    const plain = titles.map((title) => title.replace(/^(row|column) /, ""));
    const wanted = !known.size || plain.some((title) => known.has(title)) ? plain : titles;
    return respell(wanted, [...known.keys()], warnings).map((name) => ({
      name,
      id: known.get(name),
    }));
  };
  const meets = (side: string[], titles: string[]) =>
    match(side, titles).some(({ id }) => id !== undefined);
  const upright = meets(axes.rows, read.rows) || meets(axes.columns, read.columns);
  const turned = !upright && meets(axes.rows, read.columns) && meets(axes.columns, read.rows);
  const [down, across] = turned ? [read.columns, read.rows] : [read.rows, read.columns];

  const names = new Names(drawn);
  const warnings = aboutCells(parsed.warnings);
  const idsOf = (side: string[], titles: string[]) =>
    match(side, titles, warnings).map(({ name, id }) => id ?? names.add(name));
  const block = { rows: idsOf(axes.rows, down), columns: idsOf(axes.columns, across) };
  const weights = down.map((row) =>
    across.map(
      (column) => parsed.instance.edges[edgeAt(parsed.instance, row, column) ?? -1]?.first ?? null,
    ),
  );
  return pasted(instance, put(drawn, names, block, stage, weights), stage, weights, warnings);
}

function pasted(
  before: Instance,
  instance: Instance,
  stage: number,
  weights: Weight[][],
  warnings: string[],
): Pasted {
  const added = instance.edges.length - before.edges.length;
  if (added) {
    warnings.push(`That added ${formatCount(added, "edge")}, weighing the same at every stage.`);
  }
  const size = `${formatCount(weights.length, "row")} of ${formatCount(weights[0]!.length, "cell")}`;
  return { instance, summary: `Pasted ${size} into ${stageName(before, stage)}.`, warnings };
}

export function pasteMatrix(
  drawn: Drawn,
  text: string,
  at: Corner,
  stage: number,
): Pasted | ForReader {
  const { instance } = drawn;
  const block = splitBlock(text);
  if (!isBare(block)) {
    const [corner, ...headings] = block.cells[0] ?? [];
    const columns = new Set(axesOf(instance)!.columns.map((id) => vertexName(instance, id)));
    const surely = !corner || headings.some((heading) => columns.has(heading));
    return {
      options: surely ? { layout: "matrix", ...(!corner && { header: true }) } : {},
      place: (before, parsed, reading) => putNamed(before, stage, parsed, reading),
    };
  }
  refuseGaps(text);
  const { rows: weights, warnings } = readNumbers(block, { sense: instance.sense, matrix: true });
  return pasted(instance, putBlock(drawn, at, stage, weights), stage, weights, warnings);
}
