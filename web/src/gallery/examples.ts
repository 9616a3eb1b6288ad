import type { Instance } from "#wasm/model";
import { branching } from "./branching.ts";
import { sliderValues, type Example, type Generate } from "./example.ts";
import { flights } from "./flights.ts";
import { assignment, paperChain, paperTree } from "./paper.ts";
import { REDUCTIONS } from "./reductions.ts";
import { averages, bridges, callouts, cautious, festival } from "./stories.ts";
import { kidneys, network, repairs } from "./stories.ts";
import { tightClique, tightStar } from "./tight.ts";

export const GROUPS: [heading: string, examples: Example[]][] = [
  [
    "Stories",
    [festival, repairs, callouts, network, bridges, averages, cautious, kidneys, flights],
  ],
  ["The paper's algorithms", [paperChain, paperTree, assignment, tightStar, tightClique]],
  ["Why it is hard", [...REDUCTIONS, branching]],
];

export const EXAMPLES = GROUPS.flatMap(([, examples]) => examples);

export const findExample = (id?: string): Example | undefined =>
  EXAMPLES.find((example) => example.id === id);

/** Throws an Error that names the choices if there is no such example or parameter. */
export async function buildExample(
  generate: Generate,
  id: string,
  parameter?: number,
): Promise<Instance> {
  const example = findExample(id);
  if (!example) throw new Error(`There are ${EXAMPLES.map(({ id }) => id).join(", ")}.`);
  const { slider } = example;
  const value = parameter ?? slider?.start ?? 0;
  if (slider && !sliderValues(slider).includes(value)) {
    throw new Error(`Its parameter must be one of ${sliderValues(slider).join(", ")}.`);
  }
  return example.build(generate, value);
}
