/**
 * A study as text. The command line's options, the page's form, the presets and the definition in
 * a result file are all the same settings, read here.
 */
import { TwoStageError } from "../error.ts";
import { FAMILIES, hasDensity, isRandom, usualProblem, usualSense } from "../families.ts";
import { count, LIMITS, tooLarge } from "../formats/limits.ts";
import { hash } from "../homework/code.ts";
import { ALGORITHMS, SENSES, WEIGHTS } from "../packed.ts";
import { PROBLEM_IDS } from "../problems.ts";
import { readChoice, readNumber, refuseTyped } from "../typed.ts";
import { KINDS, rowCount, type Shard, type Study, type StudyFile } from "./study.ts";

export const SETTINGS = [
  "files",
  "family",
  "problem",
  "sense",
  "kinds",
  "sizes",
  "scenarios",
  "density",
  "weights",
  "unavailable",
  "algorithms",
  "alphas",
  "code",
  "relax",
  "repetitions",
  "seed",
  "work-limit",
  "time-limit",
  "times",
] as const;
export type Setting = (typeof SETTINGS)[number];

/** `files` and `code` hold what `filesSettings` and `codeSetting` give. */
export type Settings = Partial<Record<Setting, string>>;

/** These are on if they are there at all. */
const FLAGS: readonly Setting[] = ["relax", "times"];

const digest = (text: string) => hash(text).toString(16).padStart(8, "0");

/** Stands for the user's algorithm, so that the rows of two versions never mix. */
export const codeSetting = (name: string, source: string) =>
  `${encodeURIComponent(name)}#${digest(source.replaceAll("\r\n", "\n"))}`;

/** Likewise for the files, in their order. */
export const filesSettings = (files: readonly StudyFile[]): Settings => ({
  files: `#${digest(files.map((file) => digest(JSON.stringify(file))).join())}`,
  repetitions: String(files.length),
});

/** As many as a spreadsheet opens. */
export const MOST_ROWS = 1_000_000;
const LONGEST_LIST = 1000;

interface Range {
  expected: string;
  holds(value: number): boolean;
}

const whole = (most: number): Range => ({
  expected: `a whole number from 1 to ${count(most)}`,
  holds: (value) => Number.isInteger(value) && value >= 1 && value <= most,
});
const FRACTION: Range = { expected: "from 0 to 1", holds: (value) => value >= 0 && value <= 1 };
const LIMIT: Range = { expected: "at least 0", holds: (value) => value >= 0 };
const SEED: Range = { expected: "a whole number below 2^53", holds: Number.isSafeInteger };

/** One number, or a range: 2-5 is 2, 3, 4, 5 and 0-1:0.5 is 0, 0.5, 1. */
function expand(item: string, what: string): number[] {
  const range = /^([\d.]+)[-–]([\d.]+)(?::([\d.]+))?$/.exec(item);
  if (!range) return [readNumber(item, what)];
  const [from, to, step] = [range[1], range[2], range[3] ?? "1"].map((it) => readNumber(it, what));
  const steps = Math.floor((to - from) / step + 1e-9);
  if (!(steps < LONGEST_LIST && (steps > 0 || to === from))) {
    refuseTyped(what, `a rising range of 2 to ${LONGEST_LIST} values, such as 10-50:10`, item);
  }
  return Array.from({ length: steps + 1 }, (_, i) => Number((from + i * step).toPrecision(12)));
}

class Reader {
  constructor(
    private readonly settings: Settings,
    private readonly name: (setting: Setting) => string,
  ) {}

  has(setting: Setting): boolean {
    return !!this.settings[setting]?.trim();
  }

  choice<T extends string>(setting: Setting, choices: readonly T[]): T {
    return readChoice(this.text(setting), this.name(setting), choices);
  }

  choices<T extends string>(setting: Setting, choices: readonly T[]): T[] {
    const given = this.items(setting).map((item) => readChoice(item, this.name(setting), choices));
    return choices.filter((choice) => given.includes(choice));
  }

  number(setting: Setting, range: Range): number {
    const what = this.name(setting);
    const value = readNumber(this.text(setting), what) + 0;
    return range.holds(value) ? value : refuseTyped(what, range.expected, value);
  }

  numbers(setting: Setting, range: Range): number[] {
    const what = `Each of ${this.name(setting)}`;
    const values = this.items(setting).flatMap((item) => expand(item, what));
    for (const value of values) if (!range.holds(value)) refuseTyped(what, range.expected, value);
    return [...new Set(values)].sort((a, b) => a - b);
  }

