import type { Draft } from "../draft.ts";
import { Notes, refuse } from "../notes.ts";
import { Body } from "./body.ts";
import { findLayout, splittings, type Layout } from "./layout.ts";
import { longColumns, readLong } from "./long.ts";
import { delimited, type Row, type Table } from "./split.ts";
import { readWide } from "./wide.ts";

export function refuseNoTable(): never {
  refuse(
    "",
    'no edges were found. A table needs a header such as "u,v,first,dry (0.4),wet (0.6)" and a ' +
      "row for each edge. JSON, .xlsx, GraphML, LGF and DIMACS are read too.",
  );
}

export function readTable(layout: Layout, notes: Notes, beside: readonly Row[] = []): Draft {
  // The line that makes letter case count may come after the names that it is about.
  for (const caseSensitive of [false, true]) {
    const body = new Body(layout, new Notes(), caseSensitive);
    const long = longColumns(body);
    const draft = long ? readLong(body, long) : readWide(body, beside);
    if (!caseSensitive && body.directives.caseSensitive && body.names.merged) continue;
    for (const note of body.notes.list()) notes.add(note);
    return draft;
  }
  return refuseNoTable();
}

/** A spreadsheet that took whole lines for cells keeps them so, and saves each in quotes. */
export function layoutInOneColumn(table: Table): Layout | undefined {
  const lines: string[] = [];
  let single = true;
  table.each(({ cells, line }) => {
    lines[line - 1] = `${cells[0]}`;
    single = cells.length === 1;
    return single;
  });
  return single ? findLayout(splittings(lines.join("\n"))) : undefined;
}

export function readDelimited(text: string, notes: Notes): Draft {
  const layout =
    findLayout(splittings(text)) ??
    (text[0] === '"' ? layoutInOneColumn(delimited(text, "\t")) : undefined);
  return layout ? readTable(layout, notes) : refuseNoTable();
}
