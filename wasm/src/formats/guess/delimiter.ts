/** What parts the cells of a text that may hold matrices. */
import { isNumber, isUnavailable } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { isComment } from "../sheet/rows.ts";
import type { Table } from "../sheet/split.ts";

const SAMPLE = { rows: 60, cells: 50 };

/** Whether a cell is really several, as "4;9" or "Ada 4 9" is. */
function isUnsplit(cell: Cell, { delimiter }: Table): boolean {
  const text = `${cell}`.slice(0, 100);
  if (/\t|[;|] *[-\d]+[;|]|[;|]\d+$|^[;|,]|[;|,]$/.test(text)) return true;
  if (delimiter === "  " && /\d [-\d]|\] \[,/.test(text)) return true;
  return /\d\s*[;|, ]\s*[-\d]/.test(text) && !isNumber(cell);
}

/** The share of the rows with numbers that this splitting parts cleanly. */
function cleanShare(table: Table): number {
  let [rows, clean, unclean] = [0, 0, 0];
  table.each((row) => {
    if (isComment(row)) return true;
    const cells = row.cells.slice(0, SAMPLE.cells);
    if (cells.some((cell) => isUnsplit(cell, table))) unclean++;
    else if (cells.slice(1).some((cell) => isNumber(cell) || isUnavailable(cell))) clean++;
    return ++rows < SAMPLE.rows;
  });
  return clean === 0 ? 0 : clean / (clean + unclean);
}

/** Two spaces are tried before one, since they keep a name such as "Van 1" whole. */
const PREFERRED = ["\t", ";", "|", ",", "  ", " "];

/** The splitting that parts the numbers most cleanly. */
export function matrixTable(splittings: readonly Table[]): Table {
  if (splittings.length === 1) return splittings[0];
  const rank = ({ delimiter = " " }: Table) => PREFERRED.indexOf(delimiter);
  const ranked = splittings.toSorted((a, b) => rank(a) - rank(b));
  let best = { table: ranked.at(-1)!, share: 0 };
  for (const table of ranked) {
    const share = cleanShare(table);
    if (share > best.share) best = { table, share };
  }
  return best.table;
}
