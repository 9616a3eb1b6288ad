import assert from "node:assert/strict";
import { test } from "node:test";
import { APPROXIMATIONS, assertRefuses, instanceOf, solver } from "./support/solver.mjs";

const { conflict, exercise, hint, obviousChoice } = solver.internal;

const TRIANGLE = [
  ["a", "b", 5, 1, 1],
  ["b", "c", 4, 9, 3],
  ["c", "a", 3, 0, 0],
  ["c", "c", 9, 9, 9],
];

test("a conflict names its kind, its edges and its vertex", () => {
  const matching = instanceOf(TRIANGLE);
  const tree = instanceOf(TRIANGLE, { problem: "spanning-tree" });
  assert.deepEqual(conflict(matching, [0, 1]), {
    kind: "shared-vertex",
    edges: [0, 1],
    vertex: "b",
  });
  assert.deepEqual(conflict(matching, [3]), { kind: "loop", edges: [3], vertex: "c" });
  assert.equal(conflict(tree, [0, 1]), null);
  const cycle = conflict(tree, [0, 1, 2]);
  assert.deepEqual([cycle.kind, cycle.edges.toSorted()], ["cycle", [0, 1, 2]]);
});

test("a hint states what its move changes now and later", () => {
  const instance = instanceOf(TRIANGLE);
  assert.deepEqual(hint(instance, [0], []), {
    edge: 0,
    take: false,
    now: -5,
    later: 6,
    objective: 1,
  });
  assert.equal(hint(instance, [0], [0]), null);
  assertRefuses(() => hint(instance, [0, 1], []), "infeasible", /b/);
});

for (const kind of [{}, { problem: "spanning-tree" }, { problem: "spanning-tree", sense: "min" }]) {
  test(`the obvious choice and the approximations lose on exercises of ${JSON.stringify(kind)}`, () => {
    for (let seed = 1; seed <= 12; seed++) {
      const options = { ...kind, seed, large: seed % 2 === 0 };
      const instance = exercise(options);
      assert.deepEqual(exercise(options), instance);
      const optimum = solver.solve(instance);
      assert.ok(optimum.first.length >= 2);
      const rivals = APPROXIMATIONS.map((algorithm) => solver.solve(instance, { algorithm }));
      for (const { value } of [...rivals, solver.evaluate(instance, obviousChoice(instance))]) {
        assert.ok(
          Math.abs(optimum.value - value) > 0.999,
          `seed ${seed}: ${value} comes too close`,
        );
      }
    }
  });
}
