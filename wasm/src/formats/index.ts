/** The one reading path: bytes → text → a draft → an instance. docs/formats.md has the rules. */
import { readOptions } from "../option-reader.ts";
import { SENSES } from "../packed.ts";
import { PROBLEM_IDS } from "../problems.ts";
import type { Parsed, ParseOptions } from "../types.ts";
import { decode, normalize, startsWith } from "./decode.ts";
import { finish, type Draft } from "./draft.ts";
import { isDimacs, readDimacs } from "./graph/dimacs.ts";
import { isEdgeList, readEdgeList } from "./graph/edge-list.ts";
import { readGraphml } from "./graph/graphml.ts";
import { isLgf, readLgf } from "./graph/lgf.ts";
import { readJson } from "./json/index.ts";
import { checkBytes } from "./limits.ts";
import { Notes, refuse } from "./notes.ts";
import { readDelimited } from "./table/index.ts";
import { show } from "./words.ts";
import { readXlsx } from "./xlsx/index.ts";

export { checkInstance, vertexIds } from "./check.ts";
export { checkVertices, checkWeights, LIMITS } from "./limits.ts";
export { serialize, type Format } from "./write/index.ts";

/** Formats that would otherwise pass for a table. */
const NOT_READ: [RegExp, string][] = [
  [
    /^(\\.*\n)*(maximize|minimize)\b|^(\*.*\n)*NAME\b.*\n(OBJSENSE|ROWS)/i,
    "an LP or MPS model, which is only written",
  ],
  [/^(creator .*\n)?graph\s*\[/i, "GML. Save the graph as GraphML"],
  [/^(strict )?(di)?graph\b[^\n,;]*\{/i, "a Graphviz file. Save the graph as GraphML"],
  [/^(\*network.*\n)?\*vertices/i, "a Pajek file. Save the graph as GraphML"],
  [/^%%MatrixMarket/i, "a matrix. Save the graph as a list of edges"],
];

/** The contents decide the format. The name only says which reader should explain a broken file. */
function readText(text: string, name: string, notes: Notes): Draft {
  const start = text.trimStart().slice(0, 5000);
  const named = (extensions: RegExp) => extensions.test(name.toLowerCase());
  if (start === "") refuse("", "the file is empty.");
  const uncommented = start.replace(/^(\/\/.*\s*|\/\*[^]*?\*\/\s*)+/, "");
  if (/^(\{(?!\\rtf)|\[\s*([[{\]"\d]|$))/.test(uncommented)) return readJson(text, notes);
  if (/^<([?!]|[\w:]+(\s+[\w:]+=|\s*>\s*(<|$)|\/>))/.test(start)) return readGraphml(text, notes);
  for (const [pattern, what] of NOT_READ)
    if (pattern.test(start)) refuse("", `the file is ${what}.`);
  if (isLgf(text)) return readLgf(text, notes);
  if (isDimacs(text)) return readDimacs(text, notes);
  if (isEdgeList(text)) return readEdgeList(text, notes);
  if (named(/\.json$/) && /["{}]/.test(start) && start.includes('":')) return readJson(text, notes);
  if (named(/\.(dimacs|col|clq|gr)$/) && /^[ea] /m.test(start)) return readDimacs(text, notes);
  return readDelimited(text, notes);
}

function checkOptions(given: unknown): ParseOptions {
  return readOptions(given, (options) => ({
    name: options.text("name"),
    problem: options.oneOf("problem", PROBLEM_IDS),
    sense: options.oneOf("sense", SENSES),
  }));
}

function read(data: unknown, name: string, notes: Notes): Draft {
  if (typeof data === "string") {
    checkBytes(data.length);
    return readText(normalize(data, notes), name, notes);
  }
  if (!ArrayBuffer.isView(data) && !(data instanceof ArrayBuffer)) {
    refuse("", `expected a file's text or bytes, found ${show(data)}.`);
  }
  const bytes = ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
  checkBytes(bytes.length);
  if (startsWith(bytes, "PK\x03\x04")) return readXlsx(bytes, notes);
  return readText(normalize(decode(bytes, notes), notes), name, notes);
}

export function parse(data: string | Uint8Array, given?: ParseOptions): Parsed {
  const options = checkOptions(given);
  const notes = new Notes();
  const instance = finish(read(data, options.name ?? "", notes), options, notes);
  return { instance, warnings: notes.list() };
}
