/** Full matchings, unavailable edges and risk against HiGHS, at sizes beyond enumeration. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { loadHighs } from "../bench/support/highs.mjs";
import { solver } from "./support/solver.mjs";

const highs = await loadHighs();

const costs = { family: "costs", size: 9, scenarios: 6 };
const general = { family: "general", size: 12, scenarios: 5, density: 0.6 };
const pairing = { ...general, problem: "full-matching", sense: "min" };
const assignment = { family: "assignment", size: 7, scenarios: 9 };

const someRequired = (instance) => ({
  ...instance,
  vertices: instance.vertices.map((vertex, at) => ({ ...vertex, required: at % 3 === 0 })),
});

/** The first scenario cannot happen, yet its unavailable edges still bind the plan. */
const oneImpossible = (instance) => ({
  ...instance,
  scenarios: instance.scenarios.map((scenario, at, all) => ({
    ...scenario,
    probability: at === 0 ? 0 : 1 / (all.length - 1),
  })),
});

const KINDS = {
  "square costs": { options: costs },
  "rectangular costs": { options: { ...costs, rows: 7, columns: 10, unavailable: 0.3 } },
  "pairings with negative costs": { options: { ...pairing, unavailable: 0.2 } },
  "some required vertices": { options: { ...pairing, sense: "max" }, change: someRequired },
  "a scenario of probability 0": { options: { ...costs, unavailable: 0.5 }, change: oneImpossible },
  "plain matchings with unavailable edges": { options: { ...general, unavailable: 0.3 } },
  "the worst case": { options: assignment, risk: { tail: 0 } },
  "a mix of the mean and a tail": { options: assignment, risk: { tail: 0.3, weight: 0.6 } },
  "a tail in a general graph": { options: general, risk: { tail: 0.5 } },
  "a tail of costs": { options: { ...costs, size: 7, unavailable: 0.3 }, risk: { tail: 0.2 } },
  "the worst case of a pairing": { options: { ...pairing, size: 10 }, risk: { tail: 0 } },
};

for (const [name, { options, risk, change = (instance) => instance }] of Object.entries(KINDS)) {
  test(`exact agrees with HiGHS on ${name}`, () => {
    for (const seed of [11, 12]) {
      const instance = change(solver.generate({ ...options, seed }));
      const ours = solver.solve(instance, { risk });
      const theirs = highs.solve(instance, { risk });
      assert.ok(ours.status === "optimal" && theirs.optimal);
      // HiGHS may overstep a risk row by its tolerance of 1e-6.
      const allowed = risk ? 1e-5 : 1e-9 * Math.abs(theirs.value);
      assert.ok(Math.abs(ours.objective - theirs.value) <= allowed, `seed ${seed}`);
    }
  });
}
