import assert from "node:assert/strict";
import { test } from "node:test";
import { ANSWERS, APPROXIMATIONS, assertClose, assertFeasible } from "./support/solver.mjs";
import { assertRefuses, instanceOf, loadCase, solver } from "./support/solver.mjs";

/** Two edges that meet at b. The optimum waits: 0.4 × 9 + 0.6 × 4 = 6. */
const TOWNS = {
  format: "twostage/1",
  name: "Three towns",
  problem: "matching",
  scenarios: [
    { name: "dry", probability: 0.4 },
    { name: "wet", probability: 0.6 },
  ],
  vertices: [{ id: "a", x: 0, y: 0 }],
  edges: [
    { u: "a", v: "b", first: 5, second: [2, 4] },
    { u: "b", v: "c", first: 1, second: [9, 0] },
  ],
};

for (const [name, answer] of Object.entries(ANSWERS)) {
  test(`the approximations on ${name} keep their order, guarantees and known values`, () => {
    const instance = loadCase(name);
    const sign = instance.sense === "min" ? -1 : 1;
    const noWorse = (a, b) => assert.ok(sign * (a - b) >= -1e-9 * Math.abs(b), `${a} against ${b}`);
    let previous = -sign * Number.MAX_VALUE;
    for (const algorithm of APPROXIMATIONS) {
      const result = solver.solve(instance, { algorithm });
      assertFeasible(instance, result);
      noWorse(answer.optimum, result.value);
      noWorse(result.value, previous);
      if (algorithm in answer) assertClose(result.value, answer[algorithm], algorithm);
      if (result.guarantee !== null) noWorse(result.value, result.guarantee * answer.optimum);
      if (result.bound !== null) noWorse(result.bound, answer.optimum);
      if (result.status === "optimal") assertClose(result.value, answer.optimum, algorithm);
      previous = result.value;
    }
  });
}

test("chain-dp returns every cell of Table 1", () => {
  const result = solver.solve(loadCase("paper-chain"), { algorithm: "chain-dp", tables: true });
  const [{ vertices, ...table }] = result.tables.chains;
  assert.equal(vertices.length, 7);
  assert.deepEqual(table, {
    w1: [5, 3, 5, 9, 8.5, 12],
    w2: [null, null, 7, 11, 11, 17],
    w: [5, 3, 7, 11, 11, 17],
    opt1: 8.5,
    opt2: 17,
  });
  assert.deepEqual([result.value, result.first, result.second], [17, [0, 3, 5], [[], []]]);
});

test("tree-dp returns every cell of Table 2", () => {
  const instance = loadCase("paper-tree");
  const result = solver.solve(instance, { algorithm: "tree-dp", tables: true });
  const rounded = (cell) => cell && Number(cell.toFixed(12));
  const columns = result.tables.trees.map(({ vertex, now, later: [never, ...later] }) => [
    vertex,
    [never, now, ...later].map(rounded),
  ]);
  const leaf = [0, null, null, null, null];
  assert.deepEqual(Object.fromEntries(columns), {
    v1: [9, 7, 9.4, 6.6, 7],
    v2: [0, 3, 1.6, 2.4, 4],
    v3: [0, 5, 0.4, 1.2, 1.6],
    v4: leaf,
    v5: leaf,
    v6: leaf,
    v7: leaf,
  });
  assertClose(result.value, 9.4);
  assertFeasible(instance, result);
});

test("the default is a proven optimum", () => {
  const { nodes, ...result } = solver.solve(TOWNS);
  assert.ok(Number.isInteger(nodes));
  assert.deepEqual(result, {
    value: 6,
    objective: 6,
    first: [],
    second: [[1], [0]],
    status: "optimal",
    bound: 6,
    guarantee: 1,
    firstValue: 0,
    secondValues: [9, 4],
  });
});

test("an approximation reports its guarantee, and the bound that follows from it", () => {
  const claims = (instance, algorithm) => {
    const { status, guarantee, bound } = solver.solve(instance, { algorithm });
    return [status, guarantee, bound];
  };
  assert.deepEqual(claims(TOWNS, "myopic"), ["feasible", 1 / 2, 12]);
  assert.deepEqual(claims(TOWNS, "apx"), ["feasible", 2 / 3, 9]);
  assert.deepEqual(claims(loadCase("minimum-tree"), "apx"), ["feasible", null, null]);
});

