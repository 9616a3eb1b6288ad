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

const HEADINGS = ["stage", "scenario", "probability", "edge", "u", "v"];
const JSON_FORMAT = /^\s*\{\s*"format":\s*"twostage-plan\//;

const textOf = (data: string | Uint8Array) =>
  (typeof data === "string" ? data : decode(data, new Notes()))
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n");

/** If the text starts with a plan's headings, in any order and letter case, what parts them. */
function delimiterOf(text: string) {
  const line = /^.*/.exec(text)![0].toLowerCase().replace(/[" ]/g, "");
  return ([",", ";", "\t"] as const).find((it) =>
    HEADINGS.every((name) => line.split(it).includes(name)),
  );
}

/** Whether a file that was opened is a plan from the page, and so no instance. */
export function isPlan(data: string | Uint8Array): boolean {
  const start = textOf(
    typeof data === "string" ? data.slice(0, 200) : new TextDecoder().decode(data.subarray(0, 200)),
  );
  return JSON_FORMAT.test(start) || delimiterOf(start) !== undefined;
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
    if (!headings) headings = names.map((name) => name.toLowerCase());
    else
      rows.push([`line ${line}`, Object.fromEntries(headings.map((key, at) => [key, names[at]]))]);
  });
  return { bookings: bookingsIn(rows) };
}

export function readPlan(data: string | Uint8Array): SavedPlan {
  const text = textOf(data);
  const delimiter = delimiterOf(text);
  if (delimiter) return readCsv(text, delimiter);
  if (!/^\s*[[{]/.test(text)) {
    refuse(
      "",
      `this is no plan: it is neither JSON nor a table whose first line has the headings ${HEADINGS.join(", ")}.`,
    );
  }
  const plan = parseJson(text);
  const { choices, first } = isFields(plan) ? plan : { choices: undefined, first: plan };
  if (Array.isArray(choices)) {
    return { bookings: bookingsIn(choices.map((row, at) => [`choices[${at}]`, row])) };
  }
  if (Array.isArray(first)) return { indices: first as number[] };
  return refuse("", 'this is no plan: it has no list "first", as solve --json prints one.');
}
