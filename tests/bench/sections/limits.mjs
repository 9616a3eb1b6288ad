/** How long after its time limit, or after a Stop at that time, each call returns. */
import { load } from "../../../dist/index.js";
import { assignmentOf } from "../support/matrices.mjs";
import { duration, stopwatch, timed, warmUp } from "../support/measure.mjs";
import { twoScenarioGrid } from "../support/networks.mjs";

export const title = "Overshoots of a limit or a Stop";

const generated = (options) => (solver, seed) => solver.generate({ ...options, seed });
const matrices = (kind, sizes) => (_solver, seed) => assignmentOf(kind, sizes, seed);

const FAMILIES = [
  ["i × j, 1,000 a side, 1 scenario", matrices("i × j", { size: 1000 })],
  [
    "Rate × length, 300 a side, 20 scenarios",
    matrices("Rate × length", { size: 300, scenarios: 20, markup: 0.5 }),
  ],
  ["Costs, 300 a side, 20 scenarios", generated({ family: "costs", size: 300, scenarios: 20 })],
  [
    "General, 1,000 vertices, 100,000 edges, 10 scenarios",
    generated({ family: "general", size: 1000, density: 0.2, scenarios: 10 }),
  ],
  [
    "Market, 20,000 a side, 10 scenarios",
    generated({ family: "market", size: 20_000, scenarios: 10 }),
  ],
  ["Streets, 200×200, 20 scenarios", generated({ family: "streets", size: 200, scenarios: 20 })],
  ["Grid, 200×200, 2 scenarios", twoScenarioGrid(200)],
];

const CALLS = {
  solve: (solver, instance, options) => solver.solve(instance, options),
  heuristic: (solver, instance, options) =>
    solver.solve(instance, { ...options, algorithm: "heuristic" }),
  analyze: (solver, instance, options) => solver.analyze(instance, options),
  assess: (solver, instance, options) =>
    solver.assess(instance, [], { ...options, scenarios: instance.scenarios.length, model: {} }),
};

/** The first is within the first oracle calls, and the second mostly within the search. */
const LIMITS = [0.1, 1];

/** Odd seeds have a time limit, and even ones a Stop that waits for the next `onProgress`. */
function overshoots(solver, instance, seed) {
  const packed = solver.internal.seal(instance);
  const copying = timed(() => solver.internal.validate(packed), 0.1).seconds;
  const late = (call, timeLimit) => {
    const elapsed = stopwatch();
    const onProgress = () => elapsed() - copying < timeLimit;
    const start = performance.now();
    call(solver, packed, seed % 2 === 1 ? { timeLimit } : { onProgress });
    const [worked, waited] = [elapsed(), (performance.now() - start) / 1000];
    // A time limit is in wall time, of which a busy machine gives this thread only a share.
    const allowed = seed % 2 === 1 ? (timeLimit * worked) / waited : timeLimit;
    return Math.max(0, worked - copying - allowed);
  };
  const passing = timed(() => solver.internal.validate(instance), 0).seconds;
  const calls = Object.values(CALLS).map((call) => LIMITS.map((limit) => late(call, limit)));
  return [passing, ...calls.map((times) => Math.max(...times))];
}

export async function run({ quick, only, seeds }) {
  const families = FAMILIES.filter(([name]) => only.test(name));
  const rows = [];
  for (const [name, source] of quick ? families.slice(1, 2) : families) {
    const solver = await load();
    warmUp(solver);
    const runs = (quick ? [1] : seeds).map((seed) =>
      overshoots(solver, source(solver, seed), seed),
    );
    rows.push([name, ...runs[0].map((_, at) => duration(Math.max(...runs.map((it) => it[at]))))]);
    console.error(rows.at(-1).join("  "));
  }
  return {
    columns: ["Instances", "Passing", ...Object.keys(CALLS).map((name) => `\`${name}\``)],
    rows,
    notes: [`The longest over the seeds, and over limits of ${LIMITS.join(" and ")} s.`],
  };
}
