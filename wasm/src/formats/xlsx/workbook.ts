/** The sheets of an Office Open XML workbook, as tables. */
import { decode } from "../decode.ts";
import { checkCells } from "../limits.ts";
import { refuse, type Notes } from "../notes.ts";
import type { Cell } from "../reading.ts";
import type { Row, Table } from "../sheet/split.ts";
import { columnOf } from "../sheet/area.ts";
import { show } from "../words.ts";
import { readXml, type XmlVisitor } from "../xml.ts";
import { Zip } from "./zip.ts";

const unescape = (text: string) =>
  text
    .replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .trim();

/** The day number of 1 January 1970, by the year from which a workbook counts. */
const EPOCH = { 1900: 25569, 1904: 24107 };

/** A date or a time as text. A spreadsheet keeps a count of days, also for a typed 2/5. */
function dateOf(days: number, epoch: number): string {
  const date = new Date(Math.round((days - epoch) * 86400) * 1000);
  if (Number.isNaN(date.getTime())) return "#VALUE!";
  const [day, clock] = date.toISOString().split(/[T.]/);
  const time = clock.replace(/:00$/, "");
  return days >= 0 && days < 1 ? time : time === "00:00" ? day : `${day} ${time}`;
}

const isOn = (value?: string) => value === "1" || value === "true";

/** The built-in formats of dates and times: Western, East Asian and Thai. */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];

