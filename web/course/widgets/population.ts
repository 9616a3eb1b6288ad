import type { GenerateOptions, Instance } from "#wasm/model";
import { solver } from "./widget.ts";

/** An instance with many scenarios, which stands for the truth, and its optimum. */
export async function population(options: GenerateOptions) {
  const instance = await solver.call("generate", [options]);
  return { instance, optimum: (await solver.call("solve", [instance])).value };
}

export type Population = Awaited<ReturnType<typeof population>>;

/** The best first stage for a sample, its value there, and its value on all the scenarios. */
export async function planOnSample(instance: Instance, scenarios: number, seed: number) {
  const sample = await solver.call("sample", [instance, { scenarios, seed }]);
  const { first, value: promised } = await solver.call("solve", [sample]);
  const { value: earned } = await solver.call("evaluate", [instance, first]);
  return { first, promised, earned };
}
