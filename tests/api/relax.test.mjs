import assert from "node:assert/strict";
import { test } from "node:test";
import { loadHighs } from "../bench/support/highs.mjs";
import { assertRefuses, instanceOf, solver } from "./support/solver.mjs";

const highs = await loadHighs();

/** Returns whether the relaxation has a gap. */
function assertAsHighs(instance) {
  const { bound, first } = solver.relax(instance);
  const { value } = highs.solve(instance, { relaxed: true });
  const near = (a, b) => Math.abs(a - b) <= 1e-6;
  assert.ok(near(bound, value), `${instance.name}: ${bound}, where HiGHS has ${value}`);
  assert.equal(first.length, instance.edges.length);
  assert.ok(first.every((share) => share >= 0 && share <= 1));
  if (first.every(Number.isInteger)) {
    const taken = [...first.keys()].filter((edge) => first[edge]);
    assert.ok(
      near(solver.evaluate(instance, taken).value, bound),
      "a whole first stage attains it",
    );
  }
  return !near(solver.solve(instance).value, bound);
}

const KINDS = {
  assignments: { family: "assignment", size: 8 },
  "general graphs, with every odd set": { family: "general", size: 8, density: 0.9 },
  "pools, which are full of ties": { family: "pool", size: 9, degree: 4 },
  "full matchings with unavailable edges": { family: "costs", size: 6, unavailable: 0.3 },
  "full matchings in general graphs": {
    family: "general",
    size: 8,
    density: 0.9,
    problem: "full-matching",
    sense: "min",
  },
  "the trees of Theorem 1, by flows": { family: "theorem-1", size: 4 },
  "minimum trees with ties and unavailable edges": {
    family: "bargains",
    size: 8,
    unavailable: 0.1,
  },
};

for (const [name, options] of Object.entries(KINDS)) {
  test(`the relaxation equals HiGHS's on ${name}`, () => {
    let gaps = 0;
    for (let seed = 1; seed <= 20; seed++) {
      gaps += assertAsHighs(solver.generate({ ...options, scenarios: 3 + (seed % 4), seed }));
    }
    assert.ok(gaps > 0, "no instance had a gap");
  });
}

test("the relaxation equals HiGHS's on grids, which seldom have a gap", () => {
  for (let seed = 1; seed <= 6; seed++) {
    assertAsHighs(solver.generate({ family: "grid", size: 4, weights: "real", seed }));
  }
});

test("the relaxation equals HiGHS's with capacities and penalties", () => {
  for (let seed = 1; seed <= 10; seed++) {
    const instance = solver.generate({ family: "costs", rows: 3, columns: 8, seed });
    instance.vertices = instance.vertices.map(({ id }, at) =>
      at < 3 ? { id, capacity: 2 } : { id, penalty: 20 + 5 * at },
    );
    assertAsHighs(instance);
  }
});

test("three edges that clash in pairs of scenarios are each taken by half", () => {
  const triangle = {
    edges: [
      [1, 2],
      [2, 3],
      [3, 1],
    ],
  };
  const instance = solver.generate({ family: "theorem-1", graph: triangle });
  const { bound, first } = solver.relax(instance);
  assert.deepEqual([solver.solve(instance).value, bound], [4, 4.5]);
  assert.deepEqual(first, [0, 0, 0, 0.5, 0.5, 0.5]);
});

test("it refuses what is too large or has no plan, and takes an empty graph", () => {
  const refuses = (options, message) =>
    assertRefuses(() => solver.relax(solver.generate(options)), "too-large", message);
  refuses({ family: "assignment", size: 101, scenarios: 10 }, /100000 edges × scenarios.* 102010/);
  refuses({ family: "grid", size: 21 }, /spanning tree takes up to 2000 vertices × scenarios/);
  const cut = instanceOf([["a", "b", null, 1, null]], { problem: "spanning-tree" });
  assertRefuses(() => solver.relax(cut), "infeasible", /scenario "s2"/);
  assert.deepEqual(solver.relax(instanceOf([])), { bound: 0, first: [] });
});
