/** One stage's weights as a matrix, and blocks of them put into it. All of a block lands, or none. */
import { checkWeights, readName, readNumbers, splitBlock, tidy, type Weight } from "#wasm/model";
import type { Block, Instance } from "#wasm/model";
import { formatCount } from "../../format.ts";
import { edgesBetween, sidesOf } from "../../scene/sides.ts";
import { topologyOf } from "../../scene/topology.ts";
import { Names, vertexName, withWeight, type Drawn } from "./graph-edits.ts";
import { isWeight, refuseGaps, stageName, type Pasted } from "./paste.ts";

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

/** The names above and beside a block's numbers, if it has both. */
function headingsOf({ cells }: Block): (Axes & { corner: string }) | null {
  const [top = [], ...below] = cells;
  const width = below.reduce((most, row) => Math.max(most, row.length), 0);
  if (width < 2 || top.length < width - 1) return null;
  const cornered = top.length >= width;
  const corner = cornered ? top[0]! : "";
  const rows = below.map((row) => row[0]!);
  const named = cornered
    ? !isWeight(corner) && (!!corner || rows.every(Boolean))
    : !rows.every(isWeight);
  const weighed = below.every((row) => !row[1] || isWeight(row[1]));
  if (!named || !weighed) return null;
  return { corner, rows: rows.map(readName), columns: top.slice(Number(cornered)).map(readName) };
}

/** Each heading's vertex on its own side of the matrix, which is made if it is not there. */
function idsOf(instance: Instance, names: Names, side: string[], headings: string[]): string[] {
  const known = new Map(side.map((id) => [tidy(vertexName(instance, id)), id]));
  const seen = new Set<string>();
  return headings.map(tidy).map((name) => {
    if (!name) throw new Error("A row or a column has no name.");
    if (seen.has(name)) throw new Error(`“${name}” stands twice among the headings.`);
    seen.add(name);
    return known.get(name) ?? names.add(name);
  });
}

/** How a block's headings lie on the matrix: as they are, with rows for columns, or not at all. */
function bearing(instance: Instance, { rows, columns, corner }: Axes & { corner: string }) {
  const axes = axesOf(instance)!;
  const among = (side: string[], titles: string[]) => {
    const present = new Set(side.map((id) => tidy(vertexName(instance, id))));
    return titles.some((title) => present.has(tidy(title)));
  };
  if (among(axes.rows, rows) || among(axes.columns, columns)) return "upright";
  if (among(axes.rows, columns) && among(axes.columns, rows)) return "turned";
  // Strange names may head a list of edges, or a table of distances between one set of places.
  const numbers = columns.every(isWeight);
  return corner || (rows.join() === columns.join() && !numbers) ? null : "upright";
}

function putNamed(drawn: Drawn, headings: Axes, turned: boolean, stage: number, read: Weight[][]) {
  const { instance } = drawn;
  const axes = axesOf(instance)!;
  const names = new Names(drawn);
  const rows = idsOf(instance, names, axes.rows, turned ? headings.columns : headings.rows);
  const columns = idsOf(instance, names, axes.columns, turned ? headings.rows : headings.columns);
  const weights = rows.map((_, i) =>
    columns.map((_, j) => (turned ? read[j]![i] : read[i]![j]) ?? null),
  );
  return put(drawn, names, { rows, columns }, stage, weights);
}

/** Returns null for anything but one block of weights, which is the file reader's to read. */
export function pasteMatrix(drawn: Drawn, text: string, at: Corner, stage: number): Pasted | null {
  const { instance } = drawn;
  const block = splitBlock(text);
  const headings = headingsOf(block);
  const lie = headings && bearing(instance, headings);
  if (headings ? !lie : !block.cells[0]?.some(isWeight)) return null;
  if (!headings) refuseGaps(text);

  const skipped = Number(!!headings);
  const options = { rows: skipped, columns: skipped, sense: instance.sense, matrix: true };
  const { rows: weights, warnings } = readNumbers(block, options);
  if (headings && weights[0]!.length > headings.columns.length) {
    throw new Error("The last column of weights has no name above it.");
  }
  const filled = headings
    ? putNamed(drawn, headings, lie === "turned", stage, weights)
    : putBlock(drawn, at, stage, weights);
  const added = filled.edges.length - instance.edges.length;
  if (added) {
    warnings.push(`That added ${formatCount(added, "edge")}, weighing the same at every stage.`);
  }
  const size = `${formatCount(weights.length, "row")} of ${formatCount(weights[0]!.length, "cell")}`;
  return {
    instance: filled,
    summary: `Pasted ${size} into ${stageName(instance, stage)}.`,
    warnings,
  };
}
