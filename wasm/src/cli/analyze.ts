import type { Analysis } from "../index.ts";
import { columns, type Command } from "./command.ts";
import { describe, FILE, pinOptions, PINNING, READING } from "./instances.ts";
import { SEARCHING, searchOptions, showSearch, watch, withFile } from "./search.ts";
import { figure } from "./terminal.ts";

function factsOf(analysis: Analysis): string {
  const { intervals, meanValuePlan } = analysis;
  const known = (key: keyof NonNullable<typeof intervals>) =>
    (intervals?.[key] ?? [analysis[key]])
      .map((it) => (it === null ? "none" : figure(it)))
      .join(" to ");
  const noPlan = "none: the mean weights give no first stage that every scenario can complete";
  return columns([
    ["Optimum", known("optimum") + (intervals ? " (unproven)" : "")],
    ["Wait-and-see", known("waitAndSee")],
    ["Mean-value plan", meanValuePlan === null ? noPlan : known("meanValuePlan")],
    ["EVPI", known("evpi")],
    ["VSS", known("vss")],
  ]);
}

export const analyze: Command = {
  summary: "Show what information, and planning for scenarios, are worth",
  usage: ["FILE [options]"],
  options: { ...READING, ...PINNING, ...SEARCHING, json: ["", "Print the analysis as JSON"] },
  notes: `EVPI is what knowing the scenario beforehand would add to the optimum.
VSS is what the optimum adds to the plan made for the mean weights.
If the search stops early, or at Ctrl-C, they and the optimum are intervals.

Example: twostage analyze roads.csv --json`,

  async run(given) {
    const [path] = given.expect([FILE]);
    const options = { ...pinOptions(given), ...searchOptions(given) };
    const text = await withFile(path, given, async (thread, summary) => {
      const analysis = await watch(thread, thread.call("analyze", [options], showSearch));
      if (given.has("json")) return `${JSON.stringify(analysis)}\n`;
      return `${describe(summary)}\n\n${factsOf(analysis)}`;
    });
    process.stdout.write(text);
  },
};
