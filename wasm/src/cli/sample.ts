import { load, type ScenarioModel } from "../index.ts";
import { NOISES } from "../sampling.ts";
import { usageError, type Arguments, type Command, type OptionTable } from "./command.ts";
import { chosen, FILE, instanceWriter, readingOptions, readInstance } from "./instances.ts";
import { READING, WRITING } from "./instances.ts";

/** Any of these makes a model, which then stands in for the file's own scenarios. */
const MODEL: OptionTable = {
  noise: ["N", `Draw around the first-stage weights: ${NOISES.join(", ")} (default: normal)`],
  spread: ["X", "The noise's standard deviation, or its half-width if uniform (default: 0.3)"],
  shared: ["X", "The share of its variance that all edges have in common (default: 0)"],
  markup: ["X", "What waiting adds to a weight, such as 0.2 for 20% (default: 0)"],
  "edge-unavailable": ["P", "The chance that a scenario lacks an edge (default: 0)"],
  "vertex-unavailable": ["P", "The chance that it lacks every edge at a vertex (default: 0)"],
};

export const DRAWING: OptionTable = {
  seed: ["N", "One seed gives the same draws everywhere (default: 1)"],
  ...MODEL,
};

export function drawingOptions(given: Arguments): { seed?: number; model?: ScenarioModel } {
  const seed = given.number("seed");
  if (!Object.keys(MODEL).some((name) => given.has(name))) return { seed };
  const model = {
    noise: chosen(given, "noise", NOISES),
    spread: given.number("spread"),
    shared: given.number("shared"),
    markup: given.number("markup"),
    edgeUnavailable: given.number("edge-unavailable"),
    vertexUnavailable: given.number("vertex-unavailable"),
  };
  return { seed, model };
}

export const sample: Command = {
  summary: "Draw new, equally likely scenarios for an instance",
  usage: ["FILE --scenarios N [options]"],
  options: { scenarios: ["N", "How many to draw"], ...DRAWING, ...WRITING, ...READING },
  notes: `Without an option from --noise to --vertex-unavailable, it draws from the file's
own scenarios, by their probabilities and with replacement.

Example: twostage sample roads.csv --scenarios 20 --spread 0.4 | twostage solve -`,

  async run(given) {
    const [path] = given.expect([FILE]);
    const scenarios = given.number("scenarios");
    if (scenarios === undefined) throw usageError("--scenarios N is missing.");
    const options = { scenarios, ...drawingOptions(given) };
    const write = instanceWriter(given);
    const solver = await load();
    write(solver, solver.sample(await readInstance(solver, path, readingOptions(given)), options));
  },
};
