import assert from "node:assert/strict";
import { test } from "node:test";
import twoStageApx from "../../web/starters/two-stage-apx.js";
import localSearch from "../../web/starters/local-search.js";
import obvious from "../../web/starters/obvious.js";
import rounding from "../../web/starters/rounding.js";
import { assertClose, assertFeasible, assertRefuses, instanceOf } from "./support/solver.mjs";
import { solver } from "./support/solver.mjs";

const path = instanceOf([
  ["a", "b", 5, 2, 4],
  ["b", "c", 1, 9, 0],
  ["c", "d", 2, 1, 1],
]);
const run = (algorithm, instance = path, options = {}) =>
  solver.solve(instance, { ...options, algorithm });

const drawn = [
  { family: "assignment" },
  { family: "assignment", correlated: true, unavailable: 0.2 },
  { family: "general", probabilities: "uneven" },
  { family: "geometric", sense: "min", unavailable: 0.1 },
  { family: "grid", size: 4 },
  { family: "costs", size: 5, unavailable: 0.2 },
].flatMap((options) => [1, 2, 3, 4].map((seed) => solver.generate({ size: 7, ...options, seed })));

test("a function's first stage is completed, and a whole plan is scored as it is", () => {
  assert.deepEqual(
    run(() => [2, 0]),
    solver.evaluate(path, [0, 2]),
  );
  const risk = { tail: 0 };
  assert.deepEqual(
    run(() => [], path, { risk }),
    solver.evaluate(path, [], { risk }),
  );
  assert.equal(run(() => ({ first: [2], second: [[0], []] })).value, 3);
  assert.equal(run((instance, tools) => tools.solve(instance)).value, solver.solve(path).value);
});

test("what is no plan is refused with the reason, and an exception passes through", () => {
  assertRefuses(() => run(() => [0, 1]), "infeasible", /share vertex "b"/);
  assertRefuses(() => run(() => [7]), "invalid-option", /no edge 7/);
  assertRefuses(() => run(() => {}), "no-plan", /returned nothing/);
  assertRefuses(() => run(({ edges }) => edges), "no-plan", /must be the index of an edge/);
  assertRefuses(() => run(async () => [0]), "no-plan", /cannot be async/);
  assertRefuses(
    () => run(() => ({ first: [0], second: [[1], []] })),
    "infeasible",
    /matched twice/,
  );
  assertRefuses(() => run(() => [], path, { take: [0] }), "not-applicable", /pinned/);
  assert.throws(() => run(() => null.x), TypeError);
  assertRefuses(() => run(() => assert.fail("it ran"), {}), "invalid-instance", /./);
});

test("an algorithm works on a copy", () => {
  const before = structuredClone(path);
  const vandal = (instance) => {
    instance.edges[0].first = instance.edges[2].second[0] = 1000;
    instance.scenarios.pop();
    return [0];
  };
  assert.equal(run(vandal).value, 6);
  assert.deepEqual(path, before);
});

test("tools.best is the oracle, in the instance's sense and with the fixed edges", () => {
  const triangle = instanceOf(
    [
      ["a", "b", 0, 0],
      ["b", "c", 0, 0],
      ["c", "a", 0, 0],
    ],
    { problem: "spanning-tree", sense: "min" },
  );
  let best;
  run((_, tools) => ((best = tools.best), []));
  assert.deepEqual(best(path, [2, 3, 2]), [0, 2]);
  assert.deepEqual(best(path, Float64Array.of(2, 5, 2)), [1]);
  assert.deepEqual(best(path, [2, 9, null], [0]), [0]);
  assert.deepEqual(best(triangle, [1, 2, 3]), [0, 1]);
  assert.deepEqual(best(triangle, [1, 2, 3], [2]), [0, 2]);
  assertRefuses(() => best(triangle, [1, null, Infinity]), "infeasible", /"c"/);
  assertRefuses(() => best(path, [1, 2]), "invalid-option", /a list of 3/);
  assertRefuses(() => best(path, [1, NaN, 2]), "invalid-option", /weights\[1\]/);
});

