import { list } from "../formats/words.ts";
import type { Assessment, AssessProgress } from "../index.ts";
import { columns, type Command } from "./command.ts";
import { describe, FILE, READING } from "./instances.ts";
import { askedPlan } from "./plans.ts";
import { DRAWING, drawingOptions } from "./sample.ts";
import { showSearch, watch, withFile } from "./search.ts";
import { figure, printable, showProgress } from "./terminal.ts";

function factsOf(
  { value, gap, batches, unproven }: Assessment,
  names: string[],
  confidence: number,
) {
  const about = (number: number) => figure(number, 6);
  const sure = `${figure(100 * confidence)}% confidence`;
  return columns([
    ["First stage", printable(list(names)) || "no edge"],
    [
      "True value",
      `${about(value.mean)}, from ${about(value.low)} to ${about(value.high)} with ${sure}`,
    ],
    ["Gap to the optimum", `${about(gap.mean)}, at most ${about(gap.high)} with ${sure}`],
    ["Batches", unproven > 0 ? `${batches}, of which ${unproven} had only a bound` : `${batches}`],
  ]);
}

const showBatches = ({ done, batches }: AssessProgress) =>
  showProgress(() => `${done} of ${batches} batches`);

export const assess: Command = {
  summary: "Test a first stage on fresh scenarios",
  usage: ["FILE [options]"],
  options: {
    plan: [
      "FILE",
      "The plan to test, from the page or solve --json --plan (default: the best for FILE)",
    ],
    edges: ["LIST", 'Or its first stage as edges counted from 0; "" for none'],
    scenarios: ["N", "In each batch (default: 20)"],
    batches: ["N", "How many fresh samples (default: 30)"],
    confidence: ["C", "Of both intervals (default: 0.95)"],
    ...DRAWING,
    "time-limit": ["S", "Seconds for all the batches, and again for finding the best plan"],
    ...READING,
    json: ["", "Print the assessment as JSON"],
  },
  notes: `It draws as sample does, and gives an interval for the plan's true expected value
and a bound on its distance from the true optimum. Ctrl-C keeps the batches done,
or else tests the best plan so far on two.

Example: twostage assess roads.csv --plan plan.json --spread 0.4 --batches 50`,

  async run(given) {
    const [path] = given.expect([FILE]);
    const timeLimit = given.number("time-limit");
    const confidence = given.number("confidence") ?? 0.95;
    const [scenarios, batches] = ["scenarios", "batches"].map((name) => given.number(name));
    const options = { scenarios, batches, confidence, timeLimit, ...drawingOptions(given) };
    const asked = await askedPlan(given, path);
    const text = await withFile(path, given, async (thread, summary) => {
      const first = asked
        ? await thread.call("firstStageOf", [asked])
        : (await watch(thread, thread.call("solve", [{ timeLimit }], showSearch))).first;
      const testing = thread.call("assess", [first, options], showBatches);
      const assessment = await watch(thread, testing, "the batches done");
      if (given.has("json")) return `${JSON.stringify(assessment)}\n`;
      const [names] = await thread.call("edgeNames", [[first]]);
      return `${describe(summary)}\n\n${factsOf(assessment, names, confidence)}`;
    });
    process.stdout.write(text);
  },
};
