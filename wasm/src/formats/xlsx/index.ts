import type { Draft } from "../draft.ts";
import { matrixTable } from "../matrix/delimiter.ts";
import type { Notes } from "../notes.ts";
import { linesInOneColumn, readTables } from "../table/index.ts";
import { findLayout, splittings } from "../table/layout.ts";
import type { Table } from "../table/split.ts";
import { show } from "../words.ts";
import { Workbook, type Sheet } from "./workbook.ts";

/** The sheet, with its cells parted if each holds a whole line. */
function asMatrices(sheet: Sheet): Table {
  const lines = linesInOneColumn(sheet);
  return lines === undefined
    ? sheet
    : { ...matrixTable(lines), name: sheet.name, place: sheet.place };
}

/** Matrices are on all sheets. Edges are on the first whose header names the ends, else on any. */
export function readXlsx(bytes: Uint8Array, notes: Notes): Draft {
  const { ends } = notes.asked;
  const workbook = new Workbook(bytes, notes);
  const sheets = workbook.sheets
    .map((it) => workbook.read(it))
    .filter(({ rows }) => rows.length > 0);
  const layouts = sheets.map(
    (sheet) =>
      findLayout([sheet], ends) ?? findLayout(splittings(linesInOneColumn(sheet) ?? ""), ends),
  );
  const layout = layouts.find((it) => it?.ends && it.body.length > 0) ?? layouts.find(Boolean);
  const sheet = sheets[layouts.indexOf(layout)];
  const noteHidden = (read: Sheet[]) => {
    if (read.some(({ hides }) => hides)) {
      notes.add("The sheet has hidden rows or columns. They were read too.");
    }
  };

  let read = sheets;
  const draft = readTables(
    () => sheets.map(asMatrices),
    layout,
    notes,
    () => {
      read = [sheet];
      if (sheets.length > 1) {
        notes.add(`The edges were read from the sheet ${show(sheet.name)} alone.`);
      }
      return sheets.flatMap((other, at) =>
        layouts[at]?.ends || other === sheet ? [] : other.rows,
      );
    },
  );
  noteHidden(read);
  return draft;
}
