/** The instances of `experiment --files`. */
import { TwoStageError } from "../error.ts";
import type { Study, StudyFile } from "../experiment/study.ts";
import { count } from "../formats/limits.ts";
import { refuse } from "../formats/notes.ts";
import { load } from "../index.ts";
import type { Arguments } from "./command.ts";
import { nameOf } from "./files.ts";
import { readingOptions, readWith } from "./instances.ts";
import { tell } from "./terminal.ts";

/** A file that cannot be read, or that would stop the study, is named and left out. */
export async function readStudyFiles(given: Arguments, study: Study): Promise<StudyFile[]> {
  const paths = [...new Set(given.expect(["FILE"], Infinity))];
  const options = readingOptions(given);
  const solver = await load();
  const files = [];
  for (const path of paths) {
    try {
      const { instance } = await readWith(
        (bytes, all) => {
          const parsed = solver.parse(bytes, all);
          solver.internal.screen(parsed.instance, study);
          return parsed;
        },
        path,
        options,
      );
      files.push({ name: nameOf(path), instance });
    } catch (error) {
      if (!(error instanceof TwoStageError)) throw error;
      tell(`warning: ${error.message} This file is left out.`);
    }
  }
  if (files.length === 0) refuse("", "none of the files can be studied.");
  if (files.length < paths.length) {
    tell(`Studying ${count(files.length)} of the ${count(paths.length)} files.`);
  }
  return files;
}
