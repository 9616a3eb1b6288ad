/** Matrices as Python, NumPy and JSON print them: [[4, 9], [7, 6]]. */
import type { Draft } from "../draft.ts";
import { option, type Notes } from "../notes.ts";
import { readTables } from "../table/index.ts";
import { findLayout } from "../table/layout.ts";
import { delimited } from "../table/split.ts";
import { readMatrices } from "./index.ts";

/** A line for each row and an empty one between matrices, or nothing if the text is anything else. */
export function bracketedRows(text: string): string | undefined {
  if (!/^\s*(\[\s*){2,3}[-+\d.inN]/i.test(text.slice(0, 1000))) return undefined;
  const plain = text.replace(/\b(null|None)\b/g, "-");
  if (
    /[^-+\d.e\s,[\]]/i.test(plain.replace(/inf(inity)?/gi, "")) ||
    !/\]\s*\]$/.test(plain.trimEnd().slice(-100))
  ) {
    return undefined;
  }
  return plain.replace(/[\s,[]+/g, " ").replace(/ ?\] ?/g, "\n");
}

export function readBracketed(rows: string, notes: Notes): Draft {
  const table = { ...delimited(rows, " "), place: (line: number) => `row ${line}` };
  const { layout, ends } = notes.asked;
  if (layout === "edges" || (ends && !layout)) {
    return readTables(() => [table], findLayout([table], ends), notes);
  }
  if (!layout) {
    notes.add(
      `The lists were read as a matrix. If each is an edge, set ${option("layout")} to "edges".`,
    );
  }
  return readMatrices([table], notes);
}
