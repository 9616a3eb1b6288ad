/** How a reader speaks: it refuses with a place and a cause, and notes what it assumes. */
import { TwoStageError } from "../error.ts";
import { count } from "./limits.ts";

export function sentence(place: string, cause: string): string {
  return place ? `${place}: ${cause}` : cause[0].toUpperCase() + cause.slice(1);
}

export function refuse(place: string, cause: string): never {
  throw new TwoStageError("invalid-file", sentence(place, cause));
}

/** Warnings. Of each kind the first is worded and the rest are counted, however long the file. */
export class Notes {
  private readonly kinds = new Map<string, { text: string; times: number }>();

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
