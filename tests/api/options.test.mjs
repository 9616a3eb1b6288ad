/** Every call refuses a misspelt option, and lets unrelated keys pass. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertRefuses, loadCase, solver } from "./support/solver.mjs";

const chain = loadCase("paper-chain");
const CALLS = {
  solve: (options) => solver.solve(chain, options),
  analyze: (options) => solver.analyze(chain, options),
  parse: (options) => solver.parse("u,v,weight\na,b,1", options),
  generate: (options) => solver.generate({ family: "chain", ...options }),
};

for (const [call, typed, meant] of [
  ["solve", "timeLimt", "timeLimit"],
  ["solve", "time_limit", "timeLimit"],
  ["solve", "onprogress", "onProgress"],
  ["solve", "gpa", "gap"],
  ["solve", "gapp", "gap"],
  ["analyze", "timelimit", "timeLimit"],
  ["parse", "sence", "sense"],
  ["parse", "Problem", "problem"],
  ["generate", "scenario", "scenarios"],
]) {
  test(`${call} refuses ${typed}, and offers ${meant}`, () => {
    const message = new RegExp(`"${typed}".*did you mean "${meant}"`);
    assertRefuses(() => CALLS[call]({ [typed]: 1 }), "invalid-option", message);
  });
}

test("unrelated keys change nothing", () => {
  const unrelated = { size: 3, type: "text/csv", dense: true, map: {}, game: 1, verbose: true };
  for (const call of [CALLS.solve, CALLS.analyze, CALLS.parse]) {
    assert.deepEqual(call(unrelated), call({}));
  }
});
