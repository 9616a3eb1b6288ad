import { list } from "../formats/words.ts";
import type { Result, Risk } from "../index.ts";
import { ALGORITHMS } from "../packed.ts";
import { CODE, codeName } from "./code.ts";
import { columns, type Command } from "./command.ts";
import { chosen, describe, FILE, READING, RISK, riskOption } from "./instances.ts";
import { gapText, SEARCHING, searchOptions, showSearch, watch, withFile } from "./search.ts";
import { duration, figure, printable } from "./terminal.ts";
import type { Summary, Thread } from "./threads.ts";

/** A summary shows this many scenarios, unless the whole plan is asked for. */
const MOST_SCENARIOS = 10;

function verdict({ status, objective, bound }: Result): string {
  if (status === "optimal") return "optimal";
  if (bound === null) return "feasible";
  return `feasible, bound ${figure(bound)}${gapText(objective, bound)}`;
}

function riskText({ tail, weight = 1 }: Risk): string {
  const worst = tail === 0 ? "the worst outcome" : `the mean of the worst ${figure(100 * tail)}%`;
  return weight === 1 ? worst : `${figure(1 - weight)} × expected + ${figure(weight)} × ${worst}`;
}

async function planText(thread: Thread, { scenarios }: Summary, result: Result, whole: boolean) {
  const shown = scenarios.slice(0, whole ? Infinity : MOST_SCENARIOS);
  const names = await thread.call("edgeNames", [
    [result.first, ...result.second.slice(0, shown.length)],
  ]);
  const stage = (heading: string, weight: number, edges: string[]) => {
    const listed = (whole ? edges.join(", ") : list(edges)) || "no edge";
    return `${printable(`${heading}, weight ${figure(weight)}: ${listed}`)}\n`;
  };
  const later = shown.map(({ name, probability }, s) =>
    stage(`In ${name} (p = ${figure(probability, 4)})`, result.secondValues[s], names[s + 1]),
  );
  const left = scenarios.length - shown.length;
  const rest = left > 0 ? `… and ${left} more; --plan lists everything.\n` : "";
  return stage("Now", result.firstValue, names[0]) + later.join("") + rest;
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
    ...SEARCHING,
    plan: ["", "List every edge of the plan"],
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
    const options = { algorithm, alpha: given.number("alpha"), risk, ...searchOptions(given) };
    const text = await withFile(path, given, async (thread, summary) => {
      const call = thread.call(
        "solve",
        [{ ...options, statistics: given.has("verbose") }],
        showSearch,
      );
      const { statistics, ...result } = await watch(thread, call);
      if (statistics) process.stderr.write(statistics);
      if (given.has("json")) return `${JSON.stringify(result)}\n`;

      const facts: [string, string][] = [["Expected value", figure(result.value)]];
      if (risk) facts.push(["Objective", `${figure(result.objective)} (${riskText(risk)})`]);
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
