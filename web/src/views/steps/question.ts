/** What Steps asks before it shows a step, and whether an answer is right. */
import type { Instance } from "#wasm/model";
import { formatNumber } from "../../format.ts";
import { same, wordsFor } from "../../ui/words.ts";
import type { Picture } from "./script.ts";

export interface Question {
  prompt: string;
  /** What it takes to answer, without the answer. */
  picture?: Picture;
  /** The buttons, with the reply that each gives. Without them, a number is typed. */
  options?: [reply: number, text: string][];
  /** Whether replies are edges, which may also be picked in the picture. */
  aboutEdges?: boolean;
  accepts(reply: number): boolean;
  /** How a reply reads. */
  word(reply: number): string;
}

const MOST_OPTIONS = 4;

/** Rounding to two decimals, or to three digits or more, is no mistake. */
export function numberQuestion(prompt: string, answer: number, picture?: Picture): Question {
  const roundings = [3, 4, 5, 6].map((digits) => Number(answer.toPrecision(digits)));
  const close = (reply: number) => reply !== 0 && reply === Number(answer.toFixed(2));
  return {
    prompt,
    picture,
    accepts: (reply) => same(reply, answer) || roundings.includes(reply) || close(reply),
    word: (reply) => formatNumber(reply),
  };
}

/** `right` holds the indices of the right options. */
export function choiceQuestion(
  prompt: string,
  options: string[],
  right: number[],
  picture?: Picture,
): Question {
  return {
    prompt,
    picture,
    options: [...options.entries()],
    accepts: (reply) => right.includes(reply),
    word: (reply) => `“${options[reply]}”`,
  };
}

/**
 * Offers one of the `right` edges among some others of those that are `open`. There is nothing to
 * ask if all of them are right, or none.
 */
export function edgeQuestion(
  instance: Instance,
  prompt: string,
  { right, open }: { right: number[]; open: (edge: number) => boolean },
  picture: Picture,
): Question | undefined {
  const chosen = new Set(right);
  const wrong = [...instance.edges.keys()].filter((edge) => !chosen.has(edge) && open(edge));
  if (!right.length || !wrong.length) return undefined;
  // Its neighbours in the list are the likeliest, and leave it in no telltale place.
  const one = right[Math.floor(right.length / 2)]!;
  const near = wrong.sort((a, b) => Math.abs(a - one) - Math.abs(b - one));
  const offered = [one, ...near.slice(0, MOST_OPTIONS - 1)].sort((a, b) => a - b);
  const { edge: word } = wordsFor(instance);
  return {
    prompt,
    picture,
    options: offered.map((edge) => [edge, word(edge)]),
    aboutEdges: true,
    accepts: (reply) => chosen.has(reply),
    word,
  };
}
