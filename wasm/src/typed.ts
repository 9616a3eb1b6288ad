/** Settings as people type them, on a command line or in a form. `what` names one in messages. */
import { TwoStageError } from "./error.ts";
import { meantAs, show } from "./formats/words.ts";

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function refuseTyped(what: string, expected: string, found: unknown, hint = ""): never {
  const message = `${what} must be ${expected}, not ${show(found)}.${hint}`;
  throw new TwoStageError("invalid-option", message);
}

/** Unlike `Number`, it takes no empty text, hexadecimal or infinity. */
export function readNumber(text: string, what: string): number {
  const value = NUMBER.test(text.trim()) ? Number(text) : NaN;
  return Number.isFinite(value) ? value : refuseTyped(what, "a number", text);
}

export function readChoice<T extends string>(text: string, what: string, choices: readonly T[]): T {
  const choice = choices.find((it) => it === text.trim().toLowerCase());
  if (choice) return choice;
  const meant = meantAs(text, choices);
  const hint = meant ? ` Did you mean ${meant}?` : "";
  return refuseTyped(what, `one of ${choices.join(", ")}`, text, hint);
}
