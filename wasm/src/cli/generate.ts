import { FAMILIES, FAMILY_DEFAULTS } from "../families.ts";
import { load, type Solver } from "../index.ts";
import { PROBABILITIES, WEIGHTS } from "../packed.ts";
import { readChoice } from "../typed.ts";
import { usageError, type Command } from "./command.ts";
import {
  CHOOSING,
  chosen,
  instanceWriter,
  problemOptions,
  readInstance,
  WRITING,
} from "./instances.ts";

const NUMBERS = [
  "seed",
  "size",
  "scenarios",
  "density",
  "rows",
  "columns",
  "degree",
  "unavailable",
  "epsilon",
];

async function readGraph(solver: Solver, path: string) {
  const { vertices = [], edges } = await readInstance(solver, path);
  return {
    vertices: vertices.map(({ id }) => id),
    edges: edges.map(({ u, v }) => [u, v] as const),
  };
}

export const generate: Command = {
  summary: "Draw an instance from a family",
  usage: ["FAMILY [options]"],
  options: {
    family: ["FAMILY", `Or as the first argument: ${FAMILIES.join(", ")}`],
    seed: ["N", "One seed gives one instance everywhere (default: 1)"],
    size: ["N", "Vertices, or those of one side; r or Δ for the tight families"],
    scenarios: ["N", `How many scenarios (default: ${FAMILY_DEFAULTS.assignment.scenarios})`],
    probabilities: ["P", "equal or uneven"],
    correlated: ["", "Keep an edge's weights in the scenarios close together"],
    density: ["X", "Of general and geometric: the share of pairs that are joined"],
    rows: ["N", "Of grid, streets and costs"],
    columns: ["N", "Of grid, streets and costs"],
    degree: ["N", "Of geometric and the sparse families: neighbours a vertex"],
    weights: ["W", "real or integer"],
    "max-weight": ["N", "Where weights are drawn evenly from 1 up, the largest"],
    unavailable: ["X", "The share of weights that are unavailable; a plan remains"],
    ...CHOOSING,
    epsilon: ["X", "Of the tight families (default: 0.01)"],
    graph: ["FILE", "What a reduction starts from (default: a random cubic graph)"],
    ...WRITING,
  },
  notes: `What is not given takes the family's default.

Example: twostage generate assignment --size 10 --correlated | twostage solve -`,

  async run(given) {
    const { family: named, graph } = given.texts;
    const [name = named] = given.expect([], named ? 0 : 1);
    if (!name) throw usageError(`FAMILY is missing. There are ${FAMILIES.join(", ")}.`);
    const write = instanceWriter(given);
    const solver = await load();
    const instance = solver.generate({
      family: readChoice(name, "The family", FAMILIES),
      ...Object.fromEntries(NUMBERS.map((option) => [option, given.number(option)])),
      ...problemOptions(given),
      correlated: given.has("correlated"),
      weights: chosen(given, "weights", WEIGHTS),
      maxWeight: given.number("max-weight"),
      probabilities: chosen(given, "probabilities", PROBABILITIES),
      graph: graph === undefined ? undefined : await readGraph(solver, graph),
    });
    write(solver, instance);
  },
};
