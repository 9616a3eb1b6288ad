import { availableParallelism } from "node:os";
import { extname } from "node:path";
import { faultOf } from "../algorithms/fault.ts";
import { planlessNote } from "../experiment/figures.ts";
import { PRESET_NAMES, PRESETS } from "../experiment/presets.ts";
import { writeLatex, writeMarkdown } from "../experiment/report.ts";
import { FORMAT, rowsOf, writeResults, writeRows, type Definition } from "../experiment/rows.ts";
import { codeSetting, filesSettings, readShard, readStudy } from "../experiment/settings.ts";
import { SETTINGS, settingsOf, type Settings } from "../experiment/settings.ts";
import {
  acrossCells,
  indicesOf,
  instanceOptions,
  type Study,
  type Trial,
} from "../experiment/study.ts";
import { inOrder, summarize } from "../experiment/summary.ts";
import { count } from "../formats/limits.ts";
import { refuse } from "../formats/notes.ts";
import { list } from "../formats/words.ts";
import { load } from "../index.ts";
import { refuseTyped } from "../typed.ts";
import { CODE, readCode } from "./code.ts";
import { usageError, type Arguments, type Command } from "./command.ts";
import { replaceFile } from "./files.ts";
import { CHOOSING, chosen, READING } from "./instances.ts";
import { describeMissing, readResults, ResultFile } from "./result-files.ts";
import { runStudy } from "./run-study.ts";
import { readStudyFiles } from "./study-files.ts";
import { clearProgress, tell } from "./terminal.ts";

const OUTPUTS = ["markdown", "latex", "csv", "json"] as const;
type Output = (typeof OUTPUTS)[number];
const MOST_THREADS = 1024;

/** The file for the rows, and what goes to standard output. */
function destinations(given: Arguments): { path?: string; output?: Output } {
  const { out, resume } = given.texts;
  const implied = [given.has("json") && "json", out === "-" && "csv"] as const;
  const asked = [...new Set([chosen(given, "format", OUTPUTS), ...implied])].filter((it) => !!it);
  if (asked.length > 1) throw usageError(`Standard output cannot be both ${list(asked)}.`);
  const path = resume ?? (out === "-" ? undefined : out);
  if (/^\.(md|tex|json)$/i.test(extname(path ?? ""))) {
    throw usageError(`--out takes the rows, as CSV. For the summary, use --format F > ${path}.`);
  }
  return { path, output: asked[0] as Output | undefined };
}

function refuseBeside(given: Arguments, option: string, others: string[], why: string): void {
  const other = others.find((name) => given.has(name));
  if (other) throw usageError(`--${other} does not go with --${option}, ${why}.`);
}

/** The options that say how files are read. A family takes the first two as well. */
const READERS = Object.keys(READING);
/** What a result file cannot hold, and so must be given again to resume it. */
const INPUTS = ["code", "files", ...READERS];

function askedSettings(given: Arguments): Settings {
  const { settings } = PRESETS[chosen(given, "preset", PRESET_NAMES) ?? "paper"];
  return { ...settings, ...given.texts };
}

function resumedSettings(given: Arguments, { found, path }: ResultFile): Settings {
  const study = found.definition?.study;
  if (!study) refuse(path, "there is no study here to resume. Run the first command again.");
  if (study.code && !given.has("code")) {
    refuse(path, `this study races ${study.code.name}. Give its file again, with --code.`);
  }
  if (study.files && !given.has("files")) {
    refuse(path, "this is a study of files. Give them again, with --files.");
  }
  return settingsOf(study);
}

/** Reads the user's code and files, and the study that they make with the settings. */
async function readInputs(given: Arguments, asked: Settings) {
  const code = await readCode(given, "without extension");
  const settings = {
    ...asked,
    files: undefined,
    code: code && codeSetting(code.name, code.source),
  };
  if (!given.has("files")) return { study: readStudy(settings), code };
  // A study of no file yet, for the other settings to be checked before any is read.
  const draft = readStudy({ ...settings, ...filesSettings([]), repetitions: "1" });
  const files = await readStudyFiles(given, draft);
  return { study: readStudy({ ...settings, ...filesSettings(files) }), code, files };
}

function warnOfIdleOptions(given: Arguments, study: Study): void {
  const used = study.files
    ? [...Object.keys(settingsOf(study)).filter((it) => it !== "repetitions"), ...READERS]
    : Object.keys(settingsOf(study));
  for (const idle of new Set([...SETTINGS, ...READERS])) {
    if (!given.has(idle) || used.includes(idle)) continue;
    const instances = study.files ? "on files" : `on the ${study.family} family`;
    tell(
      `warning: --${idle} has no effect ${idle === "alphas" ? "without the heuristic" : instances}.`,
    );
  }
}

