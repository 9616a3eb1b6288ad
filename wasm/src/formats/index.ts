/**
 * The one reading path, whose rules are in docs/formats.md:
 *
 *   bytes → text → a graph's own format ──────────────────────────────→ a draft → an instance
 *                → sheets (sheet/) → a reading (guess/) → table/ or matrix/ ↗
 *
 * Only guess/ guesses. It proposes which cells hold what, within what the caller's options say, and
 * states its doubts. table/ and matrix/ carry that out, and refuse what does not fit it.
 */
import { TwoStageError } from "../error.ts";
import type { Instance, Parsed } from "../types.ts";
import { checkOptions } from "./asked.ts";
import { decode, normalize, startsWith } from "./decode.ts";
import { finish, summarize, type Draft } from "./draft.ts";
import { isDimacs, readDimacs } from "./graph/dimacs.ts";
import { isEdgeList, readEdgeList } from "./graph/edge-list.ts";
import { readGraphml } from "./graph/graphml.ts";
import { isLgf, readLgf } from "./graph/lgf.ts";
import { isStp, readStp } from "./graph/stp.ts";
import { propose, shownTable } from "./guess/index.ts";
import { readJson } from "./json/index.ts";
import { checkBytes } from "./limits.ts";
import { readMatrices } from "./matrix/index.ts";
import { Notes, option, refuse } from "./notes.ts";
import type { Area, Inspection } from "./reading.ts";
import { pageOfCells, pageOfText, type Book } from "./sheet/book.ts";
import { bracketedRows } from "./sheet/brackets.ts";
import { Grid, type Window } from "./sheet/grid.ts";
import { delimited } from "./sheet/split.ts";
import { readTable } from "./table/index.ts";
import { refuseUnread } from "./unread.ts";
import { show } from "./words.ts";
import { readSheets } from "./xlsx/workbook.ts";

export { checkInstance, vertexIds } from "./check.ts";
export { checkVertices, checkWeights, LIMITS } from "./limits.ts";
export { serialize, type Format } from "./write/index.ts";

/** The contents decide the format. The name only says which reader should explain a broken file. */
function openText(text: string, notes: Notes): Draft | Book {
  const start = text.trimStart().slice(0, 5000);
  const named = (extensions: RegExp) => extensions.test(notes.asked.name?.toLowerCase() ?? "");
  if (start === "") refuse("", "the file is empty.");
  refuseUnread(start, text);
  const rows = bracketedRows(text);
  if (rows !== undefined) {
    const table = { ...delimited(rows, " "), place: (line: number) => `row ${line}` };
    return { pages: [{ splittings: [table] }], bracketed: true };
  }
  const uncommented = start.replace(/^(\/\/.*\s*|\/\*[^]*?\*\/\s*)+/, "");
  if (/^(\{(?!\\rtf)|\[\s*([[{\]"\d]|$))/.test(uncommented)) return readJson(text, notes);
  if (/^<([?!]|[\w:]+(\s+[\w:]+=|\s*>\s*(<|$)|\/>))/.test(start)) return readGraphml(text, notes);
  if (isStp(start)) return readStp(text, notes);
  if (isLgf(text)) return readLgf(text, notes);
  if (isDimacs(text)) return readDimacs(text, notes);
  if (isEdgeList(text)) return readEdgeList(text, notes);
  if (named(/\.json$/) && /["{}]/.test(start) && start.includes('":')) return readJson(text, notes);
  if (named(/\.(dimacs|col|clq|gr)$/) && /^[ea] /m.test(start)) return readDimacs(text, notes);
  return { pages: [pageOfText(text)] };
}

/** A graph's own format is read at once. Anything else gives sheets. */
function open(data: unknown, notes: Notes): Draft | Book {
  if (typeof data === "string") {
    checkBytes(data.length);
    return openText(normalize(data, notes), notes);
  }
  if (!ArrayBuffer.isView(data) && !(data instanceof ArrayBuffer)) {
    refuse("", `expected a file's text or bytes, found ${show(data)}.`);
  }
  const bytes = ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
  checkBytes(bytes.length);
  if (startsWith(bytes, "PK\x03\x04")) return { pages: readSheets(bytes, notes).map(pageOfCells) };
  return openText(normalize(decode(bytes, notes), notes), notes);
}

/** An option that the file's format has no use for must not pass in silence. */
function noteIdleOptions({ namesEnds }: Draft, notes: Notes): void {
  const { asked } = notes;
  const idle = [
    ...(asked.layout === "matrix" ? (["layout"] as const) : []),
    ...(["range", "header", "scenario", "probability"] as const),
    ...(namesEnds ? [] : (["ends"] as const)),
    ...(notes.reading
      ? []
      : (["first", "second", "ignore", "decimal", "capacity", "penalty"] as const)),
  ];
  for (const name of idle) {
    if (asked[name] !== undefined) notes.add(`This kind of file has no use for ${option(name)}.`);
  }
}

function draftOf(data: unknown, notes: Notes): Draft {
  const opened = open(data, notes);
  if (!("pages" in opened)) {
    noteIdleOptions(opened, notes);
    return opened;
  }
  notes.sheets = opened.pages.map(({ splittings }) => splittings[0].name ?? "");
  const reading = propose(opened, notes);
  return "matrices" in reading ? readMatrices(reading, notes) : readTable(reading, notes);
}

/** Throws if the instance is not valid. That is the engine's to tell. */
type Validate = (instance: Instance) => void;

/** `summary` words what was understood, which takes a pass over the edges. */
function read(data: unknown, notes: Notes, validate: Validate) {
  const draft = draftOf(data, notes);
  if (notes.reading) notes.checkNames();
  const instance = finish(draft, notes);
  validate(instance);
  return { parsed: { instance, warnings: notes.list() }, summary: () => summarize(draft) };
}

export function parse(data: unknown, options: unknown, validate: Validate): Parsed {
  return read(data, new Notes(checkOptions(options)), validate).parsed;
}

/** As `parse`, with the summary if the file has sheets. */
export function parseTelling(data: unknown, options: unknown, validate: Validate) {
  const notes = new Notes(checkOptions(options));
  const { parsed, summary } = read(data, notes, validate);
  return { ...parsed, understood: notes.sheets.length > 0 ? summary() : undefined };
}

/** As `parse`, but it also tells how the file was understood, even when it is refused. */
export function inspect(data: unknown, options: unknown, validate: Validate): Inspection {
  const notes = new Notes(checkOptions(options));
  let outcome: Pick<Inspection, "parsed" | "summary" | "refusal">;
  try {
    const { parsed, summary } = read(data, notes, validate);
    outcome = { parsed, summary: summary() };
  } catch (error) {
    // No other reading would mend a lack of memory.
    if (!(error instanceof TwoStageError) || error.code === "out-of-memory") throw error;
    outcome = { refusal: { code: error.code, message: error.message } };
  }
  const { sheets, decimal, suggested } = notes;
  const doubts = notes.list("doubts");
  return { ...outcome, reading: notes.reading?.(), sheets, decimal, doubts, suggested };
}

/** Opens a file once, and returns the function that gives any window of its sheets. */
export function windowsOf(data: unknown): (area: Area) => Window {
  const opened = open(data, new Notes());
  const pages = "pages" in opened ? opened.pages : [];
  const grids: Grid[] = [];
  return (area) => {
    const page = pages.at(area.sheet);
    if (!page) return { height: 0, width: 0, cells: [] };
    return (grids[area.sheet] ??= new Grid(shownTable(page))).window(area);
  };
}
