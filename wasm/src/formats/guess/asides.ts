/** Parts from a sheet what stands beside its matrices: notes, lists of names, small tables. */
import { meantAsWeight } from "../numbers.ts";
import { isSpaced } from "../sheet/rows.ts";
import { lineOf, type Line, type Sheet } from "./lines.ts";

/** A rectangle of cells with empty ones all round it. `top` and `bottom` index the sheet's lines. */
interface Island {
  top: number;
  bottom: number;
  left: number;
  right: number;
  weights: number;
}

/** A sheet of more islands is no spreadsheet that a person laid out. */
const MOST_ISLANDS = 300;

function runsIn({ cells }: Line, at: number): Island[] {
  const runs: Island[] = [];
  cells.forEach((cell, column) => {
    if (cell === "") return;
    if (runs.at(-1)?.right !== column - 1) {
      runs.push({ top: at, bottom: at, left: column, right: column, weights: 0 });
    }
    runs.at(-1)!.right = column;
    runs.at(-1)!.weights += Number(meantAsWeight(cell));
  });
  return runs;
}

/** Goes down the lines, and joins each run of cells to the islands above that it touches. */
function islandsIn(lines: Line[]): Island[] {
  const closed: Island[] = [];
  let open: Island[] = [];
  for (const [at, line] of lines.entries()) {
    if (line.gap) closed.push(...open.splice(0));
    const joined: Island[] = [];
    for (const next of [...open, ...runsIn(line, at)].sort((a, b) => a.left - b.left)) {
      const last = joined.at(-1);
      if (!last || next.left > last.right + 1) joined.push(next);
      else {
        last.top = Math.min(last.top, next.top);
        last.bottom = Math.max(last.bottom, next.bottom);
        last.right = Math.max(last.right, next.right);
        last.weights += next.weights;
      }
    }
    closed.push(...joined.filter(({ bottom }) => bottom < at));
    open = joined.filter(({ bottom }) => bottom === at);
    if (closed.length > MOST_ISLANDS) return [];
  }
  return [...closed, ...open];
}

const isMatrix = ({ top, bottom, left, right, weights }: Island) =>
  bottom > top && right > left && weights >= 4;

/** Matrices in step with each other, and a column of labels, are read side by side as they stand. */
function standsBeside(island: Island, other: Island): boolean {
  if (!isMatrix(other) || island.top > other.bottom || island.bottom < other.top) return false;
  const inStep = island.bottom === other.bottom;
  if (isMatrix(island) && (inStep || island.top === other.top)) return false;
  if (inStep && island.right < other.left && island.bottom > island.top) return false;
  return !isMatrix(island) || island.left > other.left;
}

/** The sheet without those islands, and then each of them as a sheet. */
export function partAsides(sheet: Sheet): Sheet[] {
  const gapped = ({ cells, start }: Line) => start > 1 || cells.includes("", start);
  if (isSpaced(sheet.table) || !sheet.lines.some(gapped)) return [sheet];
  const islands = islandsIn(sheet.lines);
  const asides = islands.filter((it) => islands.some((other) => standsBeside(it, other)));
  if (asides.length === 0) return [sheet];

  /** `blank` says which columns of a line to empty. A line that is left empty becomes a gap. */
  const keep = (from: number, to: number, blank: (at: number) => (column: number) => boolean) => {
    let gap = true;
    return sheet.lines.slice(from, to + 1).flatMap((line, at) => {
      const blanked = blank(from + at);
      const cells = line.cells.map((cell, column) => (blanked(column) ? "" : cell));
      while (cells.at(-1) === "") cells.pop();
      const kept = { ...lineOf(cells, line, gap || line.gap), comment: line.comment };
      gap = cells.length === 0;
      return gap ? [] : kept;
    });
  };
  const within = ({ left, right }: Island, column: number) => column >= left && column <= right;
  const lines = keep(0, sheet.lines.length, (at) => {
    const here = asides.filter(({ top, bottom }) => at >= top && at <= bottom);
    return (column) => here.some((it) => within(it, column));
  });
  const apart = (island: Island): Sheet => ({
    ...sheet,
    aside: true,
    lines: keep(island.top, island.bottom, () => (column) => !within(island, column)),
  });
  return [{ ...sheet, lines }, ...asides.map(apart)];
}
