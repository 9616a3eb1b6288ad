/** Cells from a spreadsheet, pasted into the weights table. All of them land, or none. */
import {
  caseKey,
  isNumber,
  isUnavailable,
  lettersOf,
  readName,
  readNumbers,
  splitBlock,
  tidy,
} from "#wasm/model";
import type { Block, Edge, Instance, Parsed, ParseOptions, Reading, Weight } from "#wasm/model";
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

/** Cells that the file reader is to read, and how what it finds goes into the instance. */
export interface ForReader {
  options?: ParseOptions;
  place: (drawn: Drawn, parsed: Parsed, reading?: Reading) => Pasted;
}

/**
 * Gives each pasted name as the `known` names spell it, by the reader's rule for letter case, and
 * adds a warning where that differs. Names that the cells themselves keep apart stay as they are.
 */
export function respell(pasted: readonly string[], known: readonly string[], warnings: string[]) {
  const exact = new Set(known.map(tidy));
  const [ours, theirs] = [exact, new Set(pasted.map(tidy))].map((names) => {
    const byKey = new Map<string, string | null>();
    for (const name of names) byKey.set(caseKey(name), byKey.has(caseKey(name)) ? null : name);
    return byKey;
  });
  const changes = new Set<string>();
  const names = pasted.map(tidy).map((name) => {
    const spelt = !exact.has(name) && theirs!.get(caseKey(name)) && ours!.get(caseKey(name));
    if (spelt) changes.add(`“${name}” was taken to be “${spelt}”`);
    return spelt || name;
  });
  const [first] = changes;
  if (first)
    warnings.push(`${first}${changes.size > 1 ? `, and ${changes.size - 1} more likewise` : ""}.`);
  return names;
}

/** The reader's warnings, but for those about scenarios that are not taken from it. */
export const aboutCells = (warnings: string[]): string[] =>
  warnings.filter((text) => !/now and in one scenario|equal probabilities/.test(text));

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

/** Weights fill the table right and down from the target. Rows that name both ends are edges. */
export function pasteCells(drawn: Drawn, text: string, target: Target): Pasted | ForReader {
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
    return { place: replaceTable };

  if (width > room) {
    throw new Error(
      `The cells are ${width} wide, but the table has ${formatCount(room, "column")} from here. ` +
        "Add scenarios first, or paste a whole table with its headings.",
    );
  }
  if (ends === NAME_COLUMNS) {
    const [u, v, first, ...second] = Array.from(
      { length: width },
      (_, at) => `column ${lettersOf(at)}`,
    );
    const whole = headed && width === room;
    return {
      options: { layout: "edges", header: headed, ends: [u!, v!], first, second },
      place: (...read) => putEdges(whole ? null : target.edges, ...read),
    };
  }

  const skipped = Number(headed);
  const rows = block.cells.slice(skipped);
  refuseGaps(text);
  if (rows.length > target.edges.length) {
    throw new Error(
      `The cells are ${rows.length} tall, but the table has ` +
        `${formatCount(target.edges.length, "row")} from here. To add edges, include From and To.`,
    );
  }
  const { rows: numbers, warnings } =
    width > ends
      ? readNumbers(block, { rows: skipped, columns: ends, sense: instance.sense })
      : { rows: [], warnings: [] };
  const named = ends ? rows.map(([name = ""]) => readName(name)) : [];
  if (named.includes(""))
    throw new Error(`Row ${skipped + named.indexOf("") + 1}, column 1: no vertex.`);
  const spelt = respell(named, topologyOf(instance).labels, warnings);
  const names = new Names(drawn);
  const edges = [...instance.edges];
  rows.forEach((_, row) => {
    const index = target.edges[row]!;
    const end = ends ? { [column ? "v" : "u"]: names.idOf(spelt[row]!) } : {};
    edges[index] = {
      ...withWeights(edges[index]!, column + ends - NAME_COLUMNS, numbers[row] ?? []),
      ...end,
    };
  });
  return {
    instance: ends ? names.finish(edges) : { ...instance, edges },
    summary: `Pasted ${formatCount(rows.length, "row")} of ${formatCount(width, "cell")}.`,
    warnings,
  };
}

