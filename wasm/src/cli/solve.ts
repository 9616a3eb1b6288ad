import { list } from "../formats/words.ts";
import { load, type Instance, type Result } from "../index.ts";
import { ALGORITHMS } from "../packed.ts";
import { columns, type Command } from "./command.ts";
import { chosen, describe, FILE, problemOptions, readInstance, READING } from "./instances.ts";
import { gapText, SEARCHING, searchOptions, watch } from "./search.ts";
import { duration, figure, printable } from "./terminal.ts";
import { Thread } from "./threads.ts";

/** A summary shows this many scenarios, unless the whole plan is asked for. */
const MOST_SCENARIOS = 10;

function verdict({ status, value, bound }: Result): string {
  if (status === "optimal") return "optimal";
  return bound === null ? "feasible" : `feasible, bound ${figure(bound)}${gapText(value, bound)}`;
}

function planText(instance: Instance, result: Result, whole: boolean): string {
  const stage = (heading: string, weight: number, edges: number[]) => {
    const names = edges.map((edge) => `${instance.edges[edge].u}–${instance.edges[edge].v}`);
    const listed = (whole ? names.join(", ") : list(names)) || "no edge";
    return `${printable(`${heading}, weight ${figure(weight)}: ${listed}`)}\n`;
  };
  const shown = instance.scenarios.slice(0, whole ? Infinity : MOST_SCENARIOS);
  const later = shown.map(({ name, probability }, s) =>
    stage(`In ${name} (p = ${figure(probability, 4)})`, result.secondValues[s], result.second[s]),
  );
  const left = instance.scenarios.length - shown.length;
  const rest = left > 0 ? `… and ${left} more; --plan lists everything.\n` : "";
  return stage("Now", result.firstValue, result.first) + later.join("") + rest;
}

export const solve: Command = {
  summary: "Find a plan for an instance",
  usage: ["FILE [options]"],
  options: {
    algorithm: ["A", `${ALGORITHMS.join(", ")} (default: exact)`],
    alpha: ["X", "The heuristic's α, from 0 to 1 (default: 0.8)"],
    ...READING,
    ...SEARCHING,
    plan: ["", "List every edge of the plan"],
    json: ["", "Print the result as JSON"],
  },
  notes: `FILE is JSON, a table, .xlsx, DIMACS, LGF or GraphML; - is standard input.
Ctrl-C ends the search and prints the best plan so far.

Example: twostage solve roads.csv --problem spanning-tree --time-limit 10`,

  async run(given) {
    const [path] = given.expect([FILE]);
    const algorithm = chosen(given, "algorithm", ALGORITHMS) ?? "exact";
    const options = { algorithm, alpha: given.number("alpha"), ...searchOptions(given) };
    const thread = new Thread();
    const instance = await readInstance(await load(), path, problemOptions(given));
    const result = await watch(thread, (report) =>
      thread.call("solve", [instance, options], report),
    );
    if (given.has("json")) return void process.stdout.write(`${JSON.stringify(result)}\n`);

    const facts: [string, string][] = [
      ["Expected value", figure(result.value)],
      ["Status", verdict(result)],
      ["Algorithm", `${algorithm}, ${duration(thread.seconds)}`],
    ];
    if (result.status !== "optimal" && algorithm !== "exact") {
      const { guarantee } = result;
      facts.push(["Guarantee", guarantee ? `${figure(guarantee, 4)} of the optimum` : "none"]);
    }
    const plan = planText(instance, result, given.has("plan"));
    process.stdout.write(`${printable(describe(instance))}\n\n${columns(facts)}\n${plan}`);
  },
};
