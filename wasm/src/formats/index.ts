/** The one reading path: bytes → text → a draft → an instance. docs/formats.md has the rules. */
import { TwoStageError } from "../error.ts";
import { readOptions, refuseOption, type Options } from "../option-reader.ts";
import { SENSES } from "../packed.ts";
import { PROBLEM_IDS } from "../problems.ts";
import type { Instance, Parsed, ParseOptions } from "../types.ts";
import { decode, normalize, startsWith } from "./decode.ts";
import { finish, type Draft } from "./draft.ts";
import { isDimacs, readDimacs } from "./graph/dimacs.ts";
import { isEdgeList, readEdgeList } from "./graph/edge-list.ts";
import { readGraphml } from "./graph/graphml.ts";
import { isLgf, readLgf } from "./graph/lgf.ts";
import { isStp, readStp } from "./graph/stp.ts";
import { readJson } from "./json/index.ts";
import { checkBytes } from "./limits.ts";
import { bracketedRows, readBracketed } from "./matrix/brackets.ts";
import { Notes, option, refuse } from "./notes.ts";
import { LAYOUTS, type Reading } from "./outline.ts";
import { readDelimited } from "./table/index.ts";
import { refuseUnread } from "./unread.ts";
import { show } from "./words.ts";
import { readXlsx } from "./xlsx/index.ts";

export { checkInstance, vertexIds } from "./check.ts";
export { checkVertices, checkWeights, LIMITS } from "./limits.ts";
export { serialize, type Format } from "./write/index.ts";

/** The contents decide the format. The name only says which reader should explain a broken file. */
function readText(text: string, name: string, notes: Notes): Draft {
  const start = text.trimStart().slice(0, 5000);
  const named = (extensions: RegExp) => extensions.test(name.toLowerCase());
  if (start === "") refuse("", "the file is empty.");
  refuseUnread(start, text);
  const rows = bracketedRows(text);
  if (rows !== undefined) return readBracketed(rows, notes);
  const uncommented = start.replace(/^(\/\/.*\s*|\/\*[^]*?\*\/\s*)+/, "");
  if (/^(\{(?!\\rtf)|\[\s*([[{\]"\d]|$))/.test(uncommented)) return readJson(text, notes);
  if (/^<([?!]|[\w:]+(\s+[\w:]+=|\s*>\s*(<|$)|\/>))/.test(start)) return readGraphml(text, notes);
  if (isStp(start)) return readStp(text, notes);
  if (isLgf(text)) return readLgf(text, notes);
  if (isDimacs(text)) return readDimacs(text, notes);
  if (isEdgeList(text)) return readEdgeList(text, notes);
  if (named(/\.json$/) && /["{}]/.test(start) && start.includes('":')) return readJson(text, notes);
  if (named(/\.(dimacs|col|clq|gr)$/) && /^[ea] /m.test(start)) return readDimacs(text, notes);
  return readDelimited(text, notes);
}

/** A heading may be a number, such as a year. */
const isName = (value: unknown) => typeof value === "string" || Number.isFinite(value);

function namesIn(options: Options, name: string, expected: string, length?: number) {
  const names = options.get(name);
  if (names === undefined) return undefined;
  const fits = Array.isArray(names) && names.length === (length ?? names.length);
  return fits && Array.from(names).every(isName)
    ? names.map(String)
    : refuseOption(name, expected, names);
}

function checkOptions(given: unknown): ParseOptions {
  const asked = readOptions(given, (options) => ({
    name: options.text("name"),
    problem: options.oneOf("problem", PROBLEM_IDS),
    sense: options.oneOf("sense", SENSES),
    layout: options.oneOf("layout", LAYOUTS),
    ends: namesIn(options, "ends", "a list of two columns' names", 2) as ParseOptions["ends"],
    first: options.get("first"),
    second: namesIn(options, "second", "a list of names, which may be empty"),
  }));
  const { first } = asked;
  if (first !== undefined && !isName(first)) refuseOption("first", "a name", first);
  return { ...asked, first: (first as string | number | undefined)?.toString() };
}

/** An option that the file's format has no use for must not pass in silence. */
function noteIdleOptions(notes: Notes): void {
  const { layout, ends, first, second } = notes.asked;
  if (!ends && !second && first === undefined && layout !== "matrix") return;
  const outline = notes.outline?.();
  const idle = {
    layout: layout === "matrix" && !outline?.layout,
    ends: ends && !outline?.freeEnds,
    first: first !== undefined && !outline,
    second: second && !outline,
  };
  for (const name of Object.keys(idle) as (keyof typeof idle)[]) {
    if (idle[name]) notes.add(`This kind of file has no use for ${option(name)}.`);
  }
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

/** Throws if the instance is not valid. That is the engine's to tell. */
type Validate = (instance: Instance) => void;

function readParsed(data: unknown, notes: Notes, validate: Validate): Parsed {
  const draft = read(data, notes.asked.name ?? "", notes);
  noteIdleOptions(notes);
  const instance = finish(draft, notes);
  validate(instance);
  return { instance, warnings: notes.list() };
}

export function parse(data: unknown, options: unknown, validate: Validate): Parsed {
  return readParsed(data, new Notes(checkOptions(options)), validate);
}

/** As `parse`, but it also tells how the file was understood, even when it is refused. */
export function inspect(data: unknown, options: unknown, validate: Validate): Reading {
  const notes = new Notes(checkOptions(options));
  let outcome: Pick<Reading, "parsed" | "refusal">;
  try {
    outcome = { parsed: readParsed(data, notes, validate) };
  } catch (error) {
    // No other reading would mend a lack of memory.
    if (!(error instanceof TwoStageError) || error.code === "out-of-memory") throw error;
    outcome = { refusal: { code: error.code, message: error.message } };
  }
  const { guessed, suggested } = notes;
  return { ...outcome, outline: notes.outline?.(), guessed, suggested };
}
