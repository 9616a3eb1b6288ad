/** The built API, the cases with known answers, and checks that share no code with the solver. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { load, TwoStageError } from "../../../dist/index.js";

/** @typedef {import("../../../wasm/src/types.ts").Instance} Instance */
/** @typedef {import("../../../wasm/src/types.ts").Result} Result */

export const solver = await load();

export const APPROXIMATIONS = ["myopic", "apx", "refined", "heuristic"];

/** @param {string} name */
export const loadCase = (name) =>
  JSON.parse(readFileSync(new URL(`../../fixtures/cases/${name}.json`, import.meta.url), "utf8"));

/** By case: its optimum, from enumeration or HiGHS, and for some the approximations' values. */
export const ANSWERS = loadCase("answers");

/**
 * An instance with equally likely scenarios, from rows [u, v, now, ...later].
 * @param {[string | number, string | number, ...number[]][]} rows
 * @param {Partial<Instance>} [fields]
 * @returns {Instance}
 */
export function instanceOf(rows, fields = {}) {
  const count = (rows[0]?.length ?? 4) - 3;
  return {
    format: "twostage/1",
    problem: "matching",
    scenarios: Array.from({ length: count }, (_, s) => ({
      name: `s${s + 1}`,
      probability: 1 / count,
    })),
    edges: rows.map(([u, v, first, ...second]) => ({ u: `${u}`, v: `${v}`, first, second })),
    ...fields,
  };
}

/** @param {number} actual @param {number} expected @param {string} [what] */
export function assertClose(actual, expected, what = "value") {
  const close = Math.abs(actual - expected) <= 1e-9 * Math.abs(expected);
  assert.ok(close, `${what}: expected ${expected}, got ${actual}`);
}

/** @param {() => unknown} call @param {string} code @param {RegExp} message */
export function assertRefuses(call, code, message) {
  assert.throws(call, (error) => {
    assert.ok(error instanceof TwoStageError, `not a TwoStageError: ${error}`);
    assert.match(error.message, message);
    assert.equal(error.code, code);
    return true;
  });
}

/** @param {Instance} instance @param {number[]} chosen */
function assertSolution({ problem, vertices = [], edges }, chosen) {
  const ends = chosen.map((edge) => [edges[edge].u, edges[edge].v]);
  if (problem !== "spanning-tree") {
    const places = new Map(vertices.map(({ id, capacity }) => [id, capacity]));
    for (const id of ends.flat()) {
      const left = (places.get(id) ?? 1) - 1;
      assert.ok(left >= 0, `${id} is matched too often`);
      places.set(id, left);
    }
    for (const { id, required } of problem === "full-matching" ? vertices : []) {
      assert.ok(!required || ends.flat().includes(id), `${id} is not matched`);
    }
    return;
  }
  const ids = [...vertices.map(({ id }) => id), ...edges.flatMap(({ u, v }) => [u, v])];
  const neighbours = new Map(ids.map((id) => [id, /** @type {string[]} */ ([])]));
  for (const [u, v] of ends) {
    neighbours.get(u)?.push(v);
    neighbours.get(v)?.push(u);
  }
  const reached = new Set(ids.slice(0, 1));
  for (const id of reached) neighbours.get(id)?.forEach((next) => reached.add(next));
  assert.equal(reached.size, neighbours.size, "a vertex is left out");
  assert.equal(chosen.length, Math.max(neighbours.size - 1, 0), "there is a cycle");
}

/**
 * The plan is feasible, in ascending order, and worth what the result says.
 * @param {Instance} instance @param {Result} result
 */
export function assertFeasible(instance, { first, second, value }) {
  const { edges, scenarios } = instance;
  assert.equal(second.length, scenarios.length);
  for (const stage of [first, ...second]) {
    assert.ok(stage.every((edge, i) => i === 0 || stage[i - 1] < edge));
  }
  let total = first.reduce((sum, edge) => sum + edges[edge].first, 0);
  second.forEach((added, s) => {
    assert.ok(first.every((edge) => edges[edge].first !== null));
    assert.ok(added.every((edge) => edges[edge].second[s] !== null));
    assertSolution(instance, [...first, ...added]);
    total += scenarios[s].probability * added.reduce((sum, edge) => sum + edges[edge].second[s], 0);
    const ends = [...first, ...added].flatMap((edge) => [edges[edge].u, edges[edge].v]);
    for (const { id, capacity = 1, penalty } of instance.vertices ?? []) {
      if (penalty === undefined || instance.problem === "spanning-tree") continue;
      const empty = capacity - ends.filter((end) => end === id).length;
      const price = (Array.isArray(penalty) ? penalty[s] : penalty) ?? Infinity;
      if (empty)
        total += scenarios[s].probability * empty * (instance.sense === "min" ? price : -price);
    }
  });
  assertClose(value, total, "the plan's own value");
}