/** With these weights from `stage` on. */
function withWeights(edge: Edge, stage: number, weights: Weight[]): Edge {
  const [first, ...second] = [edge.first, ...edge.second].map((old, at) =>
    at >= stage && at < stage + weights.length ? (weights[at - stage] as Weight) : old,
  );
  return { ...edge, first: first as Weight, second };
}

/** The edges that were read take the places `into`, and the rest are added. With null, they are all. */
function putEdges(
  into: readonly number[] | null,
  drawn: Drawn,
  parsed: Parsed,
  reading?: Reading,
): Pasted {
  const { instance } = drawn;
  const table = parsed.instance;
  const has = (wanted: string) => reading?.parts.some(({ role }) => role === wanted) ?? true;
  const stages = has("scenario") ? 1 + table.scenarios.length : Number(has("first"));
  const room = 1 + instance.scenarios.length;
  if (stages > room) throw new Error(`The cells have ${stages} stages, but the table has ${room}.`);
  const warnings = aboutCells(parsed.warnings);
  const read = table.edges.map((edge) => [edge.first, ...edge.second].slice(0, stages));
  if (!into) {
    const edges = table.edges.map(({ u, v }, row) =>
      withWeights({ ...newEdge(instance, "", ""), u, v }, 0, read[row]!),
    );
    return replaceTable(drawn, {
      instance: { ...table, scenarios: instance.scenarios, edges },
      warnings,
    });
  }

  const { labels, ends } = topologyOf(table);
  const names = new Names(drawn);
  const ids = respell(labels, topologyOf(instance).labels, warnings).map((name) =>
    names.idOf(name),
  );
  const edges = [...instance.edges];
  read.forEach((weights, row) => {
    const index = into[row] ?? edges.length;
    const [u, v] = ends[row]!.map((end) => ids[end]!);
    edges[index] = {
      ...withWeights(edges[index] ?? newEdge(instance, "", ""), 0, weights),
      u: u!,
      v: v!,
    };
  });
  const added = edges.length - instance.edges.length;
  if (added && stages < room) warnings.push("The new edges' other weights are 1.");
  const summary =
    `Pasted ${formatCount(read.length, "row")} of ${formatCount(NAME_COLUMNS + stages, "cell")}` +
    (added ? `, adding ${formatCount(added, "edge")}.` : ".");
  return { instance: names.finish(edges), summary, warnings };
}

/** Takes the scenarios and edges of `table`. Vertices that they still name stay where they are. */
export function replaceTable(drawn: Drawn, parsed: Parsed): Pasted {
  const [table, warnings] = [parsed.instance, [...parsed.warnings]];
  const { scenarios } = table;
  const { labels, ends, index } = topologyOf(table);
  const names = new Names({ ...drawn, instance: { ...drawn.instance, scenarios } });
  // Two of the table's vertices may share a name, as a matrix's row and column can.
  const seen = new Set<string>();
  const ids = respell(labels, topologyOf(drawn.instance).labels, warnings).map((label) => {
    const repeated = seen.has(label) || names.isShared(label);
    seen.add(label);
    return repeated ? names.add(label) : names.idOf(label);
  });
  const edges = table.edges.map((edge, at) => {
    const [u, v] = ends[at]!.map((end) => ids[end]!);
    return { ...edge, u: u!, v: v! };
  });
  const used = new Set(edges.flatMap(({ u, v }) => [u, v]));
  const all = names.finish(edges);
  const given = new Map(table.vertices?.map((vertex) => [ids[index.get(vertex.id)!], vertex]));
  const vertices = all
    .vertices!.filter(({ id }) => used.has(id))
    .map(({ penalty: old, ...vertex }) => {
      // A penalty for each scenario does not outlast those scenarios.
      const stale = Array.isArray(old) && old.length !== scenarios.length;
      if (stale)
        warnings.push(
          `The penalties of “${vertex.label ?? vertex.id}” were for other scenarios, and were removed.`,
        );
      const { capacity, penalty = stale ? undefined : old } = given.get(vertex.id) ?? {};
      return {
        ...vertex,
        ...(capacity !== undefined && { capacity }),
        ...(penalty !== undefined && { penalty }),
      };
    });
  const instance = { ...all, vertices };
  const sizes = `${formatCount(edges.length, "edge")} and ${formatCount(scenarios.length, "scenario")}`;
  return { instance, summary: `Replaced the table with ${sizes}.`, warnings, whole: true };
}
