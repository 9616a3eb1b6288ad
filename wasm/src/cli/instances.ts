/** Instances in and out, with the options that every command has for them. */
import { basename, extname } from "node:path";
import { LIMITS } from "../formats/limits.ts";
import { LAYOUTS, MARKS } from "../formats/reading.ts";
import { choices } from "../formats/words.ts";
import { FORMATS, isProgram } from "../formats/write/index.ts";
import { OBJSENSE_ADVICE } from "../formats/write/mps.ts";
import type { Instance, ParseOptions, Risk, Solver } from "../index.ts";
import { SENSES } from "../packed.ts";
import { PROBLEM_IDS, PROBLEMS } from "../problems.ts";
import { readChoice, readNumber, refuseTyped } from "../typed.ts";
import { usageError, type Arguments, type OptionTable } from "./command.ts";
import { readBytes, readingFrom, writeOutput } from "./files.ts";
import { printable, tell } from "./terminal.ts";
import type { Summary } from "./threads.ts";

export const FILE = "FILE (or - for standard input)";

export const CHOOSING: OptionTable = {
  problem: ["P", choices(PROBLEM_IDS)],
  sense: ["S", "max or min. A plain matching is always maximised"],
};

export const READING: OptionTable = {
  problem: ["P", `${choices(PROBLEM_IDS)} (default: the file's own, else matching)`],
  sense: ["S", "max or min (default: the file's own, else max). A minimum matching is a full one"],
  range: ["CELLS", "Read only these, such as B3:F8 or Costs!B3:F8. A list is several matrices"],
  header: ["yes|no", "Whether the first row holds headings"],
  decimal: ["MARK", "The decimal mark: . or ,"],
  layout: ["L", "edges or matrix: how a table is arranged"],
  ends: ["A,B", "The columns that name the ends, by heading or by position from 1"],
  first: ["A", "The column, attribute or matrix of the first stage"],
  second: ["LIST", 'Those of the scenarios; "" for none. All others are ignored'],
  ignore: ["LIST", 'Rows, columns or matrices to leave out: labels, "row 7" or "column E"'],
  scenario: ["A", "The column that names a row's stage. A pair with no row there is unavailable"],
  probability: ["A", "The column that gives that stage's probability"],
  capacity: ["A", "The column, margin or vertex attribute that holds the capacities"],
  penalty: ["A", "The one that holds the penalties"],
  probabilities: ["LIST", "One for each scenario, in place of the file's own"],
};

export const RISK: OptionTable = {
  tail: ["T", "Plan for the worst share T of the outcomes: from 0, the worst alone, to 1"],
  "risk-weight": [
    "W",
    "How much that tail counts beside the expectation, from 0 to 1 (default: 1)",
  ],
};

export const PINNING: OptionTable = {
  take: ["LIST", "Edges, counted from 0, that must be chosen now"],
  avoid: ["LIST", "Edges that must not be chosen now. They may be chosen later"],
};

export const WRITING: OptionTable = {
  out: ["FILE", "Write there and not to standard output"],
  format: ["F", `${FORMATS.join(", ")} (default: by the output's extension, else json)`],
  json: ["", "The same as --format json"],
};

export function chosen<T extends string>(given: Arguments, name: string, choices: readonly T[]) {
  const text = given.texts[name];
  return text === undefined ? undefined : readChoice(text, `--${name}`, choices);
}

export const problemOptions = (given: Arguments) => ({
  problem: chosen(given, "problem", PROBLEM_IDS),
  sense: chosen(given, "sense", SENSES),
});

