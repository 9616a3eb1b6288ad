/** Huge costs among small ones, and ties, against HiGHS. Nodes are counted, so a stall fails. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { loadHighs } from "../bench/support/highs.mjs";
import * as kinds from "../bench/support/strained.mjs";
import { assertFeasible, solver } from "./support/solver.mjs";

const highs = await loadHighs();

const MOST_NODES = 1500;
const penalties = [1e4, 999999, 1e9];

/** A kind, its sizes, and the risk. */
const CASES = {
  "a job that always costs the penalty": [kinds.forcedJob, { rows: 12, scenarios: 5 }],
  "absent workers": [kinds.absentWorkers, { rows: 14, columns: 20, scenarios: 6, uneven: true }],
  "few allowed costs": [kinds.fewAllowed, { rows: 12, scenarios: 4 }],
  "too few places": [kinds.shortStaffed, { jobs: 16, technicians: 4, places: 3, scenarios: 5 }],
  "absent partners": [kinds.absentPartners, { size: 12, scenarios: 4 }],
  "huge rewards": [kinds.rewards, { rows: 12, scenarios: 5 }],
  "absent workers under a risk": [
    kinds.absentWorkers,
    { rows: 8, columns: 10, scenarios: 5 },
    { tail: 0.3 },
  ],
  "the worst case of mixed scales": [kinds.mixedScales, { size: 12, scenarios: 5 }, { tail: 0.05 }],
  "a tail of mixed scales": [
    kinds.mixedScales,
    { size: 9, scenarios: 5, uneven: true },
    { tail: 0.4, weight: 0.7 },
  ],
  "sparse ties": [kinds.sparseTies, { size: 164, scenarios: 3 }],
  "sparse penalties": [kinds.sparsePenalties, { size: 160, scenarios: 3 }],
};

function prove(instance, risk, what) {
  const result = solver.solve(instance, { risk, onProgress: ({ nodes }) => nodes < MOST_NODES });
  assert.equal(result.status, "optimal", what);
  assert.ok(result.nodes < MOST_NODES, `${what}: ${result.nodes} nodes`);
  assertFeasible(instance, result);
  return result.objective;
}

for (const [name, [kind, sizes, risk]] of Object.entries(CASES)) {
  test(`exact soon proves ${name}`, () => {
    for (let seed = 0; seed < 12; seed++) {
      const penalty = penalties[seed % penalties.length];
      const instance = kind({ ...sizes, penalty })(solver, seed);
      const ours = prove(instance, risk, `seed ${seed}`);
      // HiGHS takes the time, and its tolerances of 1e-6 blur the small costs beside larger ones.
      if (seed > 1) continue;
      const theirs = highs.solve(instance, { risk });
      assert.ok(theirs.optimal);
      const allowed = 2e-9 * Math.abs(ours) + (risk ? 1e-5 : 0);
      assert.ok(Math.abs(ours - theirs.value) <= allowed, `seed ${seed}: ${ours}, ${theirs.value}`);
    }
  });
}
