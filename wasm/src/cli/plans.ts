/** Plans in and out: the first stage that a command is given, and a result in the user's names. */
import { LIMITS } from "../formats/limits.ts";
import { list } from "../formats/words.ts";
import type { Result, Risk } from "../index.ts";
import { readPlan, type SavedPlan } from "../plans/read.ts";
import { usageError, type Arguments, type OptionTable } from "./command.ts";
import { readBytes, readingFrom } from "./files.ts";
import { edgeList } from "./instances.ts";
import { figure, printable } from "./terminal.ts";
import type { Summary, Thread } from "./threads.ts";

/** A summary shows this many scenarios, unless the whole plan is asked for. */
const MOST_SCENARIOS = 10;

export const SAVED: OptionTable = {
  plan: ["FILE", "A saved plan, from the page or from solve --json --plan"],
  edges: ["LIST", 'Or its first stage as edges counted from 0; "" for none'],
};

/** From --plan or --edges. `path` is the instance's. */
export async function askedPlan(given: Arguments, path: string): Promise<SavedPlan | undefined> {
  const { plan } = given.texts;
  const indices = edgeList(given, "edges");
  if (plan === undefined) return indices && { indices };
  if (indices) throw usageError("--edges does not go with --plan.");
  if (plan === "-" && path === "-") throw usageError("Only one file can be standard input.");
  const bytes = await readBytes(plan, LIMITS.bytes);
  return (await readingFrom(plan, () => ({ saved: readPlan(bytes), warnings: [] }))).saved;
}

function riskText({ tail, weight = 1 }: Risk): string {
  const worst = tail === 0 ? "the worst outcome" : `the mean of the worst ${figure(100 * tail)}%`;
  return weight === 1 ? worst : `${figure(1 - weight)} × expected + ${figure(weight)} × ${worst}`;
}

export function valueFacts({ value, objective }: Result, risk?: Risk): [string, string][] {
  const facts: [string, string][] = [["Expected value", figure(value)]];
  if (risk) facts.push(["Objective", `${figure(objective)} (${riskText(risk)})`]);
  return facts;
}

export async function planText(
  thread: Thread,
  { scenarios }: Summary,
  result: Result,
  whole: boolean,
) {
  const shown = scenarios.slice(0, whole ? Infinity : MOST_SCENARIOS);
  const second = result.second.slice(0, shown.length);
  const names = await thread.call("edgeNames", [[result.first, ...second]]);
  const unserved = result.penalties && (await thread.call("leftOut", [result.first, second]));
  const line = (heading: string, items: string[]) =>
    `${printable(`${heading}: ${(whole ? items.join(", ") : list(items)) || "no edge"}`)}\n`;
  const later = shown.map(({ name, probability }, s) => {
    const heading = `In ${name} (p = ${figure(probability, 4)}), weight ${figure(result.secondValues[s])}`;
    const penalty = `  Of that, ${figure(result.penalties?.[s] ?? 0)} for leaving out`;
    return line(heading, names[s + 1]) + (unserved?.[s].length ? line(penalty, unserved[s]) : "");
  });
  const left = scenarios.length - shown.length;
  const rest = left > 0 ? `… and ${left} more; --plan lists everything.\n` : "";
  return line(`Now, weight ${figure(result.firstValue)}`, names[0]) + later.join("") + rest;
}