/** Adds, to an exception of the user's algorithm, the command that draws its instance. */
function withInstance(error: unknown, study: Study): unknown {
  const index = faultOf(error)?.index;
  if (index === undefined || study.files) return error;
  const flags = Object.entries(instanceOptions(study, index))
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => (value === true ? `--${name}` : `--${name} ${value}`));
  (error as Error).message += ` — The instance is: twostage generate ${flags.join(" ")}`;
  return error;
}

function threadCount(given: Arguments): number {
  const threads = given.number("jobs") ?? availableParallelism();
  if (Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS) return threads;
  return refuseTyped("--jobs", `a whole number from 1 to ${MOST_THREADS}`, threads);
}

async function print(output: Output, definition: Definition, trials: Trial[], title?: string) {
  if (output === "csv") return void process.stdout.write(writeResults(definition, trials));
  const { study, release } = definition;
  const cells = await summarize(study, trials, (await load()).internal.summarize);
  if (output !== "json") {
    const write = output === "latex" ? writeLatex : writeMarkdown;
    return void process.stdout.write(write({ study, cells, title }));
  }
  const summary = cells.map(({ trials, ...cell }) => ({ instances: trials.length, ...cell }));
  const rows = inOrder(trials).flatMap((trial) => rowsOf(study, trial));
  const document = { format: FORMAT, release, title, settings: settingsOf(study), summary, rows };
  const timed = (key: string, value: unknown) =>
    key === "seconds" && !study.times ? undefined : value;
  process.stdout.write(`${JSON.stringify(document, timed)}\n`);
}

/** Prints each trial's rows as soon as those before it in `order` are out. */
function rowStream(definition: Definition, order: number[]): (trials: Trial[]) => void {
  const held = new Map<number, Trial>();
  let next = 0;
  if (order.length === 0) process.stdout.write(writeResults(definition, []));
  return (trials) => {
    for (const trial of trials) held.set(trial.index, trial);
    const from = next;
    while (held.has(order[next])) next++;
    if (next === from) return;
    const ready = order.slice(from, next).map((index) => held.get(index)!);
    if (process.stdout.isTTY) clearProgress();
    process.stdout.write(writeRows(definition.study, ready, from === 0 ? definition : undefined));
  };
}

async function run(given: Arguments): Promise<void> {
  if (!given.has("files")) given.expect([]);
  if (given.has("partial")) throw usageError("--partial goes with --merge.");
  const resuming = given.has("resume");
  if (resuming) {
    const others = [...SETTINGS, "preset", "shard", "out", "overwrite"];
    const own = given.has("files") ? INPUTS : ["code"];
    const fixed = others.filter((name) => !own.includes(name));
    refuseBeside(given, "resume", fixed, "which takes everything from the file");
  }
  const { path, output: asked } = destinations(given);
  const threads = threadCount(given);
  const fresh = resuming ? undefined : await readInputs(given, askedSettings(given));
  if (fresh) warnOfIdleOptions(given, fresh.study);
  const part = given.has("shard") ? readShard(given.texts.shard!) : undefined;
  const mode = given.has("overwrite") ? "overwrite" : "keep";
  const file = path === undefined ? undefined : await ResultFile.open(path, mode);
  const { study, ...inputs } = fresh ?? (await readInputs(given, resumedSettings(given, file!)));
  const shard = resuming ? file!.found.shard : part;
  const definition = { study, release: TWOSTAGE_VERSION, shard };
  // The summary of one shard is of little use.
  const output = asked ?? (!shard ? "markdown" : file ? undefined : "csv");

  const trials = file?.claim(definition) ?? [];
  const done = new Set(trials.map(({ index }) => index));
  const all = indicesOf(study, shard);
  const left = all.filter((index) => !done.has(index));
  const standing = () => `${count(trials.length)} of ${count(all.length)} instances`;
  if (trials.length > 0) tell(`${path} holds ${standing()}${left.length ? "; resuming" : ""}.`);
  const stream = output === "csv" && !file ? rowStream(definition, all) : undefined;

  const status = await runStudy({
    study,
    ...inputs,
    indices: stream ? left : acrossCells(study, left),
    before: trials.length,
    threads,
    onTrials(batch) {
      for (const trial of batch) trials.push(trial);
      file?.append(batch, trials);
      stream?.(batch);
    },
  }).catch((error: unknown) => Promise.reject(withInstance(error, study)));
  if (status === 0) {
    file?.rewrite(trials);
  } else {
    process.exitCode = status;
    const again =
      study.code || study.files ? "The same command" : `twostage experiment --resume ${path}`;
    const kept = `${again} continues from here.`;
    tell(`Stopped after ${standing()}. ${file ? kept : "With --out FILE a run can be resumed."}`);
  }
  const planless = planlessNote(study, [{ trials: inOrder(trials) }]);
  if (planless) tell(`warning: ${planless}`);
  // A file keeps the work, and otherwise the partial summary is all that there is of it.
  const shown = status === 0 || (!file && trials.length > 0);
  if (output && !stream && shown) await print(output, definition, trials, given.texts.title);
}

