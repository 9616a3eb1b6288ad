import { isFields, type Fields, type Locate } from "../check.ts";
import type { Draft } from "../draft.ts";
import { findEnds, keyOf } from "../headings.ts";
import { checkWeights } from "../limits.ts";
import { refuse, type Notes } from "../notes.ts";
import type { Book } from "../sheet/book.ts";
import type { Table } from "../sheet/split.ts";
import { fold } from "../words.ts";
import { readInstance } from "./instance.ts";
import { cellOf, readNodeLink } from "./node-link.ts";
import { locate, parseJson } from "./syntax.ts";

/** A data frame as pandas' to_json writes one, by records or by columns. */
function frameRecords(value: unknown): Fields[] | undefined {
  if (Array.isArray(value)) return value.length > 0 && value.every(isFields) ? value : undefined;
  const columns = isFields(value) ? Object.entries(value) : [];
  if (columns.length < 2 || !columns.every(([, column]) => isFields(column))) return undefined;
  const labels = Object.keys(columns[0][1] as Fields);
  checkWeights(labels.length, Math.max(1, columns.length - 5));
  return labels.map((label) =>
    Object.fromEntries(columns.map(([name, column]) => [name, (column as Fields)[label]])),
  );
}

function frameTable(records: Fields[]): Table {
  const names = new Set<string>();
  for (const record of records) for (const name in record) names.add(name);
  checkWeights(records.length, Math.max(1, names.size - 5));
  const header = [...names].sort((a, b) => Number(b === "") - Number(a === ""));
  return {
    place: (line) => (line === 1 ? "the keys" : `record ${line - 1}`),
    each(visit) {
      if (visit({ cells: header, line: 1, row: 1 }) === false) return;
      records.every((record, at) => {
        const cells = header.map((name) => cellOf(record[name]));
        return visit({ cells, line: at + 2, row: at + 2, quoted: true }) !== false;
      });
    },
  };
}

/** A frame by columns keeps its rows' labels, which a matrix needs. */
function frameMatrix(value: unknown, records: Fields[]): Table {
  if (Array.isArray(value)) return frameTable(records);
  const labels = Object.keys(Object.values(value as Fields)[0] as Fields);
  return frameTable(records.map((record, at) => ({ "": labels[at], ...record })));
}

export function readJson(text: string, notes: Notes): Draft | Book {
  const value = parseJson(text);
  const place: Locate = (path) => locate(text, path);
  if (isFields(value)) {
    const keys = Object.keys(value).map(fold);
    const [edge] = Array.isArray(value.edges) ? value.edges : [];
    const foreign = "links" in value || "nodes" in value || (isFields(edge) && "source" in edge);
    if (foreign && !keys.includes("format")) return readNodeLink(value, place, notes);
    if (["format", "edges", "scenarios"].some((key) => keys.includes(key))) {
      return readInstance(value, place, notes);
    }
  }
  const records = frameRecords(value);
  if (records) {
    const edges = notes.asked.ends ?? findEnds(Object.keys(records[0] ?? {}).map(keyOf));
    const labelled = !edges || notes.asked.layout === "matrix";
    const table = labelled ? frameMatrix(value, records) : frameTable(records);
    return { pages: [{ splittings: [table] }] };
  }
  refuse("", 'this JSON is no instance: expected "scenarios" and "edges", or "nodes" and "links".');
}
