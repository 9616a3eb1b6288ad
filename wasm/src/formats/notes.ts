/** How a reader speaks: it refuses with a place and a cause, and notes what it assumes. */
import { TwoStageError } from "../error.ts";
import type { ParseOptions, Sense } from "../types.ts";
import { count } from "./limits.ts";
import type { Cell, Inspection, Mark, Reading } from "./reading.ts";
import { fold, list, show } from "./words.ts";

export function sentence(place: string, cause: string): string {
  return place ? `${place}: ${cause}` : cause[0].toUpperCase() + cause.slice(1);
}

export function refuse(place: string, cause: string): never {
  throw new TwoStageError("invalid-file", sentence(place, cause));
}

/** How a message names an option. The command line rewrites these words as its flag. */
export const option = (name: keyof ParseOptions) => `the option "${name}"`;

export function refuseAsked(name: keyof ParseOptions, cause: string): never {
  throw new TwoStageError("invalid-option", `In ${option(name)}, ${cause}.`);
}

/** The options of `parse`, once they are checked. */
export type Asked = Omit<ParseOptions, "range"> & { range?: readonly string[] };

/** The kinds of warning about what may be a slip, but is none in a file that we wrote. */
const SLIPS = /^(slip |loop|parallel|alike|missing)/;

const looseName = (name: Cell) => fold(`${name}`) || `${name}`.trim();

/**
 * One reading of one file: what the caller asked for, and what the reader had to assume. Of each
 * kind of warning the first is worded and the rest are counted, however long the file.
 */
export class Notes {
  suggested: Inspection["suggested"];
  sheets: string[] = [];
  decimal?: Mark;
  /** Set as soon as the file's parts are known, whose roles are filled in later. */
  reading?: () => Reading;
  /** Set if the file says that twostage wrote it. */
  written = false;
  /** The first infinity of each sign, by the sense in which it would never be chosen. */
  infinities: Partial<Record<Sense, { place: string; cell: string }>> = {};
  private readonly kinds = new Map<string, { text: string; times: number; doubt?: boolean }>();
  private readonly skipped = new Map<string, Set<string>>();
  /** What the caller asked to ignore, and which of those the file has. */
  private readonly ignored: Set<string>;
  private readonly met = new Set<string>();

  constructor(readonly asked: Asked = {}) {
    this.ignored = new Set(asked.ignore?.map(looseName));
    this.decimal = asked.decimal;
  }

  /** Whether the caller asked to ignore what goes by any of these names. */
  ignores(...names: (Cell | undefined)[]): boolean {
    if (this.ignored.size === 0) return false;
    const keys = names.map((name = "") => looseName(name)).filter((it) => this.ignored.has(it));
    for (const key of keys) this.met.add(key);
    return keys.length > 0;
  }

  /** Whether the caller gave one of these names as that of the capacities, or the penalties. */
  asks(term: "capacity" | "penalty", ...names: Cell[]): boolean {
    const asked = this.asked[term];
    const found = asked !== undefined && names.some((it) => looseName(it) === looseName(asked));
    if (found) this.met.add(`the ${term}`);
    return found;
  }

  /** Refuses a name in the options that nothing in the file has. */
  checkNames(): void {
    const { ignore, capacity, penalty } = this.asked;
    const unmet = {
      ignore: ignore?.find((name) => !this.met.has(looseName(name))),
      capacity: this.met.has("the capacity") ? undefined : capacity,
      penalty: this.met.has("the penalty") ? undefined : penalty,
    };
    for (const name of ["ignore", "capacity", "penalty"] as const) {
      if (unmet[name] === undefined) continue;
      refuseAsked(name, `${show(unmet[name])}: nothing in the file has that name`);
    }
  }

  /** A warning about a reading that could as well be another. */
  doubt(text: string, kind = text): void {
    this.repeat(kind, () => text, Number(this.kinds.get(kind)?.text !== text));
    this.kinds.get(kind)!.doubt = true;
  }

  /** Says that rows, columns or matrices were left out. Those of one kind share a sentence. */
  skip(what: string, as: string): void {
    const all = this.skipped.get(as) ?? new Set();
    this.skipped.set(as, all.add(what));
    const names = list([...all].slice(0, 50), { most: 8 });
    this.kinds.set(`skipped ${as}`, {
      text: `The ${names} ${all.size > 1 ? "were" : "was"} skipped as ${as}.`,
      times: 1,
    });
  }

  /** Returns a function that forgets the warnings that were added since. */
  checkpoint(): () => void {
    const known = new Set(this.kinds.keys());
    return () => this.kinds.forEach((_, kind) => known.has(kind) || this.kinds.delete(kind));
  }

  add(text: string): void {
    this.kinds.set(text, { text, times: 1 });
  }

  repeat(kind: string, word: () => string, times = 1): void {
    const known = this.kinds.get(kind);
    if (known) known.times += times;
    else this.kinds.set(kind, { text: word(), times });
  }

  list(only?: "doubts"): string[] {
    return [...this.kinds]
      .filter(([kind, { doubt }]) => (!only || doubt) && !(this.written && SLIPS.test(kind)))
      .map(([, { text, times }]) =>
        times > 1 ? `${text} (${count(times - 1)} more like this.)` : text,
      );
  }
}

export function noteSidesApart(notes: Notes, one: string, other: string): void {
  notes.add(`Both sides use the same names, so ${show(one)} and ${show(other)} were kept apart.`);
}
