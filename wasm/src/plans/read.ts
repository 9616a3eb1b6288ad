/** The first stage in a saved plan: the page's JSON or CSV, what `solve --json` prints, or a list. */
import { isFields, type Fields } from "../formats/check.ts";
import { decode } from "../formats/decode.ts";
import { parseJson } from "../formats/json/syntax.ts";
import { readName } from "../formats/names.ts";
import { Notes, refuse } from "../formats/notes.ts";
import { delimited } from "../formats/sheet/split.ts";

/** A first-stage edge as a plan names it. */
export interface Booking {
  u: string;
  v: string;
  u_label?: string;
  v_label?: string;
  /** Its index and its weight now, in the instance that the plan was made for. */
  edge?: number;
  weight?: number | null;
}

/** A plan that names no edge has only their indices. */
export type SavedPlan = { bookings: Booking[] } | { indices: number[] };

/** The start of a plan's CSV, also once a spreadsheet has saved it again. */
const CSV_HEADINGS = /^"?stage"?([,;\t])"?scenario"?\1"?probability"?\1"?edge"?\1/;
const JSON_FORMAT = /^\s*\{\s*"format":\s*"twostage-plan\//;

const textOf = (data: string | Uint8Array) =>
  typeof data === "string" ? data.replace(/^\uFEFF/, "") : decode(data, new Notes());

/** Whether a file that was opened is a plan from the page, and so no instance. */
export function isPlan(data: string | Uint8Array): boolean {
  const start = typeof data === "string" ? data : new TextDecoder().decode(data.subarray(0, 200));
  return [CSV_HEADINGS, JSON_FORMAT].some((pattern) => pattern.test(textOf(start)));
}

function bookingsIn(rows: [place: string, row: unknown][]): Booking[] {
  return rows.flatMap(([place, row]) => {
    if (!isFields(row) || (row.stage !== "first" && row.stage !== "second")) {
      return refuse(place, 'the stage must be "first" or "second".');
    }
    if (row.stage === "second") return [];
    const [u, v, u_label, v_label] = ["u", "v", "u_label", "v_label"].map((key) =>
      typeof row[key] === "string" || typeof row[key] === "number" ? String(row[key]) : undefined,
    );
    if (u === undefined || v === undefined) return refuse(place, 'an edge needs "u" and "v".');
    return { u, v, u_label, v_label, edge: Number(row.edge), weight: Number(row.weight) };
  });
}

function readCsv(text: string, delimiter: "," | ";" | "\t"): SavedPlan {
  let headings: string[] | undefined;
  const rows: [string, Fields][] = [];
  delimited(text, delimiter).each(({ cells, line }) => {
    const names = cells.map(readName);
    if (!headings) headings = names;
    else
      rows.push([`line ${line}`, Object.fromEntries(headings.map((key, at) => [key, names[at]]))]);
  });
  return { bookings: bookingsIn(rows) };
}

export function readPlan(data: string | Uint8Array): SavedPlan {
  const text = textOf(data);
  const delimiter = CSV_HEADINGS.exec(text)?.[1];
  if (delimiter) return readCsv(text, delimiter as "," | ";" | "\t");
  const plan = parseJson(text);
  const { choices, first } = isFields(plan) ? plan : { choices: undefined, first: plan };
  if (Array.isArray(choices)) {
    return { bookings: bookingsIn(choices.map((row, at) => [`choices[${at}]`, row])) };
  }
  if (Array.isArray(first)) return { indices: first as number[] };
  return refuse("", 'this is no plan: it has no list "first", as solve --json prints one.');
}
