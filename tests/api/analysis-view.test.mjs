/** What the Analysis view concludes from the library's numbers. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { importFromPage } from "./support/page.mjs";
import { solver } from "./support/solver.mjs";

const { conclusion, weightFor, repairs } = await importFromPage(
  "views/analysis/enough.ts",
  "views/analysis/weight-for.ts",
  "gallery/stories.ts",
);

test("promises that are too high and too low do not cancel", () => {
  const instance = repairs.build();
  const rows = [1, 2, 5, 10, 20, 50, 100].map((size) => ({
    ...solver.internal.optimism(instance, { scenarios: size, repeats: 200, timeLimit: 60 }),
    size,
  }));
  // A sample of one is a scenario taken for certain, so its error can be worked out exactly.
  const exact = instance.scenarios.reduce((sum, { name, probability }, s) => {
    const edges = instance.edges.map((edge) => ({ ...edge, second: [edge.second[s]] }));
    const plan = solver.solve({ ...instance, edges, scenarios: [{ name, probability: 1 }] });
    return sum + probability * Math.abs(plan.value - solver.evaluate(instance, plan.first).value);
  }, 0);
  const [{ promised, earned, miss }] = rows;
  assert.ok(Math.abs(promised.mean - earned.mean) < 0.5, "the means no longer agree");
  assert.ok(miss.low < exact && exact < miss.high && exact > 3, `${miss.mean} for ${exact}`);
  assert.match(conclusion(rows), /^Here (50|100) scenarios will do/);
  assert.match(conclusion(rows.slice(0, 1)), /more than 1 scenario: .* off by 3\.\d+/);
});

test("the weight given to a plan of the frontier makes the solver find a plan of its values", () => {
  let checked = 0;
  for (let seed = 1; seed <= 25; seed++) {
    const drawn = solver.generate({ family: "assignment", size: 3, scenarios: 4, seed });
    const small = (weight) => Math.round(weight * 97) % 9;
    const edges = drawn.edges.map((e) => ({
      ...e,
      first: small(e.first) / 2,
      second: e.second.map(small),
    }));
    const instance = { ...drawn, edges };
    for (const point of solver.internal.frontier(instance, { tail: 0.2 }).points) {
      const weight = weightFor(point, []);
      const { value, objective } = solver.solve(instance, { risk: { tail: 0.2, weight } });
      assert.ok(Math.abs(value - point.expected) < 1e-9, `seed ${seed}, weight ${weight}`);
      assert.ok(Math.abs(objective - (1 - weight) * point.expected - weight * point.tail) < 1e-9);
      checked++;
    }
  }
  assert.ok(checked > 35, `only ${checked} plans`);
});
