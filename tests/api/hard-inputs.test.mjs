/** Inputs that have broken other matching and spanning-tree libraries. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../dist/index.js";
import { APPROXIMATIONS, assertClose, assertFeasible, assertRefuses } from "./support/solver.mjs";
import { instanceOf, loadCase, solver } from "./support/solver.mjs";

const TREE = { problem: "spanning-tree" };
const GENERAL = [...APPROXIMATIONS, "exact"];
const ALL = [...GENERAL, "chain-dp", "tree-dp"];

/** Returns the last result. */
function assertAllReach(instance, optimum, algorithms = GENERAL) {
  return algorithms
    .map((algorithm) => {
      const result = solver.solve(instance, { algorithm });
      assertFeasible(instance, result);
      assertClose(result.value, optimum, algorithm);
      return result;
    })
    .at(-1);
}

/** A triangle with a tail: its best matching is worth 11 units, and its best tree 16. */
const kite = (unit, fields) =>
  instanceOf(
    [
      ["a", "b", 4 * unit, 0, 0],
      ["b", "c", 5 * unit, 0, 0],
      ["c", "a", 3 * unit, 0, 0],
      ["c", "d", 7 * unit, 0, 0],
    ],
    fields,
  );

test("NaN, infinities and things that are not numbers are refused, with the place", () => {
  for (const bad of [NaN, Infinity, -Infinity, undefined, "3"]) {
    const refuses = (instance, place) =>
      assertRefuses(() => solver.solve(instance), "invalid-instance", place);
    refuses(instanceOf([["a", "b", bad, 1, 1]]), /edges\[0\].first/);
    refuses(instanceOf([["a", "b", 1, 1, bad]], TREE), /edges\[0\].second\[1\]/);
    refuses(instanceOf([], { scenarios: [{ probability: bad }] }), /scenarios\[0\].probability/);
  }
  assertRefuses(() => solver.solve(kite(1e307)), "invalid-instance", /too large to add/);
});

test("weights of any scale: 1e-9, and sums past 32, 53 and 64 bits", () => {
  for (const unit of [2 ** -1060, 1e-9, 2 ** 29, 2 ** 32, 2 ** 53, 2 ** 64, 1e298]) {
    assertAllReach(kite(unit), 11 * unit);
    assertAllReach(kite(unit, TREE), 16 * unit);
  }
});

test("a difference of 1 counts beside weights of 1e15", () => {
  for (const best of [0, 1, 2]) {
    const rows = [0, 1, 2].map((e) => [e, (e + 1) % 3, 1e15 + (e === best), 0]);
    assert.deepEqual(solver.solve(instanceOf(rows), { algorithm: "apx" }).first, [best]);
  }
});

test("a weight of zero is an edge, and a negative one is taken only if a tree needs it", () => {
  for (const weight of [0, -0, -2]) {
    const rows = [
      ["a", "b", 3, 1],
      ["b", "c", weight, weight],
      ["c", "d", 3, 1],
    ];
    assertAllReach(instanceOf(rows, TREE), 6 + weight);
    assertAllReach(instanceOf(rows.slice(1, 2)), 0, ALL);
  }
  assertAllReach(kite(0, TREE), 0);
});

test("a loop is kept, and never chosen", () => {
  const rows = [
    ["a", "a", 99, 99],
    ["a", "b", 2, 1],
  ];
  assert.deepEqual(assertAllReach(instanceOf(rows), 2, ALL).first, [1]);
  assert.deepEqual(assertAllReach(instanceOf(rows, TREE), 2).first, [1]);
  assertRefuses(() => solver.evaluate(instanceOf(rows), [0]), "infeasible", /is a loop/);
});

test("parallel and reversed duplicates are distinct edges", () => {
  const rows = [
    ["a", "b", 1, 8, 0],
    ["b", "a", 1, 0, 6],
    ["a", "b", 5, 1, 1],
  ];
  assert.deepEqual(assertAllReach(instanceOf(rows), 7, ALL).second, [[0], [1]]);
  assert.deepEqual(assertAllReach(instanceOf(rows, TREE), 7).second, [[0], [1]]);
  assertAllReach(instanceOf(rows, { ...TREE, sense: "min" }), 0);
});

test("all weights equal", () => {
  const rows = [];
  for (let v = 0; v < 41; v++) for (let u = 0; u < v; u++) rows.push([u, v, 1, 1, 1]);
  assertAllReach(instanceOf(rows), 20);
  assertAllReach(instanceOf(rows, TREE), 40);
});

