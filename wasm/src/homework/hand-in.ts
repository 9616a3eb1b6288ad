/** What a student hands in. It holds answers and no score. Every later release must read it. */
import { tidy } from "../formats/names.ts";
import { DAMAGED, readCode, refuse, writeCode } from "./code.ts";
import { homeworkId, QUESTIONS, type Homework } from "./homework.ts";

/** Edges by their indices, or a number as it was typed. It is empty until it is given. */
export type Answer = readonly number[] | string;

export interface HandIn {
  student: string;
  answers: Answer[];
}

/** Equal for the ways in which one person types their identifier. */
export const studentKey = (student: string): string =>
  tidy(student).normalize("NFKC").toLowerCase();

export const noAnswers = ({ questions }: Homework): Answer[] =>
  questions.map((question) => (QUESTIONS[question] === "edges" ? [] : ""));

/** With a point or a comma. NaN if it is no number. */
export function typedNumber(text: string): number {
  const plain = text.normalize("NFKC").trim().replace("−", "-").replace(",", ".");
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(plain) ? Number(plain) : NaN;
}

export const writeHandIn = (homework: Homework, { student, answers }: HandIn): string =>
  writeCode("TS", [homeworkId(homework), student, ...answers]);

export function readHandIn(homework: Homework, code: string): HandIn {
  const content = readCode(code);
  const [id, student, ...answers] = Array.isArray(content) ? content : [];
  if (typeof student !== "string" || !studentKey(student)) refuse(DAMAGED);
  if (id !== homeworkId(homework)) refuse(`It is ${student}'s hand-in for another homework.`);
  const fits = (blank: Answer, index: number) =>
    typeof blank === "string"
      ? typeof answers[index] === "string"
      : Array.isArray(answers[index]) && answers[index].every(Number.isInteger);
  const blanks = noAnswers(homework);
  if (answers.length !== blanks.length || !blanks.every(fits)) refuse(DAMAGED);
  return { student, answers };
}
