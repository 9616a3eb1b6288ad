/** CSV that a spreadsheet opens safely: text never becomes a formula. */
import { guard } from "../names.ts";

/** Pass numbers as numbers, or a negative one is guarded like a name. Nothing is an empty cell. */
export type CsvCell = string | number | boolean | null | undefined;

export function quote(text: string): string {
  return /[",;|]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line, with its end. No cell ever holds a line break. */
export function csvRow(cells: readonly CsvCell[]): string {
  const texts = cells.map((cell) => (cell && typeof cell === "string" ? quote(guard(cell)) : cell));
  return `${texts.join(",")}\n`;
}

export function csvText(rows: readonly (readonly CsvCell[])[]): string {
  return rows.map(csvRow).join("");
}
