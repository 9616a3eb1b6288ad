/** A vertex's terms, which are its capacity and its penalty, as cells hold them. */
import type { Vertex } from "../types.ts";
import { LIMITS } from "./limits.ts";
import { isUnavailable, looseNumber } from "./numbers.ts";
import type { Cell } from "./reading.ts";

export const TERMS = ["capacity", "penalty"] as const;
export type Term = (typeof TERMS)[number];

/** What a sheet says of the vertices, by their ids. */
export interface Given {
  term: Term;
  /** Such as `column "Capacity"`. */
  source: string;
  /** One cell, or one for each scenario. */
  cells: Map<string, Cell | Cell[]>;
}

/** The items of "[2, 4]" or "2 4", which is how a format without lists holds one. */
export function listIn(value: Cell | Cell[]): Cell[] {
  if (Array.isArray(value)) return value;
  const text = `${value}`.trim().replace(/^[[(]|[\])]$/g, "");
  const delimiter = [";", ","].find((it) => text.includes(it)) ?? /\s+/;
  const items = text.trim().split(delimiter, LIMITS.scenarios + 2);
  return items.map((item) => item.trim().replace(/^(['"])(.*)\1$/, "$2"));
}

/** A number, or null for a dash. Anything else stays, for the instance's check to name. */
function valueIn(cell: Cell): unknown {
  const text = `${cell}`.trim();
  if (isUnavailable(text) || /^(null|None)$/.test(text)) return null;
  // No capacity has three decimals, and hardly a penalty.
  const value = looseNumber(text.replace(/^(\p{Sc}?[1-9]\d{0,2}),(\d{3})$/u, "$1$2"));
  return Number.isNaN(value) ? text : value;
}

export function setTerm(vertex: Vertex, term: Term, cell: Cell | Cell[]): void {
  if (cell === "") return;
  const listed = Array.isArray(cell) || `${cell}`.trim()[0] === "[";
  const value = listed ? listIn(cell).map(valueIn) : valueIn(cell);
  Object.assign(vertex, { [term]: value ?? (term === "capacity" ? cell : null) });
}

/** As `setTerm` reads it: 5, - or [5 - 0]. */
export function penaltyCell(penalty: Vertex["penalty"]): Cell | undefined {
  if (Array.isArray(penalty)) return `[${penalty.map((it) => it ?? "-").join(" ")}]`;
  return penalty === null ? "-" : penalty;
}
