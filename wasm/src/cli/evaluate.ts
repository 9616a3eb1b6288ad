import { columns, usageError, type Command } from "./command.ts";
import { describe, FILE, READING, RISK, riskOption } from "./instances.ts";
import { askedPlan, planText, SAVED, valueFacts } from "./plans.ts";
import { withFile } from "./search.ts";

export const evaluate: Command = {
  summary: "Complete a saved first stage in each scenario",
  usage: ["FILE --plan PLAN [options]"],
  options: {
    ...SAVED,
    ...READING,
    ...RISK,
    json: ["", "Print the result as JSON"],
  },
  notes: `FILE may hold the day's actual weights as its one scenario; the result then
says what to add. The plan's edges are found by the names of their ends.

Example: twostage evaluate today.csv --plan plan.json`,

  async run(given) {
    const [path] = given.expect([FILE]);
    const risk = riskOption(given);
    const plan = await askedPlan(given, path);
    if (!plan) throw usageError("Give the first stage with --plan or --edges.");
    const text = await withFile(path, given, async (thread, summary) => {
      const first = await thread.call("firstStageOf", [plan]);
      const result = await thread.call("evaluate", [first, { risk }]);
      if (given.has("json")) return `${JSON.stringify(result)}\n`;
      const edges = await planText(thread, summary, result, true);
      return `${describe(summary)}\n\n${columns(valueFacts(result, risk))}\n${edges}`;
    });
    process.stdout.write(text);
  },
};
