/** What Steps asks before it shows a step, and whether an answer is right. */
import type { Instance, Result } from "#wasm/model";
import { formatNumber } from "../../format.ts";
import { describeError, isSolverFailure } from "../../state/latest.ts";
import { penaltiesBy } from "../../state/place-edits.ts";
import { same, wordsFor } from "../../ui/words.ts";
import type { Picture } from "./script.ts";

export interface Question {
  prompt: string;
  /** What it takes to answer, without the answer. */
  picture?: Picture;
  /** The buttons, with the reply that each gives. Without them, a number is typed. */
  options?: [reply: number, text: string][];
  /** Given if replies are edges, which may also be picked in the picture. */
  contest?: Contest;
  /** Whether the reply is what the algorithm does. Another edge may be as good: see `judge`. */
  accepts(reply: number): boolean;
  /** How a reply reads. */
  word(reply: number): string;
}

/** An ordinary problem: the best solution under one weight for each edge, which holds `fixed`. */
export interface Contest {
  weightOf: (edge: number) => number | null;
  fixed: readonly number[];
  /** The scenario whose penalties count. Without one, their averages do. */
  scenario?: number;
}

export type Verdict = "right" | "as good" | "wrong";

const MOST_OPTIONS = 4;

/** Whether `reply` is `answer` to these many decimals. A half may go either way. */
function isRounded(reply: number, answer: number, decimals: number): boolean {
  const [given, exact] = [reply * 10 ** decimals, answer * 10 ** decimals];
  return same(given, Math.round(given)) && Math.abs(given - exact) <= 0.5 + 1e-6;
}

/** Rounding is no mistake if it keeps three digits, two decimals, or two digits with a decimal. */
export function numberQuestion(prompt: string, answer: number, picture?: Picture): Question {
  const toTwoDigits = 1 - Math.floor(Math.log10(Math.abs(answer)));
  const coarsest = Math.min(2, toTwoDigits > 0 ? toTwoDigits : toTwoDigits + 1);
  const rounded = (reply: number) =>
    Array.from({ length: 10 }, (_, more) => isRounded(reply, answer, coarsest + more)).includes(
      true,
    );
  return {
    prompt,
    picture,
    accepts: (reply) => same(reply, answer) || (reply !== 0 && rounded(reply)),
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
 * Offers one of the `right` edges among some others that are `open`. Those of a right one's weight
 * are left out, since they are often no worse. There is nothing to ask without edges of both kinds.
 */
export function edgeQuestion(
  instance: Instance,
  prompt: string,
  { right, open, ...contest }: Contest & { right: number[]; open?: (edge: number) => boolean },
  picture: Picture,
): Question | undefined {
  const chosen = new Set(right);
  const dull = new Set([null, ...right.map(contest.weightOf)]);
  const wrong = [...instance.edges.keys()].filter(
    (edge) => !dull.has(contest.weightOf(edge)) && (open?.(edge) ?? true),
  );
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
    contest,
    accepts: (reply) => chosen.has(reply),
    word,
  };
}

/** An edge is as good as the algorithm's own if the best solution that holds it is no worse. */
export async function judge(
  instance: Instance,
  question: Question,
  reply: number,
  evaluate: (instance: Instance, first: readonly number[]) => Promise<Result>,
): Promise<Verdict> {
  if (question.accepts(reply)) return "right";
  if (!question.contest) return "wrong";
  const { weightOf, fixed, scenario } = question.contest;
  if (fixed.includes(reply) || weightOf(reply) === null) return "wrong";
  const mean = (prices: (number | null)[]) =>
    prices.includes(null)
      ? null
      : instance.scenarios.reduce((sum, { probability }, s) => sum + probability * prices[s]!, 0);
  const certain = {
    ...instance,
    ...penaltiesBy(instance, (prices) =>
      scenario === undefined ? mean(prices) : prices[scenario],
    ),
    scenarios: [{ name: "certain", probability: 1 }],
    edges: instance.edges.map((edge, e) => ({ ...edge, first: 0, second: [weightOf(e)] })),
  };
  const best = await evaluate(certain, fixed);
  const rest = await evaluate(certain, [...fixed, reply]).catch((error: unknown) => {
    // Unless the solver gave out, no solution holds the edge.
    if (isSolverFailure(describeError(error).code)) throw error;
  });
  return rest && same(weightOf(reply)! + rest.value, best.value) ? "as good" : "wrong";
}
