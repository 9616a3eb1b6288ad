import type { Result } from "../index.ts";
import { ALGORITHMS } from "../packed.ts";
import { CODE, codeName } from "./code.ts";
import { columns, type Command } from "./command.ts";
import {
  chosen,
  describe,
  FILE,
  pinOptions,
  PINNING,
  READING,
  RISK,
  riskOption,
} from "./instances.ts";
import { planText, valueFacts } from "./plans.ts";
import { gapText, SEARCHING, searchOptions, showSearch, watch, withFile } from "./search.ts";
import { duration, figure } from "./terminal.ts";

function verdict({ status, objective, bound }: Result): string {
  if (status === "optimal") return "optimal";
  if (bound === null) return "feasible";
  return `feasible, bound ${figure(bound)}${gapText(objective, bound)}`;
}

export const solve: Command = {
  summary: "Find a plan for an instance",
  usage: ["FILE [options]"],
  options: {
    algorithm: ["A", `${ALGORITHMS.join(", ")} (default: exact)`],
    alpha: ["X", "The heuristic's α, from 0 to 1 (default: 0.8)"],
    ...CODE,
    ...READING,
    ...RISK,
    ...PINNING,
    ...SEARCHING,
    plan: ["", "List every edge of the plan; with --json, name those taken now"],
    json: ["", "Print the result as JSON"],
    verbose: ["", "Tell on standard error what the exact search did"],
  },
  notes: `FILE is JSON, a table of edges, matrices, .xlsx, DIMACS, LGF, GraphML or STP;
- is standard input.
Ctrl-C ends the search and prints the best plan so far.

Examples:
  twostage solve roads.csv --problem spanning-tree --time-limit 10
  twostage solve costs.csv --problem full-matching --sense min --tail 0.2`,

  async run(given) {
    const [path] = given.expect([FILE]);
    const algorithm = codeName(given) ?? chosen(given, "algorithm", ALGORITHMS) ?? "exact";
    const risk = riskOption(given);
    const options = {
      algorithm,
      alpha: given.number("alpha"),
      risk,
      ...pinOptions(given),
      ...searchOptions(given),
    };
    const text = await withFile(path, given, async (thread, summary) => {
      const call = thread.call(
        "solve",
        [{ ...options, statistics: given.has("verbose") }],
        showSearch,
      );
      const { statistics, ...result } = await watch(thread, call);
      if (statistics) process.stderr.write(statistics);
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