test("tools.random is uniform, repeats on one instance, and differs between instances", () => {
  const draws = (instance) => {
    let numbers;
    run((_, { random }) => ((numbers = Array.from({ length: 4000 }, random)), []), instance);
    return numbers;
  };
  const numbers = draws(drawn[0]);
  assert.deepEqual(draws(structuredClone(drawn[0])), numbers);
  assert.notEqual(draws(drawn[1])[0], numbers[0]);
  for (const quarter of [0, 1, 2, 3]) {
    const count = numbers.filter((it) => Math.floor(4 * it) === quarter).length;
    assert.ok(Math.abs(count - 1000) < 110, `${count} in quarter ${quarter}`);
  }
});

test("the starters do what they say", () => {
  for (const instance of drawn) {
    const gain = (result) => (instance.sense === "min" ? -result.value : result.value);
    const [mine, apx] = [run(twoStageApx, instance), run("apx", instance)];
    assert.deepEqual([mine.value, mine.first, mine.second], [apx.value, apx.first, apx.second]);

    if (instance.edges.every(({ second }) => !second.includes(null))) {
      assert.deepEqual(run(obvious, instance).first, solver.internal.obviousChoice(instance));
    }
    const rounded = run(rounding, instance);
    assertFeasible(instance, rounded);
    if (solver.relax(instance).first.every(Number.isInteger)) {
      assertClose(rounded.value, solver.solve(instance).value);
    }
    assert.ok(gain(run(localSearch, instance)) >= gain(run("heuristic", instance)));
  }
  assert.ok(
    drawn.slice(0, 4).some((it) => run(localSearch, it).value > run("heuristic", it).value),
  );
});

const TARGETS = [
  ["myopic", 2, 0.51],
  ["apx", 2, 0.675],
  ["heuristic", 2, 0.68],
  ["apx", 3, 0.62],
];

test("the search comes close to each guarantee, on a small instance that has that ratio", () => {
  for (const problem of ["matching", "spanning-tree"]) {
    for (const [algorithm, scenarios, target] of TARGETS) {
      const onProgress = ({ ratio }) => ratio > target;
      const { instance, ratio } = solver.worstCase({ algorithm, problem, scenarios, onProgress });
      assert.ok(ratio <= target, `${algorithm} on ${problem}: ${ratio}`);
      assertClose(ratio, run(algorithm, instance).value / solver.solve(instance).value);
    }
  }
});

test("the worst case of waiting is one edge that weighs 1 now", () => {
  const { instance, ratio } = solver.worstCase({ algorithm: () => [] });
  assert.deepEqual([ratio, instance.edges], [0, [{ u: "A", v: "1", first: 1, second: [0] }]]);
});

test("a seed gives one worst case, whose ratio only falls on the way", () => {
  const seen = [];
  const options = { algorithm: twoStageApx, tries: 500, seed: 4 };
  const found = solver.worstCase({ ...options, onProgress: (it) => seen.push(it) });
  assert.deepEqual(solver.worstCase(options), found);
  assert.notDeepEqual(solver.worstCase({ ...options, seed: 5 }), found);
  assert.ok(seen.every(({ ratio }, at) => at === 0 || ratio <= seen[at - 1].ratio + 1e-12));
  assert.ok(seen[0].ratio > found.ratio);
  assert.deepEqual(seen.at(-1).instance, found.instance);
  assertClose(found.ratio, run("apx", found.instance).value / solver.solve(found.instance).value);
});

test("a search stops when told to, and survives its algorithm's exception", () => {
  let calls = 0;
  const endless = { algorithm: "heuristic", scenarios: 5, tries: 2e9 };
  assert.ok(solver.worstCase({ ...endless, onProgress: () => ++calls < 3 }).ratio <= 1);
  assert.equal(calls, 3);
  assert.ok(solver.worstCase({ ...endless, timeLimit: 0 }).instance.edges.length > 0);

  const { used } = solver.internal.memory();
  assert.throws(() => solver.worstCase({ algorithm: () => null.x }), TypeError);
  assert.ok(solver.internal.memory().used <= used + 1024);
  assertRefuses(() => solver.worstCase({}), "invalid-option", /algorithm must be one of/);
  assertRefuses(
    () => solver.worstCase({ algorithm: "apx", size: 13 }),
    "invalid-option",
    /2 to 12/,
  );
});