/** A path in the archive, from one that is absolute or starts at the folder. */
function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  const path = target.replaceAll("\\", "/");
  for (const step of (path[0] === "/" ? path : folder + path).split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

class Workbook {
  /** The sheets that are not hidden. */
  readonly sheets: { name: string; path: string }[] = [];
  private readonly zip: Zip;
  private readonly strings: string[] = [];
  /** By style. */
  private readonly dates: boolean[] = [];
  /** With the empty ones that stand before them. */
  private cells = 0;
  private epoch = EPOCH[1900];
  /**
   * A program that cannot work formulas out saves 0 for each, and asks for that to be done on
   * opening. These are such cells, until a formula with another value shows that it was done.
   */
  uncomputed?: [row: Row, column: number, formula: string][];

  constructor(
    bytes: Uint8Array,
    private readonly notes: Notes,
  ) {
    this.zip = new Zip(bytes);
    const main = this.relations("").get("officeDocument") ?? "xl/workbook.xml";
    if (!this.zip.has(main) || !/^(?!word|ppt).*\.xml$/i.test(main)) {
      refuse(
        "",
        "this archive is no .xlsx workbook. Unpack it, or save the sheet as .xlsx or CSV.",
      );
    }
    const paths = this.relations(main);
    this.visit(main, {
      open: (tag, { name = "", state = "visible", ...rest }) => {
        if (tag === "workbookPr" && isOn(rest.date1904)) this.epoch = EPOCH[1904];
        if (tag === "calcPr" && isOn(rest.fullCalcOnLoad)) this.uncomputed = [];
        const path = paths.get(Object.entries(rest).find(([key]) => key.endsWith(":id"))?.[1]);
        if (tag !== "sheet" || !path || this.sheets.some((it) => it.path === path)) return;
        if (state === "visible") this.sheets.push({ name, path });
        else notes.repeat("hidden", () => `The hidden sheet ${show(name)} was ignored.`);
      },
    });
    const [strings, styles] = [paths.get("sharedStrings"), paths.get("styles")];
    if (strings && this.zip.has(strings)) this.readStrings(strings);
    if (styles && this.zip.has(styles)) this.readStyles(styles);
  }

  /** The paths of the parts that a part refers to, by their ids and by their types. */
  private relations(part: string): Map<string | undefined, string> {
    const folder = part.slice(0, part.lastIndexOf("/") + 1);
    const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
    const paths = new Map<string | undefined, string>();
    if (!this.zip.has(list)) return paths;
    this.visit(list, {
      open(_, { Id, Type = "", Target = "" }) {
        const path = resolve(folder, Target);
        paths.set(Id, path).set(Type.split("/").at(-1), path);
      },
    });
    return paths;
  }

  private visit(path: string, visitor: XmlVisitor): void {
    readXml(decode(this.zip.read(path), this.notes), visitor, path);
  }

  private readStrings(path: string): void {
    let [string, phonetic] = ["", false];
    this.visit(path, {
      open(tag) {
        if (tag === "si") [string, phonetic] = ["", false];
        phonetic ||= tag === "rPh";
      },
      close: (tag, text) => {
        if (tag === "t" && !phonetic) string += text;
        if (tag === "si") this.strings.push(unescape(string));
      },
    });
  }

  private readStyles(path: string): void {
    const codes = new Map<number, string>();
    let ofCells = false;
    this.visit(path, {
      open: (tag, { numFmtId = "0", formatCode = "" }) => {
        const id = Number(numFmtId);
        if (tag === "numFmt" && !this.dates.length) codes.set(id, formatCode.slice(0, 255));
        if (tag.endsWith("Xfs")) ofCells = tag === "cellXfs";
        if (tag !== "xf" || !ofCells) return;
        const code = codes.get(id)?.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, "");
        const builtIn = DATE_FORMATS.some(([from, to]) => id >= from && id <= to);
        this.dates.push(code === undefined ? builtIn : /[dmyh]/i.test(code));
      },
    });
  }

  private cell(type: string, style: number, value: string, formula: string | undefined): Cell {
    if (value === "") return formula === undefined || type === "str" ? "" : `=${formula}`;
    if (type === "s") return this.strings[Number(value)] ?? "#REF!";
    if (type === "b") return value === "0" ? "FALSE" : "TRUE";
    if (type !== "n" || !Number.isFinite(Number(value))) return unescape(value);
    return this.dates[style] ? dateOf(Number(value), this.epoch) : Number(value);
  }

  read({ name, path }: Workbook["sheets"][0], index: number): Table {
    const rows: Row[] = [];
    const sheet: Table = {
      name,
      sheet: index,
      hides: false,
      each: (visit) => void rows.every((row) => visit(row) !== false),
      place: (line) => `${this.sheets.length > 1 ? `sheet ${show(name)}, ` : ""}row ${line}`,
    };
    let row: Row = { cells: [], line: 0, row: 0 };
    let [column, type, style, value, phonetic] = [-1, "n", 0, "", false];
    let formula: string | undefined;
    const merges: string[] = [];
    this.visit(path, {
      open(tag, { r, t = "n", s, hidden, ref }) {
        if (tag === "mergeCell" && ref) merges.push(ref);
        sheet.hides ||= isOn(hidden);
        phonetic ||= tag === "rPh";
        if (tag === "row") {
          const line = Number(r) || row.line + 1;
          [row, column] = [{ cells: [], line, row: line }, -1];
        }
        if (tag !== "c") return;
        column = Math.max(column + 1, r ? columnOf(r) : 0);
        [type, style, value, phonetic, formula] = [t, Number(s ?? 0), "", false, undefined];
      },
      close: (tag, text) => {
        if (tag === "v" || (tag === "t" && !phonetic)) value += text;
        else if (tag === "f") formula = text;
        else if (tag === "row" && row.cells.length > 0) rows.push(row);
        const cell = tag === "c" ? this.cell(type, style, value, formula) : "";
        if (cell === "") return;
        if (formula !== undefined && value === "0") this.uncomputed?.push([row, column, formula]);
        else if (formula !== undefined && value !== "") this.uncomputed = undefined;
        this.count(column + 1 - row.cells.length);
        while (row.cells.length < column) row.cells.push("");
        row.cells.push(cell);
      },
    });
    this.fillMerged(rows, merges);
    return sheet;
  }

  private count(cells: number): void {
    this.cells += cells;
    checkCells(this.cells);
  }

  /** A cell merged downwards, as pandas writes a repeated index, stands in each of its rows. */
  private fillMerged(rows: Row[], merges: string[]): void {
    const byLine = new Map(merges.length > 0 ? rows.map((row) => [row.line, row]) : []);
    for (const range of merges) {
      const [, letters, top, bottom] = /^([A-Z]{1,3})(\d{1,7}):\1(\d{1,7})$/.exec(range) ?? [];
      const column = columnOf(letters ?? "");
      const value = byLine.get(Number(top))?.cells[column] ?? "";
      for (let line = Number(top) + 1; value !== "" && line <= Number(bottom); line++) {
        const row = byLine.get(line);
        this.count(column + 1);
        if (!row) continue;
        row.merged ??= [...row.cells];
        while (row.merged.length < column) row.merged.push("");
        row.merged[column] = value;
      }
    }
  }
}

/** The sheets that are not hidden. */
export function readSheets(bytes: Uint8Array, notes: Notes): Table[] {
  const workbook = new Workbook(bytes, notes);
  const sheets = workbook.sheets.map((it, index) => workbook.read(it, index));
  for (const [{ cells, merged }, column, formula] of workbook.uncomputed ?? []) {
    cells[column] = `=${formula}`;
    if (merged) merged[column] = cells[column];
  }
  return sheets;
}
