/** How a reader speaks: it refuses with a place and a cause, and notes what it assumes. */
import { TwoStageError } from "../error.ts";
import type { ParseOptions, Sense } from "../types.ts";
import { count } from "./limits.ts";
import type { Outline, Reading } from "./outline.ts";
import { show } from "./words.ts";

export function sentence(place: string, cause: string): string {
  return place ? `${place}: ${cause}` : cause[0].toUpperCase() + cause.slice(1);
}

export function refuse(place: string, cause: string): never {
  throw new TwoStageError("invalid-file", sentence(place, cause));
}

/** How a message names an option. The command line rewrites these words as its flag. */
export const option = (name: keyof ParseOptions) => `the option "${name}"`;

/**
 * One reading of one file: what the caller asked for, and what the reader had to assume. Of each
 * kind of warning the first is worded and the rest are counted, however long the file.
 */
export class Notes {
  guessed = false;
  suggested: Reading["suggested"];
  /** Set by a reader as soon as it knows the file's parts, whose roles it fills in later. */
  outline?: () => Outline;
  /** The first infinity of each sign, by the sense in which it would never be chosen. */
  infinities: Partial<Record<Sense, { place: string; cell: string }>> = {};
  private readonly kinds = new Map<string, { text: string; times: number }>();

  constructor(readonly asked: ParseOptions = {}) {}

  /** A warning about a reading that could as well be another. */
  guess(text: string): void {
    this.guessed = true;
    this.add(text);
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

  list(): string[] {
    return Array.from(this.kinds.values(), ({ text, times }) =>
      times > 1 ? `${text} (${count(times - 1)} more like this.)` : text,
    );
  }
}

export function noteSidesApart(notes: Notes, one: string, other: string): void {
  notes.add(`Both sides use the same names, so ${show(one)} and ${show(other)} were kept apart.`);
}
