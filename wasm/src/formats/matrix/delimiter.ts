/** What parts the cells of a text that may hold matrices. */
import { isNumber, isUnavailable, type Cell } from "../numbers.ts";
import { isComment, splittings } from "../table/layout.ts";
import { delimited, type Table } from "../table/split.ts";

const SAMPLE = { rows: 60, cells: 50 };

/** Whether a cell is really several, as "4;9" or "Ada 4 9" is. */
function isUnsplit(cell: Cell, { delimiter }: Table): boolean {
  const text = `${cell}`.slice(0, 100);
  if (/\t|^[;|,]|[;|,]$/.test(text)) return true;
  if (delimiter === "  " && /\d [-\d]/.test(text)) return true;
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

export function matrixTable(text: string): Table {
  if (/^# @layout,matrix\n/.test(text)) return delimited(text, ",");
  const rank = ({ delimiter = " " }: Table) => PREFERRED.indexOf(delimiter);
  let best = { table: delimited(text, " "), share: 0 };
  for (const table of splittings(text).sort((a, b) => rank(a) - rank(b))) {
    const share = cleanShare(table);
    if (share > best.share) best = { table, share };
  }
  return best.table;
}
