/** Changes to the scenarios. Their probabilities always come out summing to 1. */
import {
  checkWeights,
  rescaled,
  tidy,
  totalProbability,
  type Instance,
  type Scenario,
} from "#wasm/model";
import { penaltiesBy } from "./place-edits.ts";

/** Scales those that are not `fixed` to fill what is left: in proportion, or evenly if all are 0. */
function balance(scenarios: Scenario[], fixed: ReadonlySet<number> = new Set()): Scenario[] {
  const free = scenarios.filter((_, s) => !fixed.has(s));
  const left = Math.max(0, 1 - totalProbability(scenarios.filter((_, s) => fixed.has(s))));
  // Files should say 0.3, not 0.30000000000000004.
  const scaled = rescaled(free, left).map((scenario) => ({
    ...scenario,
    probability: Number(scenario.probability.toFixed(15)),
  }));
  let next = 0;
  return scenarios.map((scenario, s) => (fixed.has(s) ? scenario : scaled[next++]!));
}

/** The others make up the difference. Those that are `held` stay, if the rest can do it alone. */
export function withProbability(
  scenarios: Scenario[],
  scenario: number,
  probability: number,
  held: Iterable<number> = [],
): { scenarios: Scenario[]; held: Set<number> } {
  if (!(probability >= 0 && probability <= 1)) {
    throw new Error("A probability lies between 0% and 100%.");
  }
  if (scenarios.length === 1 && probability !== 1) throw new Error("The only scenario is certain.");
  const changed = scenarios.with(scenario, { ...scenarios[scenario]!, probability });
  let fixed = new Set([...held, scenario]);
  const left = 1 - totalProbability(changed.filter((_, s) => fixed.has(s)));
  if (left < -1e-12 || (fixed.size === scenarios.length && left > 1e-12)) {
    fixed = new Set([scenario]);
  }
  return { scenarios: balance(changed, fixed), held: fixed };
}

export function equalize(instance: Instance): Instance {
  const probability = 1 / instance.scenarios.length;
  if (instance.scenarios.every((s) => s.probability === probability)) return instance;
  return { ...instance, scenarios: instance.scenarios.map((s) => ({ ...s, probability })) };
}

/** The new scenario gets an even share, and the weights and penalties of the last. */
export function addScenario(instance: Instance): Instance {
  const count = instance.scenarios.length;
  checkWeights(instance.edges.length, count + 1);
  const names = new Set(instance.scenarios.map(({ name }) => name));
  let number = count + 1;
  while (names.has(`s${number}`)) number++;
  const added = { name: `s${number}`, probability: 1 / (count + 1) };
  return {
    ...instance,
    ...penaltiesBy(instance, (prices) => [...prices, prices.at(-1)!]),
    scenarios: balance([...instance.scenarios, added], new Set([count])),
    edges: instance.edges.map((e) => ({ ...e, second: [...e.second, e.second.at(-1)!] })),
  };
}

export function removeScenario(instance: Instance, scenario: number): Instance {
  if (instance.scenarios.length === 1) throw new Error("An instance needs at least one scenario.");
  const without = <T>(list: T[]) => list.filter((_, s) => s !== scenario);
  return {
    ...instance,
    ...penaltiesBy(instance, without),
    scenarios: balance(without(instance.scenarios)),
    edges: instance.edges.map((edge) => ({ ...edge, second: without(edge.second) })),
  };
}

export function renameScenario(instance: Instance, scenario: number, text: string): Instance {
  const { scenarios } = instance;
  const name = tidy(text);
  if (name === scenarios[scenario]!.name) return instance;
  if (!name) throw new Error("A scenario needs a name.");
  if (scenarios.some((other) => other.name === name)) {
    throw new Error(`Another scenario is named “${name}”.`);
  }
  return { ...instance, scenarios: scenarios.with(scenario, { ...scenarios[scenario]!, name }) };
}
