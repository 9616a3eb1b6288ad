/** The one way that a call reads its options: each by its type, and none misspelt. */
import { TwoStageError } from "./error.ts";
import { isFields, type Fields } from "./formats/check.ts";
import { meantAs, show } from "./formats/words.ts";

const LARGEST_INT = 2 ** 31 - 1;

export function refuseOption(name: string, expected: string, found: unknown): never {
  const cause = found === undefined ? "but it is missing" : `not ${show(found)}`;
  throw new TwoStageError("invalid-option", `${name} must be ${expected}, ${cause}.`);
}

/** Reads an options object. An option that is null or undefined is not given. */
export class Options {
  private readonly fields: Fields;
  private readonly known: string[] = [];

  private readonly prefix: string;

  /** `parent` names the option whose value this is, if any. */
  constructor(value: unknown, parent?: string) {
    const fields = value ?? {};
    this.prefix = parent ? `${parent}.` : "";
    this.fields = isFields(fields)
      ? fields
      : refuseOption(parent ?? "The options", "an object", value);
  }

  get(name: string): unknown {
    this.known.push(name);
    return this.fields[name] ?? undefined;
  }

  number(name: string): number | undefined {
    const value = this.get(name);
    return value === undefined || typeof value === "number"
      ? value
      : refuseOption(this.prefix + name, "a number", value);
  }

  /** A whole number that fits the engine's `int`. */
  count(name: string): number | undefined {
    const value = this.number(name);
    if (value === undefined) return undefined;
    if (value > LARGEST_INT) {
      throw new TwoStageError("too-large", `${name} is ${value}, far beyond the limits.`);
    }
    return Number.isInteger(value) && value >= 0
      ? value
      : refuseOption(this.prefix + name, "a whole number", value);
  }

  text(name: string): string | undefined {
    const value = this.get(name);
    return value === undefined || typeof value === "string"
      ? value
      : refuseOption(this.prefix + name, "text", value);
  }

  seed(): number {
    const seed = this.number("seed") ?? 1;
    return Number.isSafeInteger(seed)
      ? seed
      : refuseOption("seed", "a whole number below 2^53", seed);
  }

  flag(name: string): boolean {
    const value = this.get(name) ?? false;
    return typeof value === "boolean"
      ? value
      : refuseOption(this.prefix + name, "true or false", value);
  }

  /** The index of the option among its choices. */
  choice(name: string, choices: readonly string[], fallback?: "required"): number | undefined {
    const value = this.get(name);
    if (value === undefined && !fallback) return undefined;
    const index = choices.indexOf(value as string);
    return index >= 0
      ? index
      : refuseOption(this.prefix + name, `one of ${choices.join(", ")}`, value);
  }

  /** The option itself, if it is one of the choices. */
  oneOf<T extends string>(name: string, choices: readonly T[]): T | undefined {
    const index = this.choice(name, choices);
    return index === undefined ? undefined : choices[index];
  }

  /** Reads an option that is an object of options, all of which must be known. */
  group<T>(name: string, read: (options: Options) => T): T | undefined {
    const value = this.get(name);
    if (value === undefined) return undefined;
    const options = new Options(value, name);
    const settings = read(options);
    options.refuseOthers("all");
    return settings;
  }

  /** Refuses the options that nothing has asked for: all of them, or those that look misspelt. */
  refuseOthers(which: "all" | "misspelt"): void {
    for (const name of Object.keys(this.fields)) {
      if (this.known.includes(name) || this.fields[name] == null) continue;
      const meant = meantAs(name, this.known);
      if (!meant && which === "misspelt") continue;
      const help = meant ? `did you mean "${meant}"?` : `there are ${this.known.join(", ")}.`;
      throw new TwoStageError(
        "invalid-option",
        `There is no option ${show(this.prefix + name)}; ${help}`,
      );
    }
  }
}

/** Reads the options of a call that lets unrelated keys pass. */
export function readOptions<T>(value: unknown, read: (options: Options) => T): T {
  const options = new Options(value);
  const settings = read(options);
  options.refuseOthers("misspelt");
  return settings;
}