  /** The text before a digest, and the digest. */
  digested(setting: Setting): { name: string; digest: string } {
    const [, name, digest] = /^([^#\s]*)#([\da-f]{8})$/.exec(this.text(setting).trim()) ?? [];
    try {
      if (digest) return { name: decodeURIComponent(name), digest };
    } catch {
      // It is refused below.
    }
    return refuseTyped(this.name(setting), "as a study wrote it", this.text(setting));
  }

  private items(setting: Setting): string[] {
    return this.text(setting).match(/[^\s,;]+/g) ?? this.missing(setting);
  }

  private text(setting: Setting): string {
    return this.has(setting) ? this.settings[setting]! : this.missing(setting);
  }

  private missing(setting: Setting): never {
    throw new TwoStageError("invalid-option", `${this.name(setting)} needs a value.`);
  }
}

function readDrawn(read: Reader) {
  const family = read.choice("family", FAMILIES);
  const random = isRandom(family);
  const dense = hasDensity(family) && read.has("density");
  const problem = read.has("problem") ? read.choice("problem", PROBLEM_IDS) : usualProblem(family);
  const unavailable = random && read.has("unavailable") && read.number("unavailable", FRACTION);
  return {
    family,
    problem,
    sense: read.has("sense") ? read.choice("sense", SENSES) : usualSense(family, problem),
    kinds: random ? read.choices("kinds", KINDS) : [],
    sizes: read.numbers("sizes", whole(LIMITS.vertices)),
    scenarios: random ? read.numbers("scenarios", whole(LIMITS.scenarios)) : [],
    density: dense ? read.number("density", FRACTION) : undefined,
    weights: random && read.has("weights") ? read.choice("weights", WEIGHTS) : undefined,
    unavailable: unavailable || undefined,
    seed: read.number("seed", SEED),
  };
}

function readCode(read: Reader): Study["code"] {
  const code = read.digested("code");
  const folded = code.name.trim().toLowerCase();
  if (folded && !ALGORITHMS.some((ours) => ours === folded)) return code;
  const why = `The rows could not tell it from the solver's own: ${ALGORITHMS.join(", ")}.`;
  throw new TwoStageError(
    "invalid-option",
    `Give your algorithm another name than "${code.name}". ${why}`,
  );
}

/** Ignores the settings that are not about the instances. `name` is what messages call a setting. */
export function readStudy(settings: Settings, name = (it: Setting) => `--${it}`): Study {
  const read = new Reader(settings, name);
  const instances = read.has("files")
    ? { files: read.digested("files").digest, kinds: [], sizes: [], scenarios: [] }
    : readDrawn(read);
  const algorithms = read.choices("algorithms", ALGORITHMS).filter((it) => it !== "exact");
  const study: Study = {
    ...instances,
    ...(read.has("code") && { code: readCode(read) }),
    ...(settings.relax !== undefined && { relax: true }),
    algorithms,
    alphas: algorithms.includes("heuristic") ? read.numbers("alphas", FRACTION) : [],
    repetitions: read.number("repetitions", whole(MOST_ROWS)),
    workLimit: read.number("work-limit", LIMIT),
    timeLimit: read.has("time-limit") ? read.number("time-limit", LIMIT) : undefined,
    times: settings.times !== undefined,
  };
  if (rowCount(study) > MOST_ROWS) {
    throw tooLarge(
      `This study has ${count(rowCount(study))} rows, one for each instance and algorithm, and ` +
        `the limit is ${count(MOST_ROWS)}. Split it by size or by seed.`,
    );
  }
  return study;
}

/** The inverse of `readStudy`. */
export function settingsOf({ workLimit, timeLimit, files, code, ...rest }: Study): Settings {
  const values = {
    ...rest,
    files: files && `#${files}`,
    code: code && `${encodeURIComponent(code.name)}#${code.digest}`,
    "work-limit": workLimit,
    "time-limit": timeLimit,
  };
  const settings: Settings = {};
  for (const setting of SETTINGS) {
    const text = String(values[setting] ?? "");
    if (!FLAGS.includes(setting)) {
      if (text) settings[setting] = text;
    } else if (values[setting]) settings[setting] = "";
  }
  return { ...settings, algorithms: settings.algorithms ?? "exact" };
}

/** The options of `twostage experiment` that run this study, but with digests for paths. */
export function optionsText(study: Study): string {
  const settings = settingsOf(study);
  const given = SETTINGS.filter((setting) => settings[setting] !== undefined);
  return given.map((setting) => `--${setting} ${settings[setting]}`.trim()).join(" ");
}

/** How the second study differs from the first, a phrase for each setting. */
export function differences(first: Study, second: Study): string[] {
  const [a, b] = [first, second].map(settingsOf);
  const shown = (text?: string) => (text === undefined ? "unset" : text || "set");
  return SETTINGS.filter((setting) => a[setting] !== b[setting]).map((setting) => {
    if (setting === "files" && a.files && b.files)
      return "--files are other files, or have changed";
    if (setting === "code" && first.code?.name === second.code?.name) return "--code has changed";
    const [was, is] =
      setting === "code" ? [first, second].map((it) => it.code?.name) : [a[setting], b[setting]];
    return `--${setting} is ${shown(is)}, not ${shown(was)}`;
  });
}

export function readShard(text: string): Shard {
  const [part, parts] = /^(\d{1,7})\/(\d{1,7})$/.exec(text.trim())?.slice(1).map(Number) ?? [];
  if (part >= 1 && part <= parts) return { part, parts };
  return refuseTyped("--shard", "I/N with I from 1 to N, such as 1/4", text);
}

export const shardText = ({ part, parts }: Shard) => `${part}/${parts}`;
