import assert from "node:assert/strict";
import { test } from "node:test";
import { APPROXIMATIONS, assertFeasible, assertRefuses } from "./support/solver.mjs";
import { instanceOf, solver } from "./support/solver.mjs";

const COSTS = { problem: "full-matching", sense: "min" };

const assignment = (matrix) =>
  instanceOf(
    matrix.flatMap((row, i) => row.map((cost, j) => [`w${i}`, `j${j}`, cost, cost])),
    COSTS,
  );

/** The cheapest way to give each row its own column, by trying them all. */
const cheapest = ([row, ...rest], taken = []) =>
  row
    ? Math.min(
        ...row.map((cost, j) =>
          cost === null || taken.includes(j) ? Infinity : cost + cheapest(rest, [...taken, j]),
        ),
      )
    : 0;

test("a cost matrix with forbidden pairs is solved, square or not", () => {
  const square = [
    [9, null, 7, 8],
    [6, 4, 3, 7],
    [5, 8, 1, null],
    [7, 6, 9, 4],
  ];
  for (const matrix of [square, square.slice(1)]) {
    const instance = assignment(matrix);
    for (const algorithm of ["exact", ...APPROXIMATIONS]) {
      const result = solver.solve(instance, { algorithm });
      assertFeasible(instance, result);
      assert.equal(result.value, cheapest(matrix));
    }
  }
});

test("one `required` flag replaces the default rule", () => {
  const rows = [
    ["a", "x", 5, 5],
    ["b", "x", 1, 1],
  ];
  const valueWith = (vertices) => solver.solve(instanceOf(rows, { ...COSTS, vertices })).value;
  assert.equal(valueWith([]), 1);
  assert.equal(valueWith([{ id: "a", required: true }]), 5);
  assert.equal(valueWith([{ id: "a", required: false }]), 0);
});

test("no plan is explained in the user's names, by every call", () => {
  const instance = instanceOf(
    [
      ["Town", "Mill", 1, 1, 1],
      ["Mill", "Farm", null, 2, null],
    ],
    { problem: "spanning-tree" },
  );
  const cause = /In scenario "s2", "Farm" is cut off/;
  for (const algorithm of ["exact", ...APPROXIMATIONS]) {
    assertRefuses(() => solver.solve(instance, { algorithm }), "infeasible", cause);
  }
  assertRefuses(() => solver.evaluate(instance, [0]), "infeasible", cause);
  assertRefuses(() => solver.analyze(instance), "infeasible", cause);
  assertRefuses(() => solver.assess(instance, [0]), "infeasible", cause);
  assert.deepEqual(solver.internal.obstacle(instance).vertices, ["Farm"]);
});

test("scenarios that are feasible alone may have no first stage in common", () => {
  const instance = instanceOf(
    [
      ["a", "x", 1, null, null],
      ["a", "y", 1, null, null],
      ["b", "x", null, 1, null],
      ["b", "y", null, null, 1],
    ],
    COSTS,
  );
  assertRefuses(() => solver.solve(instance), "infeasible", /feasible alone/);
  assertRefuses(() => solver.solve(instance, { algorithm: "apx" }), "no-plan", /"exact"/);
  assertRefuses(() => solver.solve(instance, { timeLimit: 0 }), "no-plan", /Time ran out/);
  assertRefuses(() => solver.evaluate(instance, [0]), "infeasible", /scenario "s1", "b" must/);
  assertRefuses(() => solver.evaluate(instance, [2]), "infeasible", /unavailable now/);
});

test("what does not exist is null, so that results survive JSON", () => {
  const instance = instanceOf(
    [
      ["a", "x", null, 1, null],
      ["a", "y", null, null, 3],
    ],
    COSTS,
  );
  const analysis = solver.analyze(instance);
  assert.deepEqual([analysis.optimum, analysis.vss, analysis.meanValuePlan], [2, null, null]);
  const answers = ["exact", ...APPROXIMATIONS].map((algorithm) =>
    solver.solve(instance, { algorithm, trace: true }),
  );
  assert.deepEqual(JSON.parse(JSON.stringify([analysis, answers])), [analysis, answers]);
});