export function readingOptions(given: Arguments): ParseOptions {
  const ends = given.list("ends");
  if (ends && ends.length !== 2) throw usageError("--ends takes two columns, such as from,to.");
  const header = chosen(given, "header", ["yes", "no", "true", "false"]);
  return {
    ...problemOptions(given),
    range: given.list("range"),
    header: header && (header === "yes" || header === "true"),
    decimal: chosen(given, "decimal", MARKS),
    layout: chosen(given, "layout", LAYOUTS),
    ends: ends as ParseOptions["ends"],
    first: given.texts.first,
    second: given.list("second"),
    ignore: given.list("ignore"),
    scenario: given.texts.scenario,
    probability: given.texts.probability,
    capacity: given.texts.capacity,
    penalty: given.texts.penalty,
    probabilities: given.list("probabilities")?.map((it) => readNumber(it, "--probabilities")),
  };
}

export const edgeList = (given: Arguments, name: string) =>
  given.list(name)?.map((it) => readNumber(it, `Each of --${name}`));

export const pinOptions = (given: Arguments) => ({
  take: edgeList(given, "take"),
  avoid: edgeList(given, "avoid"),
});

export function riskOption(given: Arguments): Risk | undefined {
  const [tail, weight] = ["tail", "risk-weight"].map((name) => {
    const value = given.number(name);
    const fits = value === undefined || (value >= 0 && value <= 1);
    return fits ? value : refuseTyped(`--${name}`, "from 0 to 1", value);
  });
  if (tail === undefined && weight) throw usageError("--risk-weight needs --tail.");
  return tail === undefined ? undefined : { tail, weight };
}

/** Hands a file to `parse`, here or in a thread, and prints the reader's warnings. */
export async function readWith<T extends { warnings: string[] }>(
  parse: (bytes: Uint8Array, options: ParseOptions) => T | Promise<T>,
  path: string,
  options: ParseOptions = {},
  flags?: Record<string, string>,
): Promise<T> {
  const bytes = await readBytes(path, LIMITS.bytes);
  const name = path === "-" ? undefined : basename(path);
  return readingFrom(path, () => parse(bytes, { ...options, name }), flags);
}

/** Standard output is the instance's, and a script that reads a clean file hears nothing. */
export async function readInstance(solver: Solver, path: string, options?: ParseOptions) {
  const read = await readWith(solver.internal.parseTelling, path, options);
  if (read.understood && (process.stderr.isTTY || read.warnings.length > 0)) {
    tell(`Read as ${read.understood}.`);
  }
  return read.instance;
}

/** Checks the options now, before any work, and returns the function that writes. */
export function instanceWriter(given: Arguments, path = given.texts.out) {
  const asked = chosen(given, "format", FORMATS) ?? (given.has("json") ? "json" : undefined);
  if (given.has("json") && asked !== "json") throw usageError("--json contradicts --format.");
  const extension = extname(path ?? "").toLowerCase();
  const format = asked ?? (extension ? FORMATS.find((it) => `.${it}` === extension) : "json");
  if (!format) {
    throw usageError(`Cannot write ${extension} files. Give --format: ${FORMATS.join(", ")}.`);
  }
  const risk = riskOption(given);
  const pins = pinOptions(given);
  const stray = ["tail", "take", "avoid"].find((name) => given.has(name));
  if (stray && !isProgram(format))
    throw usageError(`--${stray} goes into lp and mps, not into ${format}.`);
  return (solver: Solver, instance: Instance) => {
    writeOutput(path, solver.serialize(instance, format, { risk, ...pins }));
    if (format === "mps" && instance.sense !== "min")
      tell(`warning: ${OBJSENSE_ADVICE.join(". ")}`);
  };
}

/** Such as "Three towns: maximum matching, 2 edges, 2 scenarios", and how a sheet was read. */
export function describe(summary: Summary): string {
  const { name, problem, sense, edgeCount, scenarios, understood } = summary;
  const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  const kind = `${sense === "min" ? "minimum" : "maximum"} ${PROBLEMS[problem].noun}`;
  const sizes = `${counted(edgeCount, "edge")}, ${counted(scenarios.length, "scenario")}`;
  const read = understood ? `\n${printable(`Read as ${understood}`)}` : "";
  return printable(`${name ? `${name}: ` : ""}${kind}, ${sizes}`) + read;
}
