/** Cells from a spreadsheet, pasted into the weights table. All of them land, or none. */
import {
  isNumber,
  isUnavailable,
  readName,
  readNumbers,
  splitBlock,
  type Block,
  type Instance,
  type Weight,
} from "#wasm/model";
import { formatCount, scenarioName } from "../../format.ts";
import { topologyOf } from "../../scene/topology.ts";
import { Names, newEdge, type Drawn } from "./graph-edits.ts";

/** The table's columns are From and To, then the stages. */
export const NAME_COLUMNS = 2;

export const columnTitle = (instance: Instance, column: number): string =>
  ["From", "To", "Now"][column] ?? scenarioName(instance, column - NAME_COLUMNS - 1);

export const stageName = (instance: Instance, stage: number): string =>
  columnTitle(instance, NAME_COLUMNS + stage);

export const isWeight = (cell?: string): boolean => isNumber(cell) || isUnavailable(cell);

export interface Target {
  /** The edges of the table's rows, from the one pasted into downwards. */
  edges: readonly number[];
  column: number;
}

export interface Pasted {
  instance: Instance;
  summary: string;
  warnings: string[];
  /** Whether it took the place of the whole table. */
  whole?: boolean;
}

/** Anything else is one cell's text, which the field takes as if it were typed. */
export const isBlock = (text: string): boolean => /[\t\r\n]/.test(text.trim());

/** Empty lines are skipped in reading, which would move every later row to another edge. */
export function refuseGaps(text: string): void {
  const lines = text.trimEnd().split(/\r\n?|\n/);
  const gap = lines.findIndex((line) => !line.trim());
  if (gap >= 0) throw new Error(`Row ${gap + 1} is empty.`);
}

/** Only a tab surely parts cells: "New York" and "1 000" in a column are one cell each. */
function blockOf(text: string, column: number): Block {
  const guessed = splitBlock(text);
  const wide = guessed.cells.some((row) => row.length > NAME_COLUMNS);
  return column === 0 && wide ? guessed : splitBlock(`${text}\t`);
}

/** Returns null for a whole table under headings of its own, which is the file reader's to read. */
export function pasteCells(drawn: Drawn, text: string, target: Target): Pasted | null {
  const { instance } = drawn;
  const { column } = target;
  const block = blockOf(text, column);
  const [top = [], ...below] = block.cells;
  const width = block.cells.reduce((most, row) => Math.max(most, row.length), 0);
  const room = NAME_COLUMNS + 1 + instance.scenarios.length - column;
  const ends = Math.min(width, Math.max(0, NAME_COLUMNS - column));

  const headed =
    !top.every(isWeight) &&
    top.length === width &&
    width <= room &&
    top.every(
      (cell, i) => readName(cell).toLowerCase() === columnTitle(instance, column + i).toLowerCase(),
    );
  const worded = !isWeight(top[ends]) && top.filter((cell) => cell && !isWeight(cell)).length > 1;
  const weightsAlone = !ends && width <= room && below.every((cells) => cells.every(isWeight));
  if (!headed && worded && weightsAlone && below.length) {
    const titles = top.map((_, i) => columnTitle(instance, column + i)).join(", ");
    throw new Error(`The table's headings here are ${titles}. Paste the same ones, or none.`);
  }
  if (!headed && width > NAME_COLUMNS && (worded || (column === 0 && top.length === 1)))
    return null;

  const skipped = Number(headed);
  const rows = block.cells.slice(skipped);
  const whole = headed && column === 0 && width === room;
  const makesEdges = ends === NAME_COLUMNS;
  if (width > room) {
    throw new Error(
      `The cells are ${width} wide, but the table has ${formatCount(room, "column")} from here. ` +
        "Add scenarios first, or paste a whole table with its headings.",
    );
  }
  if (!makesEdges) refuseGaps(text);
  if (rows.length > target.edges.length && !makesEdges) {
    throw new Error(
      `The cells are ${rows.length} tall, but the table has ` +
        `${formatCount(target.edges.length, "row")} from here. To add edges, include From and To.`,
    );
  }

  const numbers =
    width > ends
      ? readNumbers(block, { rows: skipped, columns: ends, sense: instance.sense })
      : null;
  const names = new Names(drawn);
  const edges = whole ? [] : [...instance.edges];
  rows.forEach((cells, row) => {
    const index = (whole ? undefined : target.edges[row]) ?? edges.length;
    const edge = { ...(edges[index] ?? newEdge(instance, "", "")) };
    for (let i = 0; i < ends; i++) {
      if (!cells[i]) throw new Error(`Row ${skipped + row + 1}, column ${i + 1}: no vertex.`);
      edge[column + i ? "v" : "u"] = names.idOf(readName(cells[i]!));
    }
    const weights = [edge.first, ...edge.second];
    numbers?.rows[row]!.forEach(
      (weight, i) => (weights[column + ends - NAME_COLUMNS + i] = weight),
    );
    edges[index] = { ...edge, first: weights[0] as Weight, second: weights.slice(1) };
  });

  const filled = ends ? names.finish(edges) : { ...instance, edges };
  const warnings = numbers?.warnings ?? [];
  if (whole) return replaceTable({ ...drawn, instance: filled }, filled, warnings);
  const added = edges.length - instance.edges.length;
  if (added && width < room) warnings.push("The new edges' other weights are 1.");
  const summary =
    `Pasted ${formatCount(rows.length, "row")} of ${formatCount(width, "cell")}` +
    (added ? `, adding ${formatCount(added, "edge")}.` : ".");
  return { instance: filled, summary, warnings };
}

/** Takes the scenarios and edges of `table`. Vertices that they still name stay where they are. */
export function replaceTable(drawn: Drawn, table: Instance, warnings: string[]): Pasted {
  const { scenarios } = table;
  const { labels, ends } = topologyOf(table);
  const names = new Names({ ...drawn, instance: { ...drawn.instance, scenarios } });
  // Two of the table's vertices may share a name, as a matrix's row and column can.
  const seen = new Set<string>();
  const ids = labels.map((label) => {
    const repeated = seen.has(label) || names.isShared(label);
    seen.add(label);
    return repeated ? names.add(label) : names.idOf(label);
  });
  const edges = table.edges.map((edge, index) => {
    const [u, v] = ends[index]!.map((end) => ids[end]!);
    return { ...edge, u: u!, v: v! };
  });
  const used = new Set(edges.flatMap(({ u, v }) => [u, v]));
  const all = names.finish(edges);
  const instance = { ...all, vertices: all.vertices!.filter(({ id }) => used.has(id)) };
  const sizes = `${formatCount(edges.length, "edge")} and ${formatCount(scenarios.length, "scenario")}`;
  return { instance, summary: `Replaced the table with ${sizes}.`, warnings, whole: true };
}