test("α is 0.8 unless it is given", () => {
  // The heuristic drops edge 1 once α passes 7.9 / 10, or in the second instance 8.1 / 10.
  const tempting = (now) =>
    instanceOf([
      ["u", "v", 50, 0, 0],
      ["w", "x", now, 10, 0],
      ["w", "y", 0, 0, 10],
    ]);
  const valueAt = (now, alpha) =>
    solver.solve(tempting(now), { algorithm: "heuristic", alpha }).value;
  assert.deepEqual([valueAt(7.9), valueAt(8.1)], [60, 58.1]);
  assert.deepEqual([valueAt(7.9, 0), valueAt(8.1, 1)], [57.9, 60]);
});

test("evaluate fixes a first stage, in any order, and completes each scenario", () => {
  const chain = loadCase("paper-chain");
  const result = solver.evaluate(chain, [5, 0]);
  assertFeasible(chain, result);
  assert.deepEqual(
    [result.first, result.second],
    [
      [0, 5],
      [[3], [2]],
    ],
  );
  assert.deepEqual([result.value, result.status, result.bound], [14, "feasible", null]);
  assert.deepEqual(solver.evaluate(chain, Int32Array.of(0, 5)), result);
  assert.equal(solver.evaluate(chain, []).value, 8.5);
});

test("evaluate names the edges at fault", () => {
  const refuses = (first, code, message) =>
    assertRefuses(() => solver.evaluate(TOWNS, first), code, message);
  refuses([0, 1], "infeasible", /edge 0 \("a"–"b"\) and edge 1 .* share vertex "b"/);
  refuses([2], "invalid-option", /no edge 2/);
  refuses([-1], "invalid-option", /no edge -1/);
  refuses([0, 0], "invalid-option", /twice/);
  for (const edge of [0.5, "0", null, 2 ** 32]) refuses([edge], "invalid-option", /first\[0\]/);
  refuses(undefined, "invalid-option", /list of edge indices/);
});

test("every call takes frozen data and returns plain data", () => {
  const frozen = JSON.parse(JSON.stringify(TOWNS), (_, value) => Object.freeze(value));
  const answers = [
    ...[...APPROXIMATIONS, "chain-dp", "tree-dp", "exact"].map((algorithm) =>
      solver.solve(frozen, Object.freeze({ algorithm, trace: true, tables: true })),
    ),
    solver.evaluate(frozen, Object.freeze([0])),
    solver.analyze(frozen),
    solver.generate({ family: "geometric" }),
  ];
  assert.deepEqual(JSON.parse(JSON.stringify(answers)), answers);
});

test("the calls work apart from their solver", () => {
  const { generate, solve, evaluate } = solver;
  const instance = generate({ family: "tight-star" });
  assert.equal(evaluate(instance, solve(instance).first).value, 7);
});

test("a number is read as its string, and ids are only names", () => {
  const edges = [
    { u: 1, v: "__proto__", first: 3, second: [0, 0] },
    { u: "1", v: "", first: 2, second: [0, 0] },
    { u: "01", v: "constructor", first: 1, second: [0, 0] },
  ];
  assert.deepEqual(solver.solve({ ...TOWNS, edges }).first, [0, 2]);
});

test("a trace comes only on request, and is capped", () => {
  const plain = solver.solve(TOWNS, { algorithm: "apx" });
  assert.ok(!("trace" in plain) && !("tables" in plain));
  const { trace, ...result } = solver.solve(TOWNS, { algorithm: "apx", trace: true });
  assert.deepEqual(result, plain);
  assert.deepEqual([trace.vertices, trace.truncated], [["a", "b", "c"], false]);
  assert.deepEqual(trace.steps.at(1), { kind: "merged-solution", edges: [0], weight: 5 });
  assert.deepEqual(trace.steps.at(-1), { kind: "choose", plan: 2, value: 6 });

  const tree = solver.generate({ family: "tree", size: 60, scenarios: 7 });
  const long = solver.solve(tree, { algorithm: "tree-dp", trace: true });
  assert.deepEqual([long.trace.steps.length, long.trace.truncated], [2000, true]);
  assert.equal(long.value, solver.solve(tree, { algorithm: "tree-dp" }).value);
});

