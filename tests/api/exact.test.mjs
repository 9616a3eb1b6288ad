import assert from "node:assert/strict";
import { test } from "node:test";
import { loadHighs } from "../bench/support/highs.mjs";
import { assignmentOf, MATRICES } from "../bench/support/matrices.mjs";
import { floodedRoads, twoScenarioGrid } from "../bench/support/networks.mjs";
import { ANSWERS, assertClose, assertFeasible, loadCase, solver } from "./support/solver.mjs";

const highs = await loadHighs();

/** A search of this takes far longer than any test waits. */
const hard = () => solver.generate({ family: "assignment", size: 150, scenarios: 20 });

for (const [name, { optimum }] of Object.entries(ANSWERS)) {
  test(`exact proves ${optimum} on ${name}`, () => {
    const instance = loadCase(name);
    const result = solver.solve(instance, { algorithm: "exact" });
    assertFeasible(instance, result);
    assertClose(result.value, optimum);
    assert.equal(result.status, "optimal");
    assert.equal(result.bound, result.value);
  });
}

const tree = { problem: "spanning-tree", scenarios: 5 };
const MID_SIZED = {
  "uncorrelated assignments": { family: "assignment", size: 10, scenarios: 13 },
  "correlated assignments": { family: "assignment", size: 14, scenarios: 10, correlated: true },
  "assignments with whole weights": { family: "assignment", size: 9, weights: "integer" },
  "dense general graphs": { family: "general", size: 15, scenarios: 7, density: 0.5 },
  "sparse general graphs": { family: "general", size: 31, scenarios: 6, density: 0.12 },
  "geometric graphs": { family: "geometric", size: 21, scenarios: 5, problem: "matching" },
  "maximum spanning trees": { family: "general", size: 9, density: 0.6, ...tree },
  "minimum spanning trees": { family: "grid", rows: 3, columns: 4, sense: "min", ...tree },
  streets: { family: "streets", rows: 4, columns: 4, scenarios: 4, maxWeight: 6 },
  "bargains with closed links": { family: "bargains", size: 10, degree: 4, unavailable: 0.2 },
  "Theorem 4's reduction": { family: "theorem-4", size: 12 },
  "sparse markets": { family: "market", size: 200, scenarios: 3 },
  "sparse full matchings with unavailable edges": {
    family: "market",
    size: 200,
    scenarios: 3,
    problem: "full-matching",
    sense: "min",
    unavailable: 0.1,
  },
  rides: { family: "rides", size: 50, scenarios: 6 },
};

for (const [name, options] of Object.entries(MID_SIZED)) {
  test(`exact agrees with HiGHS on ${name}`, () => {
    for (const seed of [11, 12, 13]) {
      const instance = solver.generate({ ...options, seed });
      const [ours, theirs] = [solver.solve(instance), highs.solve(instance)];
      assertFeasible(instance, ours);
      assert.ok(ours.status === "optimal" && theirs.optimal);
      assertClose(ours.value, theirs.value, `seed ${seed}`);
    }
  });
}

test("exact agrees with HiGHS on trees with two scenarios, and never branches on them", () => {
  for (let seed = 0; seed < 8; seed++) {
    const instance = twoScenarioGrid(5, { noise: seed % 2, free: 0.3 })(solver, seed);
    const ours = solver.solve(instance);
    assertFeasible(instance, ours);
    assert.ok(ours.status === "optimal" && ours.nodes <= 1);
    assertClose(ours.value, highs.solve(instance).value, `seed ${seed}`);
  }
});

test("exact agrees with HiGHS on flooded roads under a risk", () => {
  for (const seed of [1, 2]) {
    const [instance, options] = [floodedRoads(4, 6)(solver, seed), { risk: { tail: 0.3 } }];
    assertClose(solver.solve(instance, options).objective, highs.solve(instance, options).value);
  }
});

test("the oracle agrees with HiGHS on plain assignments that it keeps as a matrix", () => {
  for (const kind of Object.keys(MATRICES)) {
    const instance = assignmentOf(kind, { size: 70 }, 1);
    const ours = solver.solve(instance);
    assertFeasible(instance, ours);
    assert.equal(ours.status, "optimal");
    assertClose(ours.value, highs.solve(instance).value, kind);
  }
});

test("a limit within the oracle calls leaves a plan, a true bound and intervals", () => {
  const instance = assignmentOf("Rate × length", { size: 220, scenarios: 3 }, 1);
  const known = solver.analyze(instance);
  const stopped = solver.solve(instance, { timeLimit: 0 });
  assertFeasible(instance, stopped);
  assert.ok(stopped.bound < known.optimum && known.optimum < stopped.value);
  const { status, intervals } = solver.analyze(instance, { timeLimit: 0 });
  assert.equal(status, "feasible");
  for (const key of ["optimum", "waitAndSee", "meanValuePlan", "evpi", "vss"]) {
    assert.ok(intervals[key][0] <= known[key] && known[key] <= intervals[key][1], key);
  }
});

test("exact agrees with HiGHS on spanning trees under a risk", () => {
  for (const [seed, tail] of [0, 0.2, 0.5].entries()) {
    const options = { family: "grid", rows: 3, columns: 4, probabilities: "uneven", seed };
    const instance = solver.generate({ ...options, sense: seed ? "min" : "max", unavailable: 0.1 });
    const risk = { tail, weight: 1 - tail };
    const [ours, theirs] = [solver.solve(instance, { risk }), highs.solve(instance, { risk })];
    assert.ok(ours.status === "optimal" && theirs.optimal);
    assertClose(ours.objective, theirs.value, `tail ${tail}`);
  }
});

test("a dynamic program reports the heuristic's plan while it runs, and can be stopped", () => {
  const instance = solver.generate({ family: "tree", size: 200, scenarios: 15 });
  const reports = [];
  const onProgress = (report) => reports.push(report) < 2;
  const result = solver.solve(instance, { algorithm: "tree-dp", tables: true, onProgress });
  assertFeasible(instance, result);
  assert.deepEqual([reports.length, result.status], [2, "feasible"]);
  assert.deepEqual([reports[0].value, reports[0].first], [result.value, result.first]);
});

test("a time limit of 0 gives a plan as good as the heuristic's, and a bound", () => {
  const instance = hard();
  const result = solver.solve(instance, { timeLimit: 0 });
  assertFeasible(instance, result);
  assert.equal(result.status, "feasible");
  assert.ok(result.value >= solver.solve(instance, { algorithm: "heuristic" }).value);
  assert.ok(result.bound > result.value);
});

test("progress closes in from both sides, until the caller stops it", () => {
  const reports = [];
  const result = solver.solve(hard(), { onProgress: (report) => reports.push(report) < 5 });
  assert.equal(reports.length, 5);
  assert.equal(result.status, "feasible");
  reports.slice(1).forEach((report, before) => {
    assert.ok(report.value >= reports[before].value);
    assert.ok(report.bound <= reports[before].bound * (1 + 1e-12));
    assert.ok(report.nodes >= reports[before].nodes);
  });
  assert.ok(
    result.value >= reports[4].value * (1 - 1e-12) &&
      result.bound <= reports[4].bound * (1 + 1e-12),
  );
});

test("a gap stops the search with a plan that close to its bound", () => {
  const { value, bound, status } = solver.solve(hard(), { gap: 0.01 });
  assert.equal(status, "feasible");
  assert.ok(bound > value && bound <= 1.01 * value);
});