async function merge(given: Arguments): Promise<void> {
  const others = [...SETTINGS, "preset", "shard", "resume"];
  refuseBeside(given, "merge", others, "which takes the study from the files");
  const paths = given.expect(["FILE"], Infinity);
  const { path, output = "markdown" } = destinations(given);
  const mode = given.has("overwrite") ? "overwrite" : "keep";
  const file = path === undefined ? undefined : await ResultFile.open(path, mode);
  // What the output file holds already is merged too, and so never lost.
  const results = await readResults(file?.found.definition ? [...paths, file.path] : paths);
  if (!results.definition) refuse("", "there are no rows to merge.");
  const missing = describeMissing(results);
  if (missing && !given.has("partial")) {
    refuse("", `${missing}. Finish the runs, or merge what there is with --partial.`);
  }
  if (missing) tell(`warning: ${missing}.`);
  const definition = { ...results.definition, shard: undefined };
  if (file) replaceFile(file.path, writeResults(definition, results.trials));
  await print(output, definition, results.trials, given.texts.title);
}

export const experiment: Command = {
  summary: "Compare algorithms with the optimum on many instances",
  usage: [
    "[options]",
    "--files FILE... [options]",
    "--resume FILE [options]",
    "--merge FILE... [options]",
  ],
  options: {
    preset: ["NAME", `What the other options change: ${PRESET_NAMES.join(", ")} (default: paper)`],
    family: ["F", "Any family of generate"],
    files: ["", "Study the files named, in place of a family. A bad one is left out"],
    ...READING,
    ...CHOOSING,
    kinds: ["LIST", "correlated, uncorrelated, or the two"],
    sizes: ["LIST", "Such as 10,20,30 or 10-30:10"],
    scenarios: ["LIST", "Scenario counts"],
    density: ["X", "Of general and geometric graphs"],
    weights: ["W", "real or integer"],
    unavailable: ["X", "The share of weights that are unavailable"],
    algorithms: ["LIST", "To compare with exact, which always runs"],
    alphas: ["LIST", "The heuristic runs once for each, such as 0-1:0.1"],
    ...CODE,
    relax: ["", "Measure each plan's gap to the linear relaxation"],
    repetitions: ["N", "Instances for each kind, size and scenario count"],
    seed: ["N", "The rows depend on it and on nothing else"],
    "work-limit": ["W", "Of each exact search; 1 is about a second (default: 10)"],
    "time-limit": ["S", "Seconds as well. Rows that reach it vary from run to run"],
    times: ["", "Report times, which vary too"],
    out: ["FILE", "Write the rows there as they finish. If it exists, resume it"],
    overwrite: ["", "Start that file afresh"],
    resume: ["FILE", "Continue the study that FILE holds"],
    shard: ["I/N", "Run only part I of N, counted from 1"],
    merge: ["", "Join and summarize the rows of these files"],
    partial: ["", "Merge even if instances are missing"],
    jobs: ["N", "Threads (default: one for each core)"],
    format: [
      "F",
      "Print the summary as markdown (default) or latex, the rows as csv, or both as json",
    ],
    json: ["", "The same as --format json"],
    title: ["TEXT", "A title for the summary"],
  },
  notes: `With no options it reproduces the paper's Tables 3 and 4.

Examples:
  twostage experiment --preset trees --repetitions 1000 --out trees.csv
  twostage experiment --code mine.js --files week*.csv
  twostage experiment --shard 1/2 --out part1.csv
  twostage experiment --merge part1.csv part2.csv --out all.csv`,

  run: (given) => (given.has("merge") ? merge(given) : run(given)),
};