test("the dynamic programs refuse other shapes by name, and say what to use", () => {
  const refuses = (name, algorithm, message) =>
    assertRefuses(() => solver.solve(loadCase(name), { algorithm }), "not-applicable", message);
  refuses("paper-tree", "chain-dp", /vertex "v2" has more than two neighbours. Use tree-dp/);
  refuses("general-graph", "tree-dp", /lies on a cycle. Use exact/);
  refuses("grid", "chain-dp", /is for matching/);
  const wide = solver.generate({ family: "chain", scenarios: 64 });
  assertRefuses(() => solver.solve(wide, { algorithm: "tree-dp" }), "not-applicable", /has 64/);
});

test("the heuristic that stands in for a stopped dynamic program keeps the time limit too", () => {
  // On millions of weights the heuristic looks at the clock, and a stopped one has no guarantee.
  const chain = solver.generate({ family: "chain", size: 3000, scenarios: 700 });
  const stopped = solver.solve(chain, { algorithm: "chain-dp", timeLimit: 0 });
  assert.equal(stopped.status, "feasible");
  assert.equal(stopped.guarantee, null);
  assert.equal(stopped.value, solver.solve(chain, { algorithm: "heuristic", timeLimit: 0 }).value);
});

test("bad options are named, and the solver stays usable", () => {
  for (const [options, message] of [
    ["apx", /options must be an object/],
    [{ algorithm: "simplex" }, /one of myopic, .* not "simplex"/],
    [{ alpha: 1.5 }, /alpha must be between 0 and 1/],
    [{ alpha: "0.5" }, /alpha must be a number/],
    [{ timeLimit: -1 }, /time limit/],
    [{ timeLimit: NaN }, /time limit/],
    [{ gap: NaN }, /gap/],
    [{ timelimit: 1 }, /did you mean "timeLimit"/],
    [{ trace: "yes" }, /true or false/],
    [{ onProgress: 1 }, /a function/],
  ]) {
    assertRefuses(() => solver.solve(TOWNS, options), "invalid-option", message);
    assert.equal(solver.solve(TOWNS).value, 6);
  }
});

test("bad instances are refused by every call, with the place", () => {
  const [edge] = TOWNS.edges;
  for (const [instance, code, message] of [
    [null, "invalid-instance", /expected an object/],
    [{ ...TOWNS, format: "twostage/2" }, "invalid-instance", /format/],
    [{ ...TOWNS, sense: "min" }, "invalid-instance", /"full-matching"/],
    [{ ...TOWNS, edges: [{ ...edge, second: [1] }] }, "invalid-instance", /edges\[0\].second/],
    [
      { ...TOWNS, scenarios: Array(2).fill({ probability: 0.4 }) },
      "invalid-instance",
      /sum to 0.8/,
    ],
    [{ ...TOWNS, problem: "spanning-tree", vertices: [{ id: "é" }] }, "disconnected", /"é" to "a"/],
  ]) {
    assertRefuses(() => solver.solve(instance), code, message);
    assertRefuses(() => solver.evaluate(instance, []), code, message);
    assertRefuses(() => solver.analyze(instance), code, message);
  }
});

test("onProgress may call the solver, and what it throws reaches the caller", () => {
  const instance = loadCase("assignment-uncorrelated");
  const pairs = [];
  const { value } = solver.solve(instance, {
    onProgress: ({ first, value }) => pairs.push([solver.evaluate(instance, first).value, value]),
  });
  assertClose(value, ANSWERS["assignment-uncorrelated"].optimum);
  assert.ok(pairs.length > 0);
  for (const pair of pairs) assertClose(...pair);

  const mine = new RangeError("mine");
  const onProgress = () => {
    throw mine;
  };
  assert.throws(() => solver.solve(instance, { onProgress }), mine);
  assert.equal(solver.solve(instance).value, value);
});
