/** A file's sheets as grids of text, of which any window comes quickly. */
import type { Area } from "../reading.ts";
import type { Row, Table } from "./split.ts";

export interface Window {
  /** Of the whole sheet, as far as it has anything in it. */
  height: number;
  width: number;
  /** By row, from the window's top left. Empty cells may be missing at the end of a row. */
  cells: string[][];
}

/** A window has at most this many rows and columns, and a cell this many characters. */
const MOST = { rows: 500, columns: 200, characters: 200 };

/** One row in this many is kept, as a place from which to go on. */
const STEP = 256;

export class Grid {
  private height = 0;
  private width = 0;
  private readonly marks: Row[] = [];

  constructor(private readonly table: Table) {
    let seen = 0;
    table.each((row) => {
      if (seen++ % STEP === 0) this.marks.push({ ...row, cells: [] });
      this.height = Math.max(this.height, row.row);
      this.width = Math.max(this.width, row.cells.length);
    });
  }

  window({ top, left, bottom, right }: Area): Window {
    const { height, width } = this;
    const last = Math.min(bottom + 1, top + MOST.rows, height);
    const cells = Array.from({ length: Math.max(0, last - top) }, (): string[] => []);
    const visit = ({ row, cells: all }: Row) => {
      if (row <= top || row > last) return row <= top;
      cells[row - 1 - top] = all
        .slice(left, Math.min(right + 1, left + MOST.columns))
        .map((cell) => String(cell).slice(0, MOST.characters));
      return true;
    };
    this.table.each(
      visit,
      this.marks.findLast(({ row }) => row <= top + 1),
    );
    return { height, width, cells };
  }
}
