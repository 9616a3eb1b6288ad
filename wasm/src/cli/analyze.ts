import { load } from "../index.ts";
import { columns, type Command } from "./command.ts";
import { describe, FILE, problemOptions, readInstance, READING } from "./instances.ts";
import { SEARCHING, searchOptions, watch } from "./search.ts";
import { figure, printable } from "./terminal.ts";
import { Thread } from "./threads.ts";

export const analyze: Command = {
  summary: "Show what information, and planning for scenarios, are worth",
  usage: ["FILE [options]"],
  options: { ...READING, ...SEARCHING, json: ["", "Print the analysis as JSON"] },
  notes: `EVPI is what knowing the scenario beforehand would add to the optimum.
VSS is what the optimum adds to the plan made for the mean weights.
If the search stops early, or at Ctrl-C, they and the optimum are intervals.

Example: twostage analyze roads.csv --json`,

  async run(given) {
    const [path] = given.expect([FILE]);
    const options = searchOptions(given);
    const thread = new Thread();
    const instance = await readInstance(await load(), path, problemOptions(given));
    const analysis = await watch(thread, (report) =>
      thread.call("analyze", [instance, options], report),
    );
    if (given.has("json")) return void process.stdout.write(`${JSON.stringify(analysis)}\n`);

    const known = (key: "optimum" | "evpi" | "vss") =>
      (analysis.intervals?.[key] ?? [analysis[key]]).map((value) => figure(value)).join(" to ");
    const facts = columns([
      ["Optimum", known("optimum") + (analysis.intervals ? " (unproven)" : "")],
      ["Wait-and-see", figure(analysis.waitAndSee)],
      ["Mean-value plan", figure(analysis.meanValuePlan)],
      ["EVPI", known("evpi")],
      ["VSS", known("vss")],
    ]);
    process.stdout.write(`${printable(describe(instance))}\n\n${facts}`);
  },
};
