import assert from "node:assert/strict";
import { test } from "node:test";
import { assertClose, assertRefuses, instanceOf, solver } from "./support/solver.mjs";

/** Signing the charter earns 6. Waiting earns 10 or 5. */
const SHIP = instanceOf([
  ["ship", "charter", 6, 0, 0],
  ["ship", "east", 0, 10, null],
  ["ship", "west", 0, null, 5],
]);

test("a risk changes the objective, and `value` stays the expectation", () => {
  const summary = (risk) => {
    const { first, value, objective, bound } = solver.solve(SHIP, { risk });
    return { first, value, objective, bound };
  };
  const waiting = { first: [], value: 7.5 };
  assert.deepEqual(summary({ tail: 0.5 }), { first: [0], value: 6, objective: 6, bound: 6 });
  assert.deepEqual(summary({ tail: 0, weight: 0.5 }), { ...waiting, objective: 6.25, bound: 6.25 });
  for (const risk of [undefined, { tail: 1 }, { weight: 0 }]) {
    assert.deepEqual(summary(risk), { ...waiting, objective: 7.5, bound: 7.5 });
  }
  assert.equal(solver.evaluate(SHIP, [], { risk: { tail: 0 } }).objective, 5);
  assert.equal([[]].map(solver.evaluate.bind(solver, SHIP))[0].value, 7.5);
});

test("the frontier changes plan at the weight where the two are level", () => {
  const [usual, safe] = solver.internal.frontier(SHIP, { tail: 0.2 }).points;
  assertClose(usual.to, 0.6);
  assert.deepEqual([usual.tail, usual.inTail, safe.first], [5, [0, 0.2], [0]]);
});

test("bad settings name the option", () => {
  const refuses = (call, message) => assertRefuses(call, "invalid-option", message);
  refuses(() => solver.solve(SHIP, { risk: 0.2 }), /risk must be an object/);
  refuses(() => solver.solve(SHIP, { risk: { weight: 0.5 } }), /risk.tail .* missing/);
  refuses(() => solver.solve(SHIP, { risk: { tail: 20 } }), /tail must be between 0 and 1/);
  refuses(() => solver.solve(SHIP, { risk: { tail: 0, wieght: 1 } }), /did you mean "weight"/);
  refuses(() => solver.evaluate(SHIP, [], { rsik: { tail: 0 } }), /did you mean "risk"/);
  refuses(() => solver.sample(SHIP, {}), /scenarios must be .* missing/);
  refuses(
    () => solver.sample(SHIP, { scenarios: 2, model: { shared: 2 } }),
    /model.shared .* 0 and 1/,
  );
  refuses(() => solver.sample(SHIP, { scenarios: 2, model: { noise: "pink" } }), /model.noise/);
  refuses(() => solver.assess(SHIP, [], { confidence: 95 }), /confidence .* below 1/);
  assertRefuses(() => solver.sample(SHIP, { scenarios: 1e9 }), "invalid-option", /1 and 10000/);
});

test("a sample keeps all but the scenarios, and leaves its argument alone", () => {
  const instance = { ...SHIP, name: "Ship", vertices: [{ id: "ship", x: 1, y: 2 }] };
  const before = structuredClone(instance);
  const drawn = solver.sample(instance, { scenarios: 16, seed: 3 });
  assert.deepEqual(instance, before);
  assert.deepEqual({ ...drawn, scenarios: 0, edges: 0 }, { ...instance, scenarios: 0, edges: 0 });
  assert.deepEqual(new Set(drawn.edges[1].second), new Set([10, null]));
  assert.ok(drawn.scenarios.every(({ probability }) => probability === 1 / 16));
  assert.notDeepEqual(solver.sample(instance, { scenarios: 16, seed: 4 }), drawn);
});

test("assess reports each batch, stops when told, and keeps no batch", () => {
  const heard = [];
  const onProgress = ({ done, batches }) => {
    heard.push(batches);
    return done < 5;
  };
  const { value, gap, batches } = solver.assess(SHIP, [0], { scenarios: 400, onProgress });
  assert.deepEqual([new Set(heard), batches], [new Set([30]), 5]);
  assert.deepEqual(value, { mean: 6, low: 6, high: 6 });
  assert.ok(Math.abs(gap.mean - 1.5) < 0.25 && gap.high > gap.mean);

  const used = [];
  const watch = () => used.push(solver.internal.memory().used);
  solver.assess(SHIP, [], { batches: 200, model: {}, onProgress: watch });
  const most = (from, to) => Math.max(...used.slice(from, to));
  assert.ok(most(used.length / 2) < most(0, used.length / 2) + 10_000);
});

test("what onProgress throws reaches the caller of assess", () => {
  const onProgress = () => {
    throw new RangeError("mine");
  };
  assert.throws(() => solver.assess(SHIP, [], { onProgress }), RangeError);
});
