import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { load } from "../../dist/index.js";
import { root } from "../../wasm/scripts/run.mjs";

const solver = await load();
const instance = solver.generate({ family: "assignment", size: 16, scenarios: 10, seed: 3 });
const best = solver.solve(instance);

test("a search continues from a given first stage, and ignores one that is no plan", () => {
  const stopped = (start) => solver.internal.solve(instance, { start, onProgress: () => false });
  const unaided = stopped(undefined).value;
  assert.ok(unaided < best.value);
  assert.equal(stopped(best.first).value, best.value);
  for (const start of [[-1], [1e6], [2 ** 32], [0.5], ["3"], [0, 0], [0, 1], "0", null]) {
    assert.equal(stopped(start).value, unaided, JSON.stringify(start));
  }
  assert.equal(solver.internal.solve(instance, { start: [] }).value, best.value);
  assert.deepEqual(solver.internal.solve(instance), best);
});

test("solve --verbose tells what the search did, and leaves the output as it is", () => {
  const run = (...flags) =>
    spawnSync(process.execPath, ["dist/cli.js", "solve", "-", "--json", ...flags], {
      cwd: root,
      input: solver.serialize(instance),
      encoding: "utf8",
    });
  const { stdout, stderr } = run("--verbose");
  assert.deepEqual(JSON.parse(stdout), best);
  assert.match(stderr, new RegExp(`^dense: parts 1, edges 256\\n  Work: .*nodes ${best.nodes}\\b`));
  assert.match(stderr, /Last plan: rounding 1/);
  assert.equal(run("--verbose", "-a", "apx").stderr, "There was no exact search.\n");
});

test("a start carries over to an instance with capacities, and to pinned edges", () => {
  const vertices = instance.vertices.map((it, at) => (at === 0 ? { ...it, capacity: 3 } : it));
  for (const [given, options] of [
    [{ ...instance, vertices }, {}],
    [instance, { take: [5] }],
  ]) {
    const { first, value } = solver.solve(given, options);
    const stopped = (start) =>
      solver.internal.solve(given, { ...options, start, onProgress: () => false }).value;
    assert.equal(stopped(first), value);
    assert.ok(stopped([-1]) < value);
  }
});
