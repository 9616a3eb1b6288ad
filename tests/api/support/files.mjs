/** One small instance, and ways to check that a file says just that. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { assertRefuses, solver } from "./solver.mjs";

export const fixture = (path) => readFileSync(new URL(`../../fixtures/${path}`, import.meta.url));

/** What most of the tests' files hold: the probabilities, then each edge's ends and weights. */
export const ROADS = [
  [0.4, 0.6],
  ["Nîmes", "Sète", 1.5, 5, 0],
  ["Sète", "Agde", 3, -2, 1200],
];

export const contents = ({ scenarios, edges }) => [
  scenarios.map(({ probability }) => Number(probability.toPrecision(12))),
  ...edges.map(({ u, v, first, second }) => [u, v, first, ...second]),
];

/** A file is its data, or a pair of that and the options of `parse`. */
export const open = (file) =>
  Array.isArray(file) ? solver.parse(file[0], file[1]) : solver.parse(file);

/** The file has these contents, and one warning for each pattern. Returns the instance. */
export function assertReads(file, expected, ...patterns) {
  const { instance, warnings } = open(file);
  assert.deepEqual(contents(instance), expected);
  assert.equal(warnings.length, patterns.length, `the warnings are ${JSON.stringify(warnings)}`);
  patterns.forEach((pattern, at) => assert.match(warnings[at], pattern));
  return instance;
}

export const assertInvalid = (file, message, code = "invalid-file") =>
  assertRefuses(() => open(file), code, message);
