/** What a row is by its looks alone, and where it stands. */
import type { Cell } from "../reading.ts";
import type { Row, Table } from "./split.ts";

export const placeIn = (table: Table, line: number) => table.place?.(line) ?? `line ${line}`;

/** Whether blanks part the cells, so that none can be empty. */
export const isSpaced = ({ delimiter }: Table) => delimiter?.[0] === " ";

export const filledOf = (cells: readonly Cell[]) => cells.filter((cell) => cell !== "");

export function isComment({ cells, quoted }: Row): boolean {
  return typeof cells[0] === "string" && (quoted ? /^# @/ : /^(#|%|\/\/)/).test(cells[0]);
}

/** A line drawn under a header, as in Markdown. */
export function isRule({ cells }: Row): boolean {
  const drawn = (cell: Cell) => typeof cell === "string" && /^[-=:+| ]*$/.test(cell);
  return cells.every(drawn) && /---|===/.test(cells.join(""));
}

/** Where blanks or commas part the cells, "dry: 0.4" and "dry (0,4)" are still one heading each. */
export function headingCells({ cells }: Row, { delimiter }: Table): Cell[] {
  if (delimiter !== " " && delimiter !== ",") return cells;
  const joined: string[] = [];
  for (const cell of cells.map(String)) {
    const last = joined.at(-1)?.slice(-40) ?? "";
    const continues =
      delimiter === ","
        ? /[([]\d+$/.test(last) && /^\d+ ?%?[)\]]$/.test(cell)
        : last && (/^([(:=]|\[(?!,))/.test(cell) || /[:=]$|[([][^)\]]*$/.test(last));
    joined.push(continues ? `${joined.pop()}${delimiter}${cell}` : cell);
  }
  return joined;
}
