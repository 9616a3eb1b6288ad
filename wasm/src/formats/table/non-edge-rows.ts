/** Rows among the edges that are something else. Whatever may be a damaged edge is not one of them. */
import { hasWord, keyOf, readHeading, WORDS } from "../headings.ts";
import { refuse } from "../notes.ts";
import { isMissing, isNumber, isUnavailable, meantAsNumber } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { headingCells } from "../sheet/rows.ts";
import type { Column } from "../stages.ts";
import type { Frame } from "./frame.ts";
import type { Row } from "../sheet/split.ts";

const spelling = (cells: Cell[]) => cells.map((it) => readHeading(it).text.toLowerCase()).join();

/** `used` are the columns of weights. */
export function nonEdgeKind(
  row: Row,
  { header, table, all, ends }: Frame,
  used: readonly Column[],
  place: () => string,
): "a header" | "a total" | "a remark" | undefined {
  const { cells } = row;
  const weights = used.length;
  const [u, v] = ends.map(({ index }) => `${cells[index] ?? ""}`);
  if (header && weights > 0 && keyOf(u) === ends[0].key && keyOf(v) === ends[1].key) {
    if (spelling(headingCells(row, table)) === spelling(header.cells)) return "a header";
    if (!cells.some(isNumber)) refuse(place(), "a second header, which differs from the first.");
  }
  const filled = cells.filter((cell) => cell !== "");
  const words = filled.filter((cell) => !meantAsNumber(cell));
  const spaced = table.delimiter === " ";
  const endless = u === "" || isMissing(v) || (spaced && cells.length < all.length);
  if (endless && words.length === 1 && hasWord(`${words[0]}`, WORDS.total)) return "a total";
  if (u === "" && v === "" && !used.some(({ index }) => isNumber(cells[index]))) return "a remark";
  if (filled.length === 1 && words.length === 1) {
    const parts = `${words[0]}`.split(/[\s,;|]+/, 1000);
    const parted = /[\t,;|]/.test(`${words[0]}`) || weights > 1;
    if (parted && parts.length >= weights + 2 && parts.slice(-weights).every(isNumber)) {
      refuse(place(), "the cells are not parted as in the other rows.");
    }
    return "a remark";
  }
  const prose = spaced && weights > 0 && words.length > 2 && words.length >= filled.length - 1;
  return prose && !isNumber(cells.at(-1)) && !isUnavailable(cells.at(-1)) ? "a remark" : undefined;
}
