import type { Draft } from "../draft.ts";
import type { Notes } from "../notes.ts";
import { layoutInOneColumn, readTable, refuseNoTable } from "../table/index.ts";
import { findLayout } from "../table/layout.ts";
import { show } from "../words.ts";
import { Workbook } from "./workbook.ts";

/** Reads the first sheet whose header names the ends, else the first that holds a table. */
export function readXlsx(bytes: Uint8Array, notes: Notes): Draft {
  const workbook = new Workbook(bytes, notes);
  const sheets = workbook.sheets
    .map((it) => workbook.read(it))
    .filter(({ rows }) => rows.length > 0);
  const layouts = sheets.map((sheet) => findLayout([sheet]) ?? layoutInOneColumn(sheet));
  const layout =
    layouts.find((it) => it?.ends && it.body.length > 0) ??
    layouts.find(Boolean) ??
    refuseNoTable();
  const sheet = sheets[layouts.indexOf(layout)];
  if (sheets.length > 1) notes.add(`The edges were read from the sheet ${show(sheet.name)} alone.`);
  if (sheet.hides) notes.add("The sheet has hidden rows or columns. They were read too.");
  const beside = sheets.flatMap((other, at) =>
    layouts[at]?.ends || other === sheet ? [] : other.rows,
  );
  return readTable(layout, notes, beside);
}