test("the order of the edges and of their ends changes no optimum", () => {
  for (const [name, algorithms] of [
    ["paper-chain", ["chain-dp", "tree-dp", "exact"]],
    ["paper-tree", ["tree-dp"]],
    ["general-graph", ["exact"]],
    ["grid", ["exact"]],
  ]) {
    const instance = loadCase(name);
    const { value } = solver.solve(instance);
    for (const stride of [37, 59, 83]) {
      const edges = instance.edges
        .map((edge, e) => [(e * stride) % 101, e % 2 ? { ...edge, u: edge.v, v: edge.u } : edge])
        .sort(([a], [b]) => a - b)
        .map(([, edge]) => edge);
      assertAllReach({ ...instance, vertices: undefined, edges }, value, algorithms);
    }
  }
});

test("an empty graph and a single vertex are worth 0", () => {
  for (const vertices of [undefined, [{ id: "a" }]]) {
    assertAllReach(instanceOf([], { vertices }), 0, ALL);
    for (const sense of ["max", "min"]) {
      const instance = instanceOf([], { ...TREE, sense, vertices });
      assert.deepEqual(assertAllReach(instance, 0).second, [[]]);
      const { optimum, waitAndSee, meanValuePlan, evpi, vss } = solver.analyze(instance);
      assert.deepEqual([optimum, waitAndSee, meanValuePlan, evpi, vss], [0, 0, 0, 0, 0]);
    }
  }
});

test("a path of 100,000 vertices overflows no stack", () => {
  // Every other edge is worth 2 now, and nothing is worth more than 1 later.
  const rows = Array.from({ length: 99_999 }, (_, e) => [e, e + 1, e % 2 ? 0 : 2, 1, 0]);
  assertAllReach(instanceOf(rows), 100_000, ["heuristic", "chain-dp", "tree-dp", "exact"]);
  assertAllReach(instanceOf(rows, TREE), 100_000 + 49_999 / 2, ["heuristic", "exact"]);
  // One chord makes an odd cycle, which takes the path to the blossom algorithm.
  assertAllReach(instanceOf([...rows, [0, 99_998, 0, 1, 1]]), 100_000, ["apx", "exact"]);
});

test("thousands of nested blossoms overflow no stack", () => {
  // Each level closes a lighter odd cycle through the blossom so far.
  const levels = 12_000;
  const rows = [];
  let optimum = 0;
  for (let level = 1; level <= levels; level++) {
    const weight = 3 * levels - level;
    const a = 2 * level - 1;
    rows.push([a - 1, a, 0, weight], [a, a + 1, 0, weight], [a + 1, Math.max(a - 2, 0), 0, weight]);
    optimum += weight;
  }
  assertAllReach(instanceOf(rows), optimum, ["exact"]);
});

test("ten thousand solves, failures among them, do not grow the heap", async () => {
  const fresh = await load();
  const [chain, tree, clique] = ["paper-chain", "minimum-tree", "tight-clique"].map(loadCase);
  const apart = { ...tree, vertices: [{ id: "island" }] };
  const fail = (call) => () => assert.throws(call);
  const calls = [
    ...ALL.map((algorithm) => () => fresh.solve(chain, { algorithm, trace: true, tables: true })),
    ...GENERAL.map((algorithm) => () => fresh.solve(tree, { algorithm })),
    () => fresh.solve(clique, { algorithm: "heuristic" }),
    () => fresh.solve(clique, { onProgress: () => false }),
    () => fresh.analyze(tree),
    () => fresh.evaluate(fresh.generate({ family: "tree", size: 4 }), [0]),
    fail(() => fresh.solve(clique, { onProgress: () => assert.fail() })),
    fail(() => fresh.solve(apart)),
    fail(() => fresh.solve(clique, { algorithm: "tree-dp" })),
    fail(() => fresh.solve(chain, { alpha: 2 })),
    fail(() => fresh.evaluate(chain, [0, 1])),
    fail(() => fresh.generate({ family: "grid", size: 1000 })),
  ];
  for (const call of calls) call();
  const before = fresh.internal.memory();
  for (let turn = 0; turn < 10_000; turn++) calls[turn % calls.length]();
  assert.deepEqual(fresh.internal.memory(), before);
});
