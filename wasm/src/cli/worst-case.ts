import { faultOf } from "../algorithms/fault.ts";
import { TwoStageError } from "../error.ts";
import { count } from "../formats/limits.ts";
import { choices } from "../formats/words.ts";
import { load, type Algorithm, type Instance, type WorstCaseProgress } from "../index.ts";
import { PROBLEM_IDS } from "../problems.ts";
import { CODE, codeName, readCode } from "./code.ts";
import { Arguments, columns, usageError, type Command } from "./command.ts";
import { chosen, describe, instanceWriter, WRITING } from "./instances.ts";
import { watch } from "./search.ts";
import { duration, figure, printable, showProgress, tell } from "./terminal.ts";
import { Thread } from "./threads.ts";

const APPROXIMATIONS = ["myopic", "apx", "refined", "heuristic"] as const;

const showFall = ({ ratio, tries, seconds }: WorstCaseProgress) =>
  showProgress(() => `ratio ${figure(ratio, 4)}, ${count(tries)} tries, ${duration(seconds)}`);

/** What the algorithm and the exact search make of the instance. */
async function comparison(thread: Thread, options: { algorithm: Algorithm; alpha?: number }) {
  const { value: optimum } = await thread.call("solve", [{}]);
  const rows: [string, string][] = [["Optimum", figure(optimum)]];
  try {
    const { value, guarantee } = await thread.call("solve", [options]);
    rows.push(["Its value", figure(value)]);
    if (guarantee) rows.push(["Guarantee", figure(guarantee, 4)]);
  } catch (error) {
    if (!(error instanceof TwoStageError)) throw error;
    rows.push(["No plan", printable(error.message)]);
  }
  return rows;
}

function weightsText({ scenarios, edges }: Instance): string {
  const line = (cells: unknown[]) => `${cells.map((it) => String(it).padStart(6)).join("")}\n`;
  const rows = edges.map(({ u, v, first, second }) => line([`${u}–${v}`, first, ...second]));
  return line(["Edge", "Now", ...scenarios.map(({ name }) => name)]) + rows.join("");
}

export const worstCase: Command = {
  summary: "Search small instances for an algorithm's lowest ratio",
  usage: ["--algorithm A [options]", "--code FILE [options]"],
  options: {
    algorithm: ["A", choices(APPROXIMATIONS)],
    alpha: ["X", "The heuristic's α, from 0 to 1 (default: 0.8)"],
    ...CODE,
    problem: ["P", `${choices(PROBLEM_IDS)} (default: matching). It is maximised`],
    scenarios: ["N", "From 1 to 10 (default: 2)"],
    size: [
      "N",
      "Vertices a side, or in all for a tree; from 2 to 12 (default: 4, or 5 for a tree; more from 4 scenarios on)",
    ],
    seed: ["N", "One seed gives one instance (default: 1)"],
    tries: ["N", "How many instances to try (default: 60,000)"],
    "time-limit": ["S", "Stop after S seconds (default: no limit)"],
    out: ["FILE", "Save the instance there"],
    format: WRITING.format,
    json: ["", "Print the instance and its ratio as JSON"],
  },
  notes: `Ctrl-C ends the search and prints the worst instance so far. If your algorithm
throws, --out saves the instance on which it did.

Example: twostage worst-case --code mine.js --scenarios 3 --out worst.json`,

  async run(given) {
    given.expect([]);
    const code = await readCode(given);
    const algorithm = codeName(given) ?? chosen(given, "algorithm", APPROXIMATIONS);
    if (!algorithm) throw usageError("Give --algorithm or --code.");
    const { out, format } = given.texts;
    const printsFile = out === "-" || (out === undefined && format !== undefined);
    if (printsFile && given.has("json")) {
      throw usageError("Standard output cannot hold both the instance's file and --json.");
    }
    // Here --json is about what is printed, and not about the file.
    const saving = new Arguments(format ? [`--format=${format}`] : [], WRITING);
    const write = (out ?? format) ? instanceWriter(saving, out) : undefined;
    const options = {
      algorithm,
      alpha: given.number("alpha"),
      problem: chosen(given, "problem", PROBLEM_IDS),
      ...Object.fromEntries(
        ["scenarios", "size", "seed", "tries"].map((it) => [it, given.number(it)]),
      ),
      timeLimit: given.number("time-limit"),
    };
    const thread = new Thread();
    try {
      if (code) await thread.call("loadCode", [code]);
      const search = thread.call("worstCase", [options], showFall);
      const { instance, ratio } = await watch(thread, search, "the worst instance");
      write?.(await load(), instance);
      if (given.has("json"))
        return void process.stdout.write(`${JSON.stringify({ instance, ratio })}\n`);
      if (printsFile) return tell(`Ratio ${figure(ratio, 6)}`);
      await thread.call("keep", [instance]);
      const facts = await comparison(thread, { algorithm, alpha: options.alpha });
      const title = printable(describe({ ...instance, edgeCount: instance.edges.length }));
      const table = columns([["Ratio", figure(ratio, 6)], ...facts]);
      process.stdout.write(`${title}\n\n${table}\n${weightsText(instance)}`);
    } catch (error) {
      const instance = faultOf(error)?.instance;
      if (instance && write) write(await load(), instance);
      else if (instance) tell(`On this instance: ${JSON.stringify(instance)}`);
      throw error;
    } finally {
      thread.close();
    }
  },
};
