/** Marking a whole class from its hand-ins. */
import { TwoStageError } from "../error.ts";
import { csvText } from "../formats/write/cells.ts";
import { findCodes } from "./code.ts";
import { readHandIn, studentKey, type HandIn } from "./hand-in.ts";
import type { Homework } from "./homework.ts";
import type { Mark } from "./marker.ts";

/** A file or a paste with any number of codes, or why it could not be read. */
export type Submission = { name: string } & ({ text: string } | { fault: string });

export interface ClassRow {
  /** The file, and the line if the file has several codes. */
  source: string;
  /** Both are absent if the hand-in could not be marked. */
  student?: string;
  marks?: Mark[];
  /** What the lecturer should look into. */
  note?: string;
}

/** No hand-in is larger, even among a course system's own columns. */
export const MOST_SUBMISSION_BYTES = 2 ** 24;

export const scoreOf = (marks: readonly Mark[]): number =>
  marks.filter(({ right }) => right).length;

const whyNoCode = (text: string): string =>
  text.startsWith("PK")
    ? "It is a zip or a word processor's file. Unpack it, or copy the code out of it."
    : "It holds no hand-in code.";

/** A row for each different code, in the order given. One that is damaged stops no other. */
export async function markClass(
  homework: Homework,
  submissions: readonly Submission[],
  markHandIn: (handIn: HandIn) => Mark[] | Promise<Mark[]>,
): Promise<ClassRow[]> {
  const rows: ClassRow[] = [];
  const marked = new Set<string>();
  for (const submission of submissions) {
    const { name } = submission;
    const codes = "text" in submission ? findCodes("TS", submission.text) : [];
    if (codes.length === 0) {
      const note = "fault" in submission ? submission.fault : whyNoCode(submission.text);
      rows.push({ source: name, note });
    }
    for (const { code, line } of codes) {
      if (marked.has(code.toLowerCase())) continue;
      const source = codes.length > 1 ? `${name}, line ${line}` : name;
      try {
        const handIn = readHandIn(homework, code);
        rows.push({ source, student: handIn.student, marks: await markHandIn(handIn) });
        marked.add(code.toLowerCase());
      } catch (error) {
        if (!(error instanceof TwoStageError)) throw error;
        // A fault of the homework shows at the first hand-in. A later one is of one student's numbers.
        if (error.code !== "invalid-file" && marked.size === 0) throw error;
        rows.push({ source, note: error.message });
      }
    }
  }
  const keys = rows.map(({ student }) => student && studentKey(student));
  return rows.map((row, index) =>
    row.student && keys.indexOf(keys[index]) !== keys.lastIndexOf(keys[index])
      ? { ...row, note: "This student has more than one hand-in, and they differ." }
      : row,
  );
}

/** What a spreadsheet would turn into another number or a date: 007, 12E3, 3-4, twelve digits. */
const ALTERED = /^(0\d+|\d{12,}|[\d.]+e\d+|\d+([-/.:,]\d+)+)$/i;

export function classCsv({ questions }: Homework, rows: readonly ClassRow[]): string {
  const text = csvText([
    ["student", "score", "out_of", ...questions, "source", "note"],
    ...rows.map(({ student, marks, source, note }) => [
      student?.replace(ALTERED, "'$&"),
      marks && scoreOf(marks),
      questions.length,
      ...questions.map((_, index) => marks && Number(marks[index].right)),
      source,
      note,
    ]),
  ]);
  // Excel reads UTF-8 only after a byte order mark.
  return /[^\n -~]/.test(text) ? `\uFEFF${text}` : text;
}
