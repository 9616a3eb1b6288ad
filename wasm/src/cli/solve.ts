import type { Result, SolveOptions } from "../index.ts";
import { ALGORITHMS } from "../packed.ts";
import { CODE, codeName } from "./code.ts";
import { columns, type Arguments, type Command, type OptionTable } from "./command.ts";
import { chosen, describe, FILE, pinOptions, PINNING, READING } from "./instances.ts";
import { RISK, riskOption } from "./instances.ts";
import { planText, valueFacts } from "./plans.ts";
import { gapText, SEARCHING, searchOptions, showSearch, watch, withFile } from "./search.ts";
import { duration, figure } from "./terminal.ts";
import type { Thread } from "./threads.ts";

export function verdict({ status, objective, bound }: Result): string {
  if (status === "optimal") return "optimal";
  if (bound === null) return "feasible";
  return `feasible, bound ${figure(bound)}${gapText(objective, bound)}`;
}

/** The options that say how a plan is found. */
export const PLANNING: OptionTable = {
  algorithm: ["A", `${ALGORITHMS.join(", ")} (default: exact)`],
  alpha: ["X", "The heuristic's α, from 0 to 1 (default: 0.8)"],
  ...CODE,
  ...RISK,
  ...PINNING,
  ...SEARCHING,
  verbose: ["", "Tell on standard error what the exact search did"],
};

/** Checks those options now. `run` solves the instance that a thread has read. */
export function solveAsked(given: Arguments) {
  const options = {
    algorithm: codeName(given) ?? chosen(given, "algorithm", ALGORITHMS) ?? "exact",
    alpha: given.number("alpha"),
    risk: riskOption(given),
    ...pinOptions(given),
    ...searchOptions(given),
    statistics: given.has("verbose"),
  };
  async function run(thread: Thread, change: SolveOptions = {}): Promise<Result> {
    const call = thread.call("solve", [{ ...options, ...change }], showSearch);
    const { statistics, ...result } = await watch(thread, call);
    if (statistics) process.stderr.write(statistics);
    return result;
  }
  return { ...options, run };
}

export const solve: Command = {
  summary: "Find a plan for an instance",
  usage: ["FILE [options]"],
  options: {
    ...PLANNING,
    ...READING,
    plan: ["", "List every edge of the plan; with --json, name those taken now"],
    json: ["", "Print the result as JSON"],
  },
  notes: `FILE is JSON, a table of edges, matrices, .xlsx, DIMACS, LGF, GraphML or STP;
- is standard input.
Ctrl-C ends the search and prints the best plan so far.

Examples:
  twostage solve roads.csv --problem spanning-tree --time-limit 10
  twostage solve costs.csv --problem full-matching --sense min --tail 0.2`,

  async run(given) {
    const [path] = given.expect([FILE]);
    const { algorithm, risk, run } = solveAsked(given);
    const text = await withFile(path, given, async (thread, summary) => {
      const result = await run(thread);
      if (given.has("json")) {
        const now = given.has("plan") ? await thread.call("bookings", [result.first]) : undefined;
        const choices = now?.map((booking) => ({ stage: "first", ...booking }));
        return `${JSON.stringify({ ...result, choices })}\n`;
      }

      const facts = valueFacts(result, risk);
      facts.push(
        ["Status", verdict(result)],
        ["Algorithm", `${algorithm}, ${duration(thread.seconds)}`],
      );
      if (result.status !== "optimal" && algorithm !== "exact") {
        const { guarantee } = result;
        facts.push(["Guarantee", guarantee ? `${figure(guarantee, 4)} of the optimum` : "none"]);
      }
      const plan = await planText(thread, summary, result, given.has("plan"));
      return `${describe(summary)}\n\n${columns(facts)}\n${plan}`;
    });
    process.stdout.write(text);
  },
};
