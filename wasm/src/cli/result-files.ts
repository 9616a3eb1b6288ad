/** Result files on disk: one that a run writes and resumes, and several that are merged. */
import { appendFileSync, existsSync, statSync } from "node:fs";
import { TwoStageError } from "../error.ts";
import { Results } from "../experiment/results.ts";
import { writeResults, writeRows, type Definition } from "../experiment/rows.ts";
import { differences, shardText } from "../experiment/settings.ts";
import { indicesOf, instanceCount, type Trial } from "../experiment/study.ts";
import { decode, normalize } from "../formats/decode.ts";
import { count } from "../formats/limits.ts";
import { Notes, refuse } from "../formats/notes.ts";
import { list, show } from "../formats/words.ts";
import { fileError, nameOf, readBytes, readingFrom, replaceFile } from "./files.ts";
import { lockFile } from "./lock.ts";
import { tell } from "./terminal.ts";

/** Room for the most rows that a study may have. */
const MOST_BYTES = 256 * 2 ** 20;

/** A file that is to be rewritten must have no added columns, for they would be lost. */
export async function readResults(paths: string[], use?: "rewrite"): Promise<Results> {
  const results = new Results();
  for (const path of paths) {
    const bytes = await readBytes(path, MOST_BYTES);
    const { text } = await readingFrom(path, () => {
      const notes = new Notes();
      return { text: normalize(decode(bytes, notes), notes), warnings: notes.list() };
    });
    const name = nameOf(path);
    const { cut, columns } = results.add(text, name);
    if (cut) tell(`warning: ${name} ends in the middle of an instance, which is left out.`);
    for (const column of columns) {
      const unknown = `the column ${show(column)} is unknown`;
      if (use === "rewrite") refuse(name, `${unknown}. Keep your own columns in a copy.`);
      tell(`warning: ${name}: ${unknown}, and is left out.`);
    }
  }
  return results;
}

/** Such as "250 of 1,000 instances are missing, from shard 3/4". */
export function describeMissing({ definition, trials, shards }: Results): string | undefined {
  const { study } = definition!;
  const present = new Set(trials.map(({ index }) => index));
  const missing = indicesOf(study).filter((index) => !present.has(index));
  if (missing.length === 0) return undefined;
  const text = `${count(missing.length)} of ${count(instanceCount(study))} instances are missing`;
  const parts = shards[0]?.parts;
  if (!parts || shards.some((shard) => shard?.parts !== parts)) return text;
  const short = [...new Set(missing.map((index) => (index % parts) + 1))].sort((a, b) => a - b);
  const names = short.map((part) => shardText({ part, parts }));
  return `${text}, from ${short.length === 1 ? "shard" : "shards"} ${list(names)}`;
}

/** A file that is valid after every write, so that a run may be killed at any moment. */
export class ResultFile {
  /** What the file held when it was opened. */
  found = new Results();
  #definition?: Definition;
  #begun = false;

  private constructor(readonly path: string) {}

  static async open(path: string, mode: "keep" | "overwrite"): Promise<ResultFile> {
    const file = new ResultFile(path);
    if (existsSync(path) && !statSync(path).isFile()) {
      refuse(path, "this is not a regular file. For a stream of rows use --format csv.");
    }
    lockFile(path);
    if (mode === "overwrite" || !existsSync(path)) return file;
    try {
      file.found = await readResults([path], "rewrite");
    } catch (error) {
      if (!(error instanceof TwoStageError)) throw error;
      const advice = "The file is untouched; --overwrite replaces it.";
      throw new TwoStageError(error.code, `${error.message} ${advice}`);
    }
    return file;
  }

  /** Makes it the file of this run, and returns the trials that need not be run again. */
  claim(wanted: Definition): Trial[] {
    const { definition: held, trials, shard } = this.found;
    this.#definition = wanted;
    if (!held) return [];
    const [was, is] = [shard, wanted.shard].map((it) => (it ? shardText(it) : "unset"));
    const changes = differences(held.study, wanted.study);
    if (is !== was) changes.push(`--shard is ${is}, not ${was}`);
    if (changes.length > 0) {
      refuse(
        this.path,
        `this run is another study than the file holds: ${changes.join("; ")}. ` +
          "Continue that one with --resume, choose another file, or add --overwrite.",
      );
    }
    const done = new Set(trials.map(({ index }) => index));
    if (indicesOf(wanted.study, wanted.shard).every((index) => done.has(index))) {
      this.#definition = { ...wanted, release: held.release };
    } else if (held.release !== wanted.release) {
      refuse(
        this.path,
        `release ${held.release} began this study, and the rows of ${wanted.release} might ` +
          "differ. Finish it with that release, or start afresh with --overwrite.",
      );
    }
    return trials;
  }

  /** `all` is every trial so far, of which `fresh` are not in the file yet. */
  append(fresh: readonly Trial[], all: readonly Trial[]): void {
    // The first write starts the file anew, which drops a line that was cut short.
    if (!this.#begun) return this.rewrite(all);
    try {
      appendFileSync(this.path, writeRows(this.#definition!.study, fresh));
    } catch (error) {
      throw fileError(error, "write", this.path);
    }
  }

  /** Puts the rows in order. */
  rewrite(trials: readonly Trial[]): void {
    replaceFile(this.path, writeResults(this.#definition!, trials));
    this.#begun = true;
  }
}
