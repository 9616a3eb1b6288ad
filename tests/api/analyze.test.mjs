import assert from "node:assert/strict";
import { test } from "node:test";
import { ANSWERS, assertClose, instanceOf, loadCase, solver } from "./support/solver.mjs";

/** Every matching or spanning tree, as lists of edges. */
function solutions({ problem, edges }) {
  const ids = [...new Set(edges.flatMap(({ u, v }) => [u, v]))];
  const isSolution = (chosen) => {
    const ends = chosen.flatMap((e) => [edges[e].u, edges[e].v]);
    if (problem === "matching") return new Set(ends).size === ends.length;
    const reached = new Set([ids[0]]);
    for (const id of reached) ends.forEach((end, i) => end === id && reached.add(ends[i ^ 1]));
    return chosen.length === ids.length - 1 && reached.size === ids.length;
  };
  return subsets([...edges.keys()]).filter(isSolution);
}

const subsets = (items) =>
  items.reduce((sets, item) => [...sets, ...sets.map((set) => [...set, item])], [[]]);

/** The three values from their definitions. Real weights leave no ties to break. */
function enumerate(instance) {
  const { edges, scenarios, sense } = instance;
  const best = sense === "min" ? Math.min : Math.max;
  const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);
  const expected = (of) => sum([...scenarios.keys()], (s) => scenarios[s].probability * of(s));
  const all = solutions(instance);
  const valueOf = (first) => {
    const allowed = all.filter((solution) => first.every((e) => solution.includes(e)));
    const weight = (s) => (e) => (first.includes(e) ? edges[e].first : edges[e].second[s]);
    return expected((s) => best(...allowed.map((solution) => sum(solution, weight(s)))));
  };
  const totals = (later) => all.map((it) => sum(it, (e) => best(edges[e].first, later(e))));
  const mean = (e) => expected((s) => edges[e].second[s]);
  const byMeans = totals(mean);
  const meanValueFirst = all[byMeans.indexOf(best(...byMeans))].filter(
    (e) => best(edges[e].first, mean(e)) !== mean(e),
  );
  const firstStages = new Map(all.flatMap(subsets).map((first) => [first.join(), first]));
  return {
    optimum: best(...[...firstStages.values()].map(valueOf)),
    waitAndSee: expected((s) => best(...totals((e) => edges[e].second[s]))),
    meanValuePlan: valueOf(meanValueFirst),
  };
}

test("a case worked by hand", () => {
  // The safe edge blocks the other two, each of which pays in one scenario.
  const instance = instanceOf([
    ["ship", "charter", 6, 0, 0],
    ["ship", "east", 0, 10, 0],
    ["ship", "west", 0, 0, 5],
  ]);
  assert.deepEqual(solver.analyze(instance), {
    optimum: 7.5,
    waitAndSee: 8,
    meanValuePlan: 6,
    evpi: 0.5,
    vss: 1.5,
    status: "optimal",
    intervals: null,
    first: [],
    meanValueFirst: [0],
    outcomes: { optimum: [10, 5], waitAndSee: [10, 6], meanValuePlan: [6, 6] },
  });
});

for (const options of [
  { family: "assignment", size: 3 },
  { family: "general", size: 5, density: 0.8 },
  { family: "grid", rows: 2, columns: 3 },
  { family: "grid", rows: 2, columns: 3, sense: "min" },
]) {
  test(`analyze agrees with enumeration: ${Object.values(options).join(" ")}`, () => {
    const positive = { evpi: 0, vss: 0 };
    for (let seed = 1; seed <= 25; seed++) {
      const instance = solver.generate({ ...options, scenarios: 3, weights: "real", seed });
      [0.2, 0.3, 0.5].forEach((share, s) => (instance.scenarios[s].probability = share));
      const analysis = solver.analyze(instance);
      const truth = enumerate(instance);
      for (const field in truth) assertClose(analysis[field], truth[field], `${field}, ${seed}`);
      const gaps = { evpi: truth.waitAndSee, vss: truth.meanValuePlan };
      for (const field in gaps) {
        assert.ok(Math.abs(analysis[field] - Math.abs(gaps[field] - truth.optimum)) < 1e-9, field);
        positive[field] += analysis[field] > 0;
      }
    }
    assert.ok(positive.evpi >= 5 && positive.vss >= 5, JSON.stringify(positive));
  });
}

test("without time for a proof, intervals hold the true values", () => {
  const instance = loadCase("assignment-uncorrelated");
  const { optimum } = ANSWERS["assignment-uncorrelated"];
  const { status, intervals, waitAndSee, meanValuePlan } = solver.analyze(instance, {
    timeLimit: 0,
  });
  assert.equal(status, "feasible");
  const truth = { optimum, evpi: waitAndSee - optimum, vss: optimum - meanValuePlan };
  for (const [field, [low, high]] of Object.entries(intervals)) {
    assert.ok(low >= 0 && low < high, field);
    assert.ok(low - 1e-9 <= truth[field] && truth[field] <= high + 1e-9, field);
  }
});
