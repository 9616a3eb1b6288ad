/** Instances in and out, with the options that every command has for them. */
import { basename, extname } from "node:path";
import { LIMITS } from "../formats/limits.ts";
import { FORMATS } from "../formats/write/index.ts";
import { OBJSENSE_ADVICE } from "../formats/write/mps.ts";
import type { Instance, Solver } from "../index.ts";
import { SENSES } from "../packed.ts";
import { PROBLEM_IDS, PROBLEMS } from "../problems.ts";
import { readChoice } from "../typed.ts";
import { usageError, type Arguments, type OptionTable } from "./command.ts";
import { readBytes, readingFrom, writeOutput } from "./files.ts";
import { tell } from "./terminal.ts";

export const FILE = "FILE (or - for standard input)";

export const READING: OptionTable = {
  problem: ["P", "matching or spanning-tree (default: the file's own, else matching)"],
  sense: ["S", "max, or for spanning trees min (default: the file's own, else max)"],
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

/** Prints the reader's warnings. */
export async function readInstance(
  solver: Solver,
  path: string,
  options: ReturnType<typeof problemOptions> | object = {},
): Promise<Instance> {
  const bytes = await readBytes(path, LIMITS.bytes);
  const name = path === "-" ? undefined : basename(path);
  return (await readingFrom(path, () => solver.parse(bytes, { ...options, name }))).instance;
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
  return (solver: Solver, instance: Instance) => {
    writeOutput(path, solver.serialize(instance, format));
    if (format === "mps" && instance.sense !== "min")
      tell(`warning: ${OBJSENSE_ADVICE.join(". ")}`);
  };
}

/** Such as "Three towns: maximum matching, 2 edges, 2 scenarios". */
export function describe({ name, problem, sense, edges, scenarios }: Instance): string {
  const counted = ({ length }: unknown[], noun: string) =>
    `${length} ${noun}${length === 1 ? "" : "s"}`;
  const kind = `${sense === "min" ? "minimum" : "maximum"} ${PROBLEMS[problem].noun}`;
  const sizes = `${counted(edges, "edge")}, ${counted(scenarios, "scenario")}`;
  return `${name ? `${name}: ` : ""}${kind}, ${sizes}`;
}
