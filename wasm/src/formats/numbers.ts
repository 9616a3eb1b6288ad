/** Numbers as people and spreadsheets spell them. */
import type { Sense, Weight } from "../types.ts";
import { option, refuse, sentence, type Notes } from "./notes.ts";
import type { Cell, Mark } from "./reading.ts";
import { show } from "./words.ts";

interface Spelling {
  value: number;
  /** The decimal mark that the spelling shows to be in use. */
  mark?: Mark;
  /** Set if that mark could as well part thousands, as in 1,234. */
  doubtful?: boolean;
  /** What was assumed. */
  remark?: string;
  unit?: string;
}

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** In threes, or in the Indian way. */
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:([ '’.,])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})(?=$|[.,])/;
const CURRENCY = / ?(?:[A-Z]{0,2}\p{Sc}|EUR|USD|GBP|CHF) ?/u;
const UNITS =
  "s|secs?|seconds?|ms|mins?|minutes?|minuten|h|hrs?|hours?|std|stunden|days?|weeks?|" +
  "[kcm]?m|mi|miles?|ft|kg|lbs?|tons?|tonnes?|kwh|pts?|points?|units?|euros?|dollars?";
const UNIT = new RegExp(`(?<=\\d) ?(${UNITS})\\.?$`, "i");
const UNIT_ALONE = new RegExp(`^(in )?[([]?(${UNITS}|\\p{Sc}|eur|usd|gbp|chf)\\.?[)\\]]?$`, "iu");
const INFINITE = /^[+−-]?(inf(inity)?|∞)$/i;
const CLOSED = /^[-–—−xX×]$/;
const MISSING = /^([+-]?nan|<?n\/?a>?|null|none|#[a-z/0]+[!?]?|#+|[-–—?.])$/i;
const DATE = /^\d{1,4}([-/.])\d\d?\1\d{1,4}\b|^\d\d?[-. ]+\p{L}{3,5}\.?$|^\p{L}{3}[- ]\d\d$/u;
/** No number is longer, and the patterns above stay quick. */
const LONGEST = 400;

/** Digits around one mark. */
function spellSimple(text: string): Spelling | undefined {
  if (!/^[+-]?\d+[.,]\d+$/.test(text)) return undefined;
  const mark = text.includes(",") ? "," : ".";
  return { value: Number(text.replace(",", ".")), mark, doubtful: DOUBTFUL.test(text) };
}

function spellDecimal(text: string): Spelling | undefined {
  if (DOUBTFUL.test(text)) return spellSimple(text);
  const [whole = "", grouping = whole && ","] = GROUPED.exec(text) ?? [];
  const rest = text.slice(whole.length);
  const decimal = /[.,]/.exec(rest)?.[0] as Mark | undefined;
  const plain = whole.replace(/[ '’.,]/g, "") + rest.replace(",", ".");
  if (!PLAIN.test(plain) || decimal === grouping) return undefined;
  const implied = grouping === "," ? "." : grouping === "." ? "," : undefined;
  return { value: Number(plain), mark: decimal ?? implied };
}

function spell(cell: string): Spelling | undefined {
  if (cell.length > LONGEST || !/[\d０-９\p{Sc}¼-¾⅐-⅞]/u.test(cell)) return undefined;
  // Compatibility forms are wide digits, narrow spaces and ½; they would also turn 10² into 102.
  if (/[²³¹⁰-₟]/.test(cell)) return undefined;
  let text = cell
    .replace(/(\d)([¼-¾⅐-⅞])/, "$1 $2")
    .normalize("NFKC")
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/[−–]/g, "-")
    .trim()
    .replace(/^(?:="(.*)"|'(.*?)'?|np\.\w+\((.*)\))$/, "$1$2$3");
  const unit = UNIT.exec(text);
  if (unit) {
    const spelling = spellDecimal(text.slice(0, unit.index));
    const name = unit[1].toLowerCase().replace(/(?<=..)s$/, "");
    return spelling && { ...spelling, remark: "without its unit", unit: name };
  }
  let remark: string | undefined;
  if (CURRENCY.test(text)) {
    remark = "without its currency";
    if (/\d/.test(text.split(CURRENCY)[0]) && /\d/.test(text.split(CURRENCY)[1])) return undefined;
    // The accounting format shows zero as a dash.
    text = text.replace(CURRENCY, "").trim().replace(/^-$/, "0");
  }
  if (/^\([\d.].*\)$/.test(text)) {
    remark = "as negative, the way accounts use brackets";
    text = `-${text.slice(1, -1)}`;
  }
  const fraction = /^([+-]?)(?:(\d+) )?(\d+) ?[/⁄] ?(\d+)$/.exec(text);
  if (fraction) {
    const [, sign, whole = 0, above, below] = fraction;
    const value = (sign === "-" ? -1 : 1) * (Number(whole) + Number(above) / Number(below));
    return { value, remark: "as a fraction" };
  }
  const spelling = spellDecimal(text.replace(/ ?%$/, ""));
  if (!spelling || !text.endsWith("%")) return spelling && { ...spelling, remark };
  return { value: Number((spelling.value / 100).toPrecision(15)), remark: "as hundredths" };
}

/** The number if it is written as programs write one, else the cell as it is. */
export function plainNumber(cell: Cell): Cell {
  return typeof cell === "string" && PLAIN.test(cell) ? Number(cell) : cell;
}

/** A number on its own, with no unit, in which a single mark is the decimal one. Else NaN. */
export function looseNumber(cell: Cell): number {
  if (typeof cell === "number" || PLAIN.test(cell)) return Number(cell);
  const spelling = spellSimple(cell) ?? spell(cell);
  return spelling && !spelling.unit ? spelling.value : NaN;
}

export function isNumber(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return cell !== undefined;
  return PLAIN.test(cell) || !Number.isNaN((spellSimple(cell) ?? spell(cell))?.value ?? NaN);
}

/** Such as "km", "(min)" and "€". */
export const isUnit = (cell: Cell) => UNIT_ALONE.test(`${cell}`);

/** Empty, or what programs write for a value that they lack. */
export function isMissing(cell: Cell | undefined): boolean {
  return !cell ? cell !== 0 : typeof cell === "string" && MISSING.test(cell);
}

/** Whether a cell that is no finite number was still meant as one. */
export function meantAsNumber(cell: Cell): boolean {
  if (typeof cell === "number") return true;
  return (
    /^[=+-]|^\d[\d.,]*$/.test(cell) || isNumber(cell) || INFINITE.test(cell) || isMissing(cell)
  );
}

/** A dash, a cross or an infinity. */
export function isUnavailable(cell: Cell | undefined): boolean {
  return typeof cell === "string" && (CLOSED.test(cell) || INFINITE.test(cell));
}

export const meantAsWeight = (cell: Cell) => meantAsNumber(cell) || isUnavailable(cell);

/** A dash or a list's bullet says nothing of its column. */
export const hintsAtWeights = (cell: Cell = "") =>
  meantAsNumber(cell) && !/^[-–—?.]?$|^[+-]\s*\p{L}{4}/u.test(String(cell));

/** Why a cell gives no weight. */
export function whyNot(cell: Cell): string {
  const text = String(cell);
  if (text === "") return "no weight. Write 0 if it is zero, or - if the edge is unavailable.";
  if (INFINITE.test(text) || Math.abs(looseNumber(cell)) === Infinity) {
    return `not finite (${show(cell)}).`;
  }
  const cause = `not a number (${show(cell)}).`;
  if (text[0] === "=")
    return `${cause} This formula has no saved value. Save the file from a spreadsheet, which works formulas out.`;
  if (/^(n\/?a|nan|null|none|m)$/i.test(text))
    return `${cause} Write - if the edge is unavailable.`;
  return DATE.test(text) ? `${cause} A spreadsheet may have turned it into a date.` : cause;
}

/** The cells that leave one mark in doubt. */
interface Doubt {
  place: string;
  cell: string;
  /** Where they were stored, as decimals. */
  rows: Weight[][];
  indices: number[];
}

/** The decimal mark that goes with a currency's sign, where it stands. */
const markOfMoney = (cell: string): Mark | undefined =>
  /^-?[A-Z]{0,2}[$£¥₹]/.test(cell) ? "." : /(€|EUR)$/.test(cell) ? "," : undefined;

/** Reads the numbers of one file, whose other cells decide what 1,234 means. */
export class Numbers {
  /** The decimal mark that the format or the delimiter makes likely, or as good as sure. */
  usual?: { mark: Mark; sure: boolean } = { mark: ".", sure: true };
  private readonly shown: Partial<Record<Mark, string>> = {};
  private readonly doubts: Partial<Record<Mark, Doubt>> = {};
  /** The first cell with a unit, and whether any number but 0 has none. */
  private unit?: { name: string; place: string; cell: string };
  private unitless = false;

  /** `place` names the cell being stored at an index. */
  constructor(
    private readonly notes: Notes,
    private readonly place: (index: number) => string,
  ) {
    if (notes.asked.decimal) this.shown[notes.asked.decimal] = notes.asked.decimal;
  }

  /** Stores a finite number, which `settle` may yet correct, or null. Else it returns false. */
  store(cell: Cell, row: Weight[], index: number): boolean {
    const plain =
      typeof cell === "number" ||
      (PLAIN.test(cell) && (this.pointSettled() || !cell.includes(".")));
    const value = plain ? Number(cell) : this.spelt(cell, row, index);
    if (plain && value !== 0) this.unitless = true;
    if (Number.isFinite(value))
      row[index] = value + 0; // Not −0.
    else if (isUnavailable(cell)) row[index] = this.unavailable(String(cell), index);
    else return false;
    return true;
  }

  /** The weight of a matrix's empty cell. */
  empty(index: number): null {
    const cause = "the empty cell was read as unavailable. If it is zero, write 0.";
    this.notes.repeat("slip empty", () => sentence(this.place(index), cause));
    return null;
  }

  private unavailable(cell: string, index: number): null {
    const { notes } = this;
    const infinite = INFINITE.test(cell);
    if (infinite) {
      notes.infinities[/^[−-]/.test(cell) ? "max" : "min"] ??= { place: this.place(index), cell };
    }
    const dash = !infinite && !/[x×]/i.test(cell);
    const cause = `was read as unavailable.${dash ? " If it stands for zero, write 0." : ""}`;
    notes.repeat(`slip ${cause}`, () => sentence(this.place(index), `${show(cell)} ${cause}`));
    return null;
  }

  private pointSettled(): boolean {
    return this.shown["."] !== undefined && this.shown[","] === undefined;
  }

  private spelt(cell: string, row: Weight[], index: number): number {
    const spelling = spellSimple(cell) ?? spell(cell);
    if (!spelling) return NaN;
    const { value, mark, doubtful, remark, unit } = spelling;
    if (!unit) this.unitless ||= value !== 0;
    else if (unit !== (this.unit ??= { name: unit, place: this.place(index), cell }).name) {
      refuse(this.place(index), `${show(cell)} has another unit than ${show(this.unit.cell)}.`);
    }
    const { decimal = mark } = this.notes.asked;
    if (mark && mark !== decimal) {
      if (doubtful) return Math.round(1000 * value);
      refuse(this.place(index), `${show(cell)} is no number if the decimal mark is "${decimal}".`);
    }
    if (remark && Number.isFinite(value)) {
      this.notes.repeat(remark, () =>
        sentence(this.place(index), `${show(cell)} was read ${remark}.`),
      );
    }
    if (mark && doubtful) {
      const doubt = (this.doubts[mark] ??= {
        place: this.place(index),
        cell,
        rows: [],
        indices: [],
      });
      if (this.shown[mark] === undefined) {
        doubt.rows.push(row);
        doubt.indices.push(index);
      }
    } else if (mark) {
      this.shown[mark] ??= cell;
    }
    return value;
  }

  /** Call once every number is stored. */
  settle(): void {
    if (this.unit && this.unitless) {
      refuse(this.unit.place, `${show(this.unit.cell)} has a unit, but other weights have none.`);
    }
    const { ".": point, ",": comma } = this.shown;
    if (point && comma) {
      this.notes.add(
        `Both the point (${show(point)}) and the comma (${show(comma)}) were read as decimal marks.`,
      );
    }
    const shown = point && comma ? undefined : point ? "." : comma ? "," : undefined;
    this.notes.decimal = shown;
    for (const [mark, { place, cell, rows, indices }] of Object.entries(this.doubts)) {
      const decimal = (spellSimple(cell) ?? spell(cell))!.value;
      const whole = Math.round(1000 * decimal);
      const said = (value: number, other: number) =>
        sentence(place, `${show(cell)} was read as ${value}, not ${other}.`);
      const fix = `Give the decimal mark with ${option("decimal")}.`;
      const usual = !point && this.usual?.mark === mark;
      const known = shown ?? (usual && this.usual?.sure ? undefined : markOfMoney(cell));
      if (shown === mark) continue;
      if (known ? known !== mark : !usual && CURRENCY.test(cell)) {
        rows.forEach((row, at) => (row[indices[at]] = Math.round(1000 * row[indices[at]]!)));
        this.notes.add(said(whole, decimal));
      } else if (!usual) {
        refuse(place, `${show(cell)} is ambiguous: it could be ${decimal} or ${whole}. ${fix}`);
      } else if (!this.usual?.sure) this.notes.doubt(`${said(decimal, whole)} ${fix}`);
    }
  }
}

/** Refuses an infinity that would always be chosen. */
export function checkInfinities({ infinities }: Notes, sense: Sense, advice = ""): void {
  const wrong = infinities[sense === "max" ? "min" : "max"];
  if (!wrong) return;
  const cause = `not finite (${show(wrong.cell)}), and a ${sense}imum would always choose it.`;
  refuse(wrong.place, `${cause} Write - if the edge is unavailable${advice}.`);
}
