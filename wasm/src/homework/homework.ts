/** What a lecturer sets: `twostage-homework/1`. Every later release must read it. */
import { TwoStageError } from "../error.ts";
import { checkInstance, vertexIds } from "../formats/check.ts";
import { parseJson } from "../formats/json/syntax.ts";
import { show } from "../formats/words.ts";
import { isProblem, PROBLEM_IDS, PROBLEMS } from "../problems.ts";
import type { Instance, Problem, Sense } from "../types.ts";
import { checkOf, findCodes, hash, MOST_CODE_BYTES, readCode, refuse, writeCode } from "./code.ts";

const FORMAT = "twostage-homework/1";
export const LONGEST_NAME = 100;
export const LONGEST_TEXT = 5000;
/** Of a lecturer's own instance. A student must read all of it, and a link must hold it. */
const MOST = { edges: 500, vertices: 1000, scenarios: 20 };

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
  /** The lecturer's wording, as plain text. */
  text?: string;
  /** Every question is on this, in place of an exercise. It gives `problem` and `sense`. */
  instance?: Instance;
  /** The share by which each student's weights may differ from those of `instance`. */
  vary?: number;
  /** Exercises on which a blank or a 0 scores are drawn again, as varied weights always are. */
  nontrivial?: boolean;
}

/** Whether all students get the same numbers. */
export const isUniform = ({ instance, vary }: Homework): boolean => !!instance && !vary;

/** So the same choices always make the same homework, and a new title brings new numbers. */
export const seedFor = (title: string): number => hash(title);

/** All of an instance that an answer may rest on. Names and positions can be mended later. */
function essenceOf(instance: Instance): unknown[] {
  const { scenarios, vertices = [], edges } = instance;
  const numbers = new Map(vertexIds(instance).map((id, number) => [id, number]));
  const terms = vertices.map(({ required, capacity, penalty }, number) => [
    number,
    JSON.stringify({ required, capacity, penalty }),
  ]);
  return [
    numbers.size,
    terms.filter(([, given]) => given !== "{}"),
    scenarios.map(({ probability }) => probability),
    edges.map(({ u, v, first, second }) => [numbers.get(u), numbers.get(v), first, second]),
  ];
}

/** What decides the questions and their answers. Hand-ins hold it, so it must never change. */
export function homeworkId(homework: Homework): string {
  const { seed, problem, sense, large, questions, instance, vary = 0, nontrivial } = homework;
  const more = instance ? [vary, essenceOf(instance)] : nontrivial ? [true] : [];
  return checkOf(JSON.stringify([seed, problem, sense, large, questions, ...more]));
}

export const writeHomework = (homework: Homework): string =>
  writeCode("HW", { format: FORMAT, ...homework });

/** Refuses an instance that no homework can hold. */
export function checkOwn(value: unknown): Instance {
  let instance: Instance;
  try {
    instance = checkInstance(value);
  } catch (error) {
    if (!(error instanceof TwoStageError)) throw error;
    refuse(`Its "instance" is not valid. ${error.message}`);
  }
  const counts = {
    edges: instance.edges.length,
    vertices: vertexIds(instance).length,
    scenarios: instance.scenarios.length,
  };
  for (const part of ["edges", "vertices", "scenarios"] as const) {
    if (counts[part] <= MOST[part]) continue;
    refuse(
      "The instance is too large to set and mark quickly: " +
        `it has ${counts[part]} ${part}, and a homework takes at most ${MOST[part]}.`,
    );
  }
  if (counts.edges === 0) refuse("The instance has no edges.");
  // The rest of a code is kept for the wording.
  if (new TextEncoder().encode(JSON.stringify(instance)).length > 0.9 * MOST_CODE_BYTES) {
    refuse("The instance's names and description are too long for a homework.");
  }
  return instance;
}

function checkHomework(value: unknown): Homework {
  const { format, title = "Homework", seed = seedFor(String(title)), ...rest } = Object(value);
  const { text = "", instance: given, vary = 0, nontrivial = false, ...settings } = rest;
  const instance = given === undefined ? undefined : checkOwn(given);
  const own = { problem: instance?.problem ?? "matching", sense: instance?.sense ?? "max" };
  const { problem = own.problem, sense = own.sense, large = false, ...asked } = settings;
  const { questions, ...others } = asked;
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
  const wording = typeof text === "string" && text.length <= LONGEST_TEXT;
  need(wording, "text", `text of at most ${LONGEST_TEXT} characters`, text);
  need(typeof nontrivial === "boolean", "nontrivial", "true or false", nontrivial);
  need(typeof vary === "number" && vary >= 0 && vary <= 1, "vary", "a share from 0 to 1", vary);
  if (instance) {
    need(problem === own.problem, "problem", `that of its instance, ${own.problem}`, problem);
    need(sense === own.sense, "sense", `that of its instance, ${own.sense}`, sense);
    need(!large, "large", "left out beside an instance", large);
  } else need(vary === 0, "vary", 'left out unless it has an "instance"', vary);
  const choices = `a list from ${QUESTION_IDS.join(", ")}`;
  need(Array.isArray(questions), "questions", choices, questions);
  for (const each of questions) need(QUESTION_IDS.includes(each), "questions", choices, each);
  if (questions.length === 0) refuse("It has no questions.");
  if (new Set(questions).size < questions.length) refuse("It asks one question twice.");
  const numbers = instance ? { instance, vary } : nontrivial && { nontrivial };
  return { title, seed, problem, sense, large, questions, ...(text && { text }), ...numbers };
}

/** Our own parser names a mistake's place. It also refuses a repeated key, which exercises allow. */
function valueOf(json: string): unknown {
  try {
    const value = JSON.parse(json) as object;
    if (!("instance" in value)) return value;
  } catch {
    // The place follows.
  }
  return parseJson(json);
}

/** From its JSON, or from any text that holds its code, such as a link or a saved page. */
export function readHomework(text: string): Homework {
  if (text.trim().startsWith("{")) return checkHomework(valueOf(text.trim()));
  // A title or an address may start as a code does, but is shorter.
  const [longest] = findCodes("HW", text)
    .map(({ code }) => code)
    .filter((code) => /^hw/i.test(code))
    .sort((a, b) => b.length - a.length);
  if (!longest)
    refuse("It holds no homework: neither a code that starts with HW1-, nor JSON in UTF-8.");
  return checkHomework(readCode(longest));
}
