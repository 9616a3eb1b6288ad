/**
 * Names in cells. Reading tidies a name, and a spreadsheet may run one as a formula. A name at risk
 * of either is written behind an apostrophe, with \uXXXX for what would not survive.
 */
import { fold } from "./words.ts";

/** Without stray or invisible spaces or a terminal's colours, and with accents composed. */
export function tidy(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/[\u200b\u2060\ufeff]|[^\P{Cc}\s]\[[\d;]{0,20}m/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize();
}

/** A whole number as pandas and NumPy write one from a column of floats. */
export const WHOLE_FLOAT = /^\d+\.0+$|^\d\.\d{18}e\+0\d$/;

/** What XML cannot hold, UTF-8 cannot encode, or a change of line ends would alter. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufffd-\uffff]/u;
/** A formula or a comment. Where semicolons part cells, a formula may start after one. */
const NOT_TEXT = /^([=+\-@#%＝＋－＠]|\/\/|$)|;[ "]*[=+\-@＝＋－＠]/;
const ESCAPED =
  /[\\\p{Cc}\p{Cs}\u200b\u2060\ufffd-\uffff]|[^\S ]| (?![^\s])|;(?=[ "]*[=+\-@＝＋－＠])/gu;

function atRisk(name: string): boolean {
  const bare = name.replace(/^'+/, "");
  return (
    NOT_TEXT.test(bare) ||
    UNWRITABLE.test(bare) ||
    WHOLE_FLOAT.test(bare) ||
    tidy(bare) !== bare ||
    (bare !== name && bare.includes("\\"))
  );
}

export function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** The name as a cell should hold it. */
export function guard(name: string): string {
  if (!atRisk(name)) return name;
  const escaped = name.replace(ESCAPED, escapeUnit);
  return `'${escaped === escaped.normalize() ? escaped : escaped.replace(/[^ -~]/g, escapeUnit)}`;
}

/** Undoes just what `guard` does, so that 's-Hertogenbosch keeps its apostrophe. */
export function unguard(cell: string): string {
  if (cell[0] !== "'") return cell;
  const name = cell
    .slice(1)
    .replace(/\\u([\da-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return guard(name) === cell ? name : cell;
}

/** For formats that neither tidy nor run names: guards only what they could not give back. */
export function guardUnwritable(name: string): string {
  return name === "" || UNWRITABLE.test(name) || unguard(name) !== name ? guard(name) : name;
}

/** The name in a cell. */
export function readName(cell: string | number): string {
  return unguard(tidy(String(cell)));
}

/** Equal for the spellings of a word in any letter case. Short names such as A and a stay apart. */
export function caseKey(name: string): string {
  return /\p{L}{3}/u.test(name) ? name.normalize("NFKC").toUpperCase() : name;
}

/** Equal for names that differ only in accents, punctuation or leading zeros. */
export const lookalikeKey = (name: string) =>
  /^\D*\p{L}{3}\D*$/u.test(name.slice(0, 80)) ? fold(name) : name.replace(/^0+(?=\d+$)/, "");
