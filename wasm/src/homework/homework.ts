/** What a lecturer sets: `twostage-homework/1`. Every later release must read it. */
import { show } from "../formats/words.ts";
import { isProblem, PROBLEM_IDS, PROBLEMS } from "../problems.ts";
import type { Problem, Sense } from "../types.ts";
import { checkOf, findCodes, hash, readCode, refuse, writeCode } from "./code.ts";

const FORMAT = "twostage-homework/1";
export const LONGEST_NAME = 100;

/**
 * What each question takes for an answer. An approximation's name asks for its first stage, and a
 * dynamic program's for a cell of its table.
 */
export const QUESTIONS = {
  "first-stage": "edges",
  evpi: "number",
  vss: "number",
  myopic: "edges",
  apx: "edges",
  "chain-dp": "number",
  "tree-dp": "number",
} as const;
export type Question = keyof typeof QUESTIONS;
export const QUESTION_IDS = Object.keys(QUESTIONS) as Question[];

export interface Homework {
  title: string;
  /** With a student's identifier, it chooses their instance. */
  seed: number;
  problem: Problem;
  sense: Sense;
  large: boolean;
  questions: Question[];
}

/** So the same choices always make the same homework, and a new title brings new numbers. */
export const seedFor = (title: string): number => hash(title);

/** What decides the questions and their answers. */
export const homeworkId = ({ seed, problem, sense, large, questions }: Homework): string =>
  checkOf(JSON.stringify([seed, problem, sense, large, questions]));

export const writeHomework = (homework: Homework): string =>
  writeCode("HW", { format: FORMAT, ...homework });

function checkHomework(value: unknown): Homework {
  const { format, title = "Homework", seed = seedFor(String(title)), ...settings } = Object(value);
  const { problem = "matching", sense = "max", large = false, questions, ...others } = settings;
  function need(good: boolean, field: string, expected: string, found: unknown): void {
    if (!good) refuse(`Its "${field}" must be ${expected}, not ${show(found)}.`);
  }
  if (format !== FORMAT && String(format).startsWith("twostage-homework/")) {
    refuse("It was made by a newer version of twostage.");
  }
  need(format === FORMAT, "format", `"${FORMAT}"`, format);
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) refuse(`A homework has no field ${show(unknown)}.`);
  const short = typeof title === "string" && title.length <= LONGEST_NAME;
  need(short, "title", `text of at most ${LONGEST_NAME} characters`, title);
  need(Number.isSafeInteger(seed), "seed", "a whole number", seed);
  need(isProblem(problem), "problem", `one of ${PROBLEM_IDS.join(", ")}`, problem);
  const { senses } = PROBLEMS[problem as Problem];
  need(senses.includes(sense), "sense", senses.join(" or "), sense);
  need(typeof large === "boolean", "large", "true or false", large);
  const choices = `a list from ${QUESTION_IDS.join(", ")}`;
  need(Array.isArray(questions), "questions", choices, questions);
  for (const each of questions) need(QUESTION_IDS.includes(each), "questions", choices, each);
  if (questions.length === 0) refuse("It has no questions.");
  if (new Set(questions).size < questions.length) refuse("It asks one question twice.");
  return { title, seed, problem, sense, large, questions };
}

/** From its JSON, or from any text that holds its code, such as a link or a saved page. */
export function readHomework(text: string): Homework {
  if (text.trim().startsWith("{")) {
    let value: unknown;
    try {
      value = JSON.parse(text.trim());
    } catch (error) {
      refuse(`It is not valid JSON: ${(error as Error).message}.`);
    }
    return checkHomework(value);
  }
  // A title or an address may start as a code does, but is shorter.
  const [longest] = findCodes("HW", text)
    .map(({ code }) => code)
    .filter((code) => /^hw/i.test(code))
    .sort((a, b) => b.length - a.length);
  if (!longest) refuse("It holds no homework. A homework's code starts with HW1-.");
  return checkHomework(readCode(longest));
}
