/** The options of `parse`, checked for their types. */
import { readOptions, refuseOption, type Options } from "../option-reader.ts";
import { SENSES } from "../packed.ts";
import { PROBLEM_IDS } from "../problems.ts";
import { LIMITS, tooLarge } from "./limits.ts";
import type { Asked } from "./notes.ts";
import { LAYOUTS, MARKS } from "./reading.ts";

/** A heading may be a number, such as a year. */
const isName = (value: unknown) => typeof value === "string" || Number.isFinite(value);

function nameIn(options: Options, name: string): string | undefined {
  const value = options.get(name) as string | number | undefined;
  return value === undefined || isName(value)
    ? value?.toString()
    : refuseOption(name, "a name", value);
}

function listIn(name: string, value: unknown, expected: string, fits = isName, length?: number) {
  if (value === undefined) return undefined;
  const listed = Array.isArray(value) && value.length === (length ?? value.length);
  return listed && Array.from(value).every(fits)
    ? (value as unknown[])
    : refuseOption(name, expected, value);
}

function read(options: Options): Asked {
  const names = (name: string, expected: string, length?: number) =>
    listIn(name, options.get(name), expected, isName, length)?.map(String);
  const [range, header] = [options.get("range"), options.get("header")];
  const ranges = listIn(
    "range",
    typeof range === "string" ? [range] : range,
    'cells such as "B3:F8", or a list of them',
  )?.map(String);
  if (ranges && ranges.length > LIMITS.scenarios + 1) {
    throw tooLarge("There are more ranges than the limit of 10,000 scenarios allows.");
  }
  return {
    name: options.text("name"),
    problem: options.oneOf("problem", PROBLEM_IDS),
    sense: options.oneOf("sense", SENSES),
    range: ranges?.length ? ranges : undefined,
    layout: options.oneOf("layout", LAYOUTS),
    header: header === undefined ? undefined : options.flag("header"),
    decimal: options.oneOf("decimal", MARKS),
    ends: names("ends", "a list of two columns' names", 2) as Asked["ends"],
    first: nameIn(options, "first"),
    second: names("second", "a list of names, which may be empty"),
    ignore: names("ignore", "a list of names"),
    scenario: nameIn(options, "scenario"),
    probability: nameIn(options, "probability"),
    capacity: nameIn(options, "capacity"),
    penalty: nameIn(options, "penalty"),
    probabilities: listIn(
      "probabilities",
      options.get("probabilities"),
      "a list of numbers, none of them negative",
      (it) => Number.isFinite(it) && (it as number) >= 0,
    ) as number[] | undefined,
  };
}

export const checkOptions = (given: unknown): Asked => readOptions(given, read);
