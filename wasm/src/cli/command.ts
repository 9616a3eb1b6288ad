/** A command's options, declared once for both its parser and its help. */
import { parseArgs } from "node:util";
import { TwoStageError } from "../error.ts";
import { delimited } from "../formats/sheet/split.ts";
import { meantAs, show } from "../formats/words.ts";
import { readNumber } from "../typed.ts";

/** By name: the placeholder of the option's value, or "" for a flag, and its line of help. */
export type OptionTable = Record<string, readonly [value: string, help: string]>;

export interface Command {
  summary: string;
  /** What follows the command's name, a line for each form. */
  usage: string[];
  options: OptionTable;
  /** Printed after the options. */
  notes: string;
  run(given: Arguments): Promise<void>;
}

export const EXIT = { failure: 1, badInput: 2, signal: 128 } as const;

const SHORT: Record<string, string> = { help: "h", out: "o", jobs: "j", algorithm: "a" };

/** Options for which an empty list means something. */
const MAY_BE_EMPTY = ["second", "ignore", "edges", "take", "avoid"];

const COMMON: OptionTable = {
  help: ["", "Show this help"],
  version: ["", "Show the version"],
};

export const usageError = (message: string) => new TwoStageError("usage", message);

export function suggestion(word: string, known: string[], prefix = ""): string {
  const meant = meantAs(word, known) ?? known.find((name) => word && name.startsWith(word));
  return meant ? ` Did you mean ${prefix}${meant}?` : "";
}

export class Arguments {
  readonly positionals: string[] = [];
  /** The options as they were typed. A flag's text is "". */
  readonly texts: Record<string, string | undefined> = {};

  constructor(args: string[], own: OptionTable) {
    const table = { ...own, ...COMMON };
    const options = Object.fromEntries(
      Object.entries(table).map(([name, [value]]) => [
        name,
        { type: value ? "string" : "boolean", ...(SHORT[name] && { short: SHORT[name] }) } as const,
      ]),
    );
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === "positional") this.positionals.push(token.value);
      if (token.kind !== "option") continue;
      const { name, rawName, value, inlineValue } = token;
      if (!Object.hasOwn(table, name)) {
        const hint = suggestion(name, Object.keys(table), "--");
        throw usageError(`There is no option ${rawName}.${hint}`);
      }
      const [placeholder] = table[name];
      const lacking = value === undefined || (value === "" && !MAY_BE_EMPTY.includes(name));
      if (placeholder && (lacking || (!inlineValue && value.startsWith("--")))) {
        throw usageError(`${rawName} needs a value: --${name} ${placeholder}.`);
      }
      if (!placeholder && value !== undefined) throw usageError(`${rawName} takes no value.`);
      if (this.has(name) && this.texts[name] !== (value ?? "")) {
        throw usageError(`--${name} is given twice, with different values.`);
      }
      this.texts[name] = value ?? "";
    }
  }

  has(name: string): boolean {
    return this.texts[name] !== undefined;
  }

  number(name: string): number | undefined {
    const text = this.texts[name];
    return text === undefined ? undefined : readNumber(text, `--${name}`);
  }

  /** A list parted by commas, in which a name that has one stands in quotes. */
  list(name: string): string[] | undefined {
    const text = this.texts[name];
    if (text === undefined) return undefined;
    const items: string[] = [];
    delimited(text, ",").each(({ cells }) => void items.push(...cells.map(String)));
    return items;
  }

  /** The positional arguments, of which the first `needed.length` must be there. */
  expect(needed: string[], most = needed.length): string[] {
    const { positionals } = this;
    if (positionals.length < needed.length) {
      throw usageError(`${needed[positionals.length]} is missing.`);
    }
    if (positionals.length > most) {
      throw usageError(`${show(positionals[most])} is one argument too many.`);
    }
    return positionals;
  }
}

/** Pairs in two aligned columns, with the second wrapped to a terminal's 80. */
export function columns(rows: (readonly [string, string])[], indent = ""): string {
  const width = indent.length + Math.max(...rows.map(([name]) => name.length)) + 2;
  const line = new RegExp(`\\S.{0,${79 - width}}(?= |$)|\\S+`, "g");
  const wrap = (text: string) => text.match(line)?.join(`\n${" ".repeat(width)}`) ?? "";
  return rows.map(([name, text]) => `${(indent + name).padEnd(width)}${wrap(text)}\n`).join("");
}

export function helpFor(name: string, { summary, usage, options, notes }: Command): string {
  const forms = usage.map((form) => `twostage ${name} ${form}`).join("\n       ");
  const rows = Object.entries({ ...options, ...COMMON }).map(([option, [value, help]]) => {
    const short = SHORT[option] ? `-${SHORT[option]}, ` : "    ";
    return [`${short}--${option} ${value}`.trimEnd(), help] as const;
  });
  return `${summary}.\n\nUsage: ${forms}\n\n${columns(rows, "  ")}\n${notes}\n`;
}
