/** Cells by their addresses, as a spreadsheet has them: B3:F8. */
import { refuseAsked } from "../notes.ts";
import type { Area, Cell } from "../reading.ts";
import { fold, list, show } from "../words.ts";
import type { Table } from "./split.ts";

/** "C7" is in column 2. */
export function columnOf(reference: string): number {
  const letters = /^[A-Z]{0,3}/.exec(reference.toUpperCase())![0];
  return (
    Array.from(letters).reduce((index, letter) => 26 * index + letter.charCodeAt(0) - 64, 0) - 1
  );
}

export const lettersOf = (column: number): string =>
  (column < 26 ? "" : lettersOf(Math.floor(column / 26) - 1)) +
  String.fromCharCode(65 + (column % 26));

/** The area as the option `range` takes it, given the sheets' names. "B3:F" has no last row. */
export function rangeOf({ sheet, top, left, bottom, right }: Area, sheets: readonly string[]) {
  const name = /^\w*$/.test(sheets[sheet])
    ? sheets[sheet]
    : `'${sheets[sheet].replaceAll("'", "''")}'`;
  const end = `${right < Infinity ? lettersOf(right) : ""}${bottom < Infinity ? bottom + 1 : ""}`;
  return `${sheets.length > 1 ? `${name}!` : ""}${lettersOf(left)}${top + 1}:${end || "ZZZ"}`;
}

const CORNER = "\\$?([A-Z]{1,3})?\\$?([1-9]\\d{0,8})?";
const CELLS = new RegExp(`^${CORNER}(?::${CORNER})?$`, "i");

/** Reads "B3:F8", "Costs!B3:F8", whole columns or rows as "B:F" or "3:8", and a sheet's name. */
export function areaOf(range: string, sheets: readonly string[]): Area {
  const wrong = (cause: string) => refuseAsked("range", `${show(range)}: ${cause}`);
  const find = (quoted: string) => {
    const name = quoted.replace(/^'(.*)'$/s, (_, it: string) => it.replaceAll("''", "'"));
    const exact = sheets.indexOf(name);
    return exact >= 0 ? exact : sheets.findIndex((it) => it && fold(it) === fold(name));
  };
  const text = range.trim();
  const whole = { top: 0, left: 0, bottom: Infinity, right: Infinity };
  if (!text.includes(":") && find(text) >= 0) return { sheet: find(text), ...whole };
  const cut = text.lastIndexOf("!");
  const sheet = cut < 0 ? 0 : find(text.slice(0, cut));
  if (sheet < 0) {
    const known = list(sheets.filter(Boolean), { name: show, most: 10 });
    wrong(`there is no such sheet. The file has ${known || "no named sheets"}`);
  }
  const cells = text.slice(cut + 1).replaceAll(" ", "");
  const [, a, i, b = cells.includes(":") ? "" : a, j = cells.includes(":") ? "" : i] =
    CELLS.exec(cells) ?? [];
  if (!(a || i) || !(b || j) || !(cells.includes(":") || (a && i))) {
    wrong("expected cells such as B3:F8, or Costs!B3:F8");
  }
  const rows = [i ? Number(i) - 1 : 0, j ? Number(j) - 1 : Infinity];
  const columns = [a ? columnOf(a) : 0, b ? columnOf(b) : Infinity];
  const [top, bottom] = [Math.min(...rows), Math.max(...rows)];
  return { sheet, top, bottom, left: Math.min(...columns), right: Math.max(...columns) };
}

/** The area's cells as a table of their own. It holds nothing, so a vast area costs nothing. */
export function crop(table: Table, { top, left, bottom, right }: Area): Table {
  const cut = (cells: Cell[]) => {
    const kept = cells.slice(left, right + 1);
    while (kept.at(-1) === "") kept.pop();
    return kept;
  };
  return {
    ...table,
    left,
    last: bottom + 1,
    checkSize: undefined,
    each: (visit) =>
      table.each((row) => {
        if (row.row <= top || row.row > bottom + 1) return row.row <= top;
        const cells = cut(row.cells);
        return !cells.length || visit({ ...row, cells, merged: row.merged && cut(row.merged) });
      }),
  };
}

/** Rows as a spreadsheet numbers them and columns of the table, as an area of its sheet. */
export function areaIn(table: Table, rows: [number, number], columns: [number, number]): Area {
  const { sheet = 0, left = 0 } = table;
  const [top, bottom] = [rows[0] - 1, rows[1] - 1];
  return { sheet, top, bottom, left: left + columns[0], right: left + columns[1] };
}

/** What the options call a column by its letter. */
export const columnName = ({ left = 0 }: Table, index: number) =>
  `column ${lettersOf(left + index)}`;
