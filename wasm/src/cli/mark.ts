import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { TwoStageError } from "../error.ts";
import { classCsv, markClass, MOST_SUBMISSION_BYTES, type Submission } from "../homework/class.ts";
import { readHomework } from "../homework/homework.ts";
import { load } from "../index.ts";
import { EXIT, type Command } from "./command.ts";
import { nameOf, readBytes, readingFrom, writeOutput } from "./files.ts";
import { tell } from "./terminal.ts";

const readText = async (path: string) =>
  new TextDecoder().decode(await readBytes(path, MOST_SUBMISSION_BYTES));

/** A folder stands for the files in it, at any depth, bar the hidden ones. */
function filesAt(path: string): string[] {
  try {
    const names = readdirSync(path).filter((name) => !name.startsWith("."));
    return names.sort().flatMap((name) => filesAt(join(path, name)));
  } catch {
    // It is a file, or reading it will tell what is wrong.
    return [path];
  }
}

async function readSubmission(path: string): Promise<Submission> {
  const name = nameOf(path);
  try {
    return { name, text: await readText(path) };
  } catch (error) {
    if (!(error instanceof TwoStageError)) throw error;
    return { name, fault: error.message };
  }
}

export const mark: Command = {
  summary: "Mark a class's homework from its hand-ins",
  usage: ["HOMEWORK HAND-IN... [options]"],
  options: { out: ["FILE", "Write the CSV there, and not to standard output"] },
  notes: `HOMEWORK is its link, its code, its JSON, or its saved page or SCORM package.
A HAND-IN is a folder, a file with one code or many, or - for standard input.
A damaged hand-in gets a warning and a row with no score; the rest are marked.
The exit status is 2 if none could be marked.

Example: twostage mark week-3.html hand-ins/ --out marks.csv`,

  async run(given) {
    const [set, ...paths] = given.expect(["HOMEWORK", "HAND-IN"], Infinity);
    const { out } = given.texts;
    const typed = !existsSync(set) && /\bHW\d+-/i.test(set);
    const text = typed ? set : await readText(set);
    const { homework } = await readingFrom(typed ? "the homework" : set, () => ({
      homework: readHomework(text),
      warnings: [],
    }));

    // The homework and the marks of an earlier run may lie among the hand-ins.
    const isOwn = (path: string) =>
      path !== "-" && [set, out].some((own) => own && resolve(own) === resolve(path));
    const submissions = [];
    for (const path of paths.flatMap(filesAt)) {
      if (!isOwn(path)) submissions.push(await readSubmission(path));
    }

    const { internal } = await load();
    const rows = await markClass(homework, submissions, (handIn) =>
      internal.markHandIn(homework, handIn),
    );
    for (const { source, note } of rows) if (note) tell(`warning: ${source}: ${note}`);
    writeOutput(out, classCsv(homework, rows));
    const marked = rows.filter(({ marks }) => marks).length;
    tell(`Hand-ins marked: ${marked} of ${rows.length}.`);
    if (marked === 0) process.exitCode = EXIT.badInput;
  },
};
