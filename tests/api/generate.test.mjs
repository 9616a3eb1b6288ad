import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "../../dist/index.js";
import { APPROXIMATIONS, assertClose, assertRefuses, solver } from "./support/solver.mjs";

const RANDOM = [
  "assignment",
  "general",
  "geometric",
  "grid",
  "chain",
  "tree",
  "market",
  "rides",
  "pool",
  "ratings",
  "streets",
  "bargains",
  "costs",
];
const REDUCTIONS = ["theorem-1", "theorem-3", "theorem-4", "remark-2"];

/** As in tests/core/seeded_test.cpp. */
function fingerprint({ vertices, edges }) {
  const index = new Map(vertices.map(({ id }, i) => [id, i]));
  const numbers = [
    ...edges.flatMap(({ u, v, first, second }) => [index.get(u), index.get(v), first, ...second]),
    ...vertices.flatMap(({ x, y }) => (x === undefined ? [] : [x, y])),
  ];
  let hash = 0xcbf29ce484222325n;
  for (const byte of new Uint8Array(Float64Array.from(numbers).buffer)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(16).padStart(16, "0");
}

test("a seed gives the instance and the values that the native build gives", () => {
  const table = readFileSync(new URL("../fixtures/seeded.txt", import.meta.url), "utf8");
  const rows = table.match(/^[^#\n].*/gm).map((line) => line.trim().split(/ +/));
  assert.equal(new Set(rows.map(([family]) => family)).size, 19);
  for (const [family, ...cells] of rows) {
    const [size, scenarios, correlated, seed] = cells.map(Number);
    const instance = solver.generate({ family, size, scenarios, correlated: !!correlated, seed });
    assert.equal(fingerprint(instance), cells[4], instance.name);
    [...APPROXIMATIONS, "exact"].forEach((algorithm, i) => {
      const { value } = solver.solve(instance, { algorithm });
      assertClose(value, Number(cells[5 + i]), `${algorithm} on ${instance.name}`);
    });
  }
});

test("a seed keeps its instance of the reductions with few scenarios", () => {
  assert.equal(fingerprint(solver.generate({ family: "two-scenarios" })), "7f1e37135ff7d421");
  assert.equal(fingerprint(solver.generate({ family: "three-scenarios" })), "e4748d334f07d3e9");
});

test("the seed alone decides, whatever the solver did before", async () => {
  const fresh = await load();
  for (const family of [...RANDOM, ...REDUCTIONS]) {
    const edgesOf = (from, seed) => from.generate({ family, size: 8, seed }).edges;
    assert.deepEqual(edgesOf(solver, 7), edgesOf(fresh, 7));
    for (const other of [8, -7, 7 + 2 ** 32]) {
      assert.notDeepEqual(edgesOf(solver, other), edgesOf(solver, 7), `${family}, seed ${other}`);
    }
  }
});

test("the paper's family is a complete bipartite graph with equally likely scenarios", () => {
  const options = { family: "assignment", size: 10, scenarios: 5, correlated: true, seed: 1 };
  const { format, problem, scenarios, edges } = solver.generate(options);
  assert.deepEqual([format, problem], ["twostage/1", "matching"]);
  assert.deepEqual(
    scenarios.map(({ probability }) => probability),
    [0.2, 0.2, 0.2, 0.2, 0.2],
  );
  assert.equal(new Set(edges.map(({ u, v }) => `${u} ${v}`)).size, 100);
  assert.ok(edges.every(({ u, v, second }) => u[0] === "a" && v[0] === "b" && second.length === 5));
});

test("every family has defaults, and its instance survives JSON", async () => {
  for (const family of [...RANDOM, "tight-star", "tight-clique", ...REDUCTIONS]) {
    const instance = solver.generate({ family });
    assert.deepEqual(await solver.parse(solver.serialize(instance, "json")), {
      instance,
      warnings: [],
    });
  }
});

test("options choose the problem, the sense, the shape and the kind of weights", () => {
  const grid = solver.generate({ family: "grid", rows: 2, columns: 3, sense: "min" });
  assert.deepEqual([grid.problem, grid.sense, grid.edges.length], ["spanning-tree", "min", 7]);
  const whole = ({ edges }) => edges.every(({ second }) => second.every(Number.isInteger));
  assert.ok(whole(grid));
  assert.ok(!whole(solver.generate({ family: "grid", weights: "real" })));
  assert.ok(whole(solver.generate({ family: "assignment", weights: "integer" })));
  const bare = solver.generate({ family: "general", density: 0, problem: "spanning-tree" });
  assert.equal(bare.edges.length, 9);
});

test("a family brings its own problem, sense and probabilities, and options override them", () => {
  const kind = (options) => {
    const { problem, sense = "max", scenarios } = solver.generate(options);
    return [problem, sense, new Set(scenarios.map(({ probability }) => probability)).size > 1];
  };
  assert.deepEqual(kind({ family: "streets" }), ["spanning-tree", "min", true]);
  assert.deepEqual(kind({ family: "streets", problem: "matching" }), ["matching", "max", true]);
  const turned = { sense: "max", probabilities: "equal" };
  assert.deepEqual(kind({ family: "streets", ...turned }), ["spanning-tree", "max", false]);
  assert.deepEqual(kind({ family: "costs" }), ["full-matching", "min", false]);
  const uneven = { family: "chain", size: 2, scenarios: 10_000, probabilities: "uneven" };
  assert.ok(solver.generate(uneven).scenarios.every(({ probability }) => probability > 0));
});

test("a generated full matching requires no more vertices than can be matched", () => {
  const options = { problem: "full-matching", unavailable: 0.3 };
  const odd = solver.generate({ family: "chain", size: 7, ...options });
  assert.equal(odd.vertices.filter(({ required }) => required).length, 6);
  assert.ok(odd.edges.some(({ second }) => second.includes(null)));
  assert.equal(solver.solve(odd).status, "optimal");
  const square = solver.generate({ family: "costs", ...options });
  assert.ok(square.vertices.every((vertex) => !("required" in vertex)));
});

test("a reduction of the caller's graph has its stated optimum", () => {
  // A five-cycle and a lone vertex: n = 6, m = 5, and the independence number is 3.
  const ring = ["a", "b", 3, "d", "e"];
  const graph = { vertices: ["lone"], edges: ring.map((u, i) => [u, ring[(i + 1) % 5]]) };
  const optima = [5 + 3, 5 + 3, 5 + 6 + 3, 5 + 6 * 5 + 3];
  REDUCTIONS.forEach((family, i) => {
    const { value, first } = solver.solve(solver.generate({ family, graph }));
    assertClose(value, optima[i], family);
    const chosen = solver.internal.independentSet({ family, graph }, first);
    assert.equal(chosen.length, 3);
    assert.ok(graph.edges.every((ends) => !ends.every((end) => chosen.includes(String(end)))));
  });
});

test("sizes beyond the limits are refused before any memory is taken", async () => {
  const fresh = await load();
  const before = fresh.internal.memory().reserved;
  const refuses = (options, message) =>
    assertRefuses(() => fresh.generate(options), "too-large", message);
  for (const family of [...RANDOM, "tight-star", "tight-clique", ...REDUCTIONS]) {
    for (const size of [200_002, 2 ** 31 - 2, 2 ** 32 + 4, 1e300, Infinity]) {
      refuses({ family, size }, /limit/);
    }
  }
  refuses({ family: "chain", size: 2, scenarios: 10_001 }, /10001 scenarios/);
  refuses({ family: "assignment", size: 1000, scenarios: 10 }, /11000000 weights/);
  refuses({ family: "general", size: 100_000 }, /weights/);
  refuses({ family: "geometric", size: 100_000, density: 1 }, /weights/);
  refuses({ family: "grid", rows: 65_536, columns: 65_536 }, /vertices/);
  refuses({ family: "tight-clique", size: 1000 }, /weights/);
  refuses({ family: "theorem-3", size: 2000 }, /weights/);
  assert.equal(fresh.internal.memory().reserved, before);
  assert.equal(fresh.generate({ family: "chain", size: 2, scenarios: 10_000 }).edges.length, 1);
});

test("bad options are named", () => {
  const refuses = (options, message) =>
    assertRefuses(() => solver.generate(options), "invalid-option", message);
  refuses(undefined, /family must be one of assignment, .* missing/);
  refuses({ family: "cube" }, /not "cube"/);
  refuses({ family: "chain", size: 0 }, /size must be at least 1/);
  refuses({ family: "chain", size: 2.5 }, /size must be a whole number/);
  refuses({ family: "chain", size: "9" }, /size must be a number/);
  refuses({ family: "chain", seed: NaN }, /seed/);
  refuses({ family: "chain", scenario: 3 }, /did you mean "scenarios"/);
  refuses({ family: "general", density: NaN }, /density must be between 0 and 1/);
  refuses({ family: "pool", degree: 0 }, /degree must be at least 1/);
  refuses({ family: "costs", maxWeight: 0 }, /maxWeight must be at least 1/);
  refuses({ family: "costs", unavailable: 10 }, /unavailable must be between 0 and 1/);
  refuses({ family: "chain", sense: "min" }, /spanning trees and full matchings only/);
  refuses({ family: "theorem-1", graph: { edges: [["a"]] } }, /graph.edges\[0\] must be a pair/);
});
