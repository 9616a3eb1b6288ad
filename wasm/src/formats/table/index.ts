/** Carries out the reading of a table of edges. */
import type { Draft } from "../draft.ts";
import type { Notes } from "../notes.ts";
import { Body } from "./body.ts";
import type { TableReading } from "./frame.ts";
import { readLong } from "./long.ts";
import { readWide } from "./wide.ts";

export function readTable({ form, ...frame }: TableReading, notes: Notes): Draft {
  const read = (body: Body) => ("weight" in form ? readLong(body, form) : readWide(body, form));
  const forget = notes.checkpoint();
  const body = new Body(frame, notes, false);
  const draft = read(body);
  // The line that makes letter case count may come after the names that it is about.
  if (!body.directives.caseSensitive || !body.names.merged) return draft;
  forget();
  return read(new Body(frame, notes, true));
}
