import { load } from "../index.ts";
import type { Command } from "./command.ts";
import { FILE, instanceWriter, readingOptions, readInstance } from "./instances.ts";
import { PINNING, READING, RISK, WRITING } from "./instances.ts";

export const convert: Command = {
  summary: "Write an instance in another format",
  usage: ["FILE [OUTPUT] [options]"],
  options: { ...WRITING, ...READING, ...RISK, ...PINNING },
  notes: `FILE is in any format that solve reads; - is standard input.
matrix is CSV with a matrix for each stage, for a bipartite graph.
lp and mps hold the extensive form, for a general solver, and cannot be read back.
mps-min negates the objective of a maximum, for CBC and GLPK.

Example: twostage convert roads.xlsx roads.lp --problem spanning-tree`,

  async run(given) {
    const [path, output] = given.expect([FILE], given.has("out") ? 1 : 2);
    const write = instanceWriter(given, output);
    const solver = await load();
    write(solver, await readInstance(solver, path, readingOptions(given)));
  },
};
