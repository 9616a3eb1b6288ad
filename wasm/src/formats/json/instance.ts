/** twostage/1, also as it is typed by hand or written by R's jsonlite. */
import { checkShape, isFields, KEYS, type Fields, type Locate } from "../check.ts";
import { problemIn, senseIn, type Draft } from "../draft.ts";
import type { Notes } from "../notes.ts";
import { looseNumber } from "../numbers.ts";
import { fold, list, meantAs, show } from "../words.ts";

const NUMERIC = new Set(["first", "probability", "x", "y"]);
const LISTS = new Set(["penalty", "scenarios", "vertices", "edges", "second"]);

/** A number in quotes, unless it could be read in two ways. */
function unquoted(value: unknown): unknown {
  if (typeof value !== "string" || /[1-9]\d{0,2},\d{3}\s*$/.test(value)) return value;
  const number = looseNumber(value.trim());
  return Number.isNaN(number) ? value : number;
}

/** Mends, in place, what has only one reading, and gathers the keys that mean nothing. */
function mend(fields: Fields, known: readonly string[], unknown: Set<string>): void {
  for (const written in fields) {
    let key = written;
    if (!known.includes(key)) {
      key = fold(written);
      if (!known.includes(key) || key in fields) {
        if (unknown.size < 100 && written !== "$schema") unknown.add(written);
        continue;
      }
      fields[key] = fields[written];
      delete fields[written];
    }
    let value = fields[key];
    if (Array.isArray(value) && value.length === 1 && !LISTS.has(key)) value = value[0];
    if (NUMERIC.has(key)) value = unquoted(value);
    else if (key === "second" && typeof value === "number") value = [value];
    else if (key === "second" && Array.isArray(value)) {
      for (let s = 0; s < value.length; s++)
        if (typeof value[s] === "string") value[s] = unquoted(value[s]);
    }
    fields[key] = value;
  }
}

export function readInstance(value: Fields, locate: Locate, notes: Notes): Draft {
  const unknown = new Set<string>();
  mend(value, KEYS.instance, unknown);
  for (const key of ["scenarios", "vertices", "edges"] as const) {
    const items = value[key];
    if (Array.isArray(items))
      for (const item of items) if (isFields(item)) mend(item, KEYS[key], unknown);
  }
  const { format, problem, sense, scenarios } = value;
  if (typeof format === "string") value.format = format.trim().toLowerCase();
  if (typeof sense === "string") value.sense = senseIn(sense) ?? sense;
  // The caller's choice of problem comes later, and is checked against the sense then.
  value.problem =
    typeof problem === "string" ? (problemIn(problem) ?? problem) : (problem ?? "spanning-tree");
  const unweighed =
    Array.isArray(scenarios) &&
    scenarios.every((it) => isFields(it) && it.probability === undefined) &&
    ![...unknown].some((key) => /^p/i.test(key) || meantAs(key, KEYS.scenarios));
  if (unweighed) for (const scenario of scenarios) scenario.probability = 0;

  const instance = checkShape(value, locate);
  if (unknown.size > 0) notes.add(`Unknown keys were ignored: ${list([...unknown].map(show))}.`);
  return {
    ...instance,
    problem: problem == null ? undefined : instance.problem,
    scenarios: unweighed ? instance.scenarios.map(({ name }) => ({ name })) : instance.scenarios,
    placeOfEdge: (index) => `edges[${index}]`,
    placeOfProbabilities: "scenarios",
    native: true,
  };
}
