/** One oracle call on a plain assignment, beside SciPy's `linear_sum_assignment`. */
import { spawnSync } from "node:child_process";
import { load } from "../../../dist/index.js";
import { assignmentOf, MATRICES } from "../support/matrices.mjs";
import { duration, geometricMean, ratio, timed } from "../support/measure.mjs";

export const title = "One oracle call on 1,000 × 1,000";

const SCIPY = `
import sys, time, numpy, scipy.optimize
costs = numpy.frombuffer(sys.stdin.buffer.read()).reshape(int(sys.argv[1]), -1)
times = []
for run in range(3):
    start = time.process_time()
    cells = scipy.optimize.linear_sum_assignment(costs)
    times.append(time.process_time() - start)
print(costs[cells].sum(), sorted(times)[1])`;

const MISSING =
  "**SciPy is missing**, so there is nothing to compare with. Install Debian's `python3-scipy`, " +
  "or set `PYTHON` to an interpreter that has it.";

const findPython = () =>
  [process.env.PYTHON, "python3", "/usr/bin/python3"].find(
    (python) => python && spawnSync(python, ["-c", "import scipy.optimize"]).status === 0,
  );

function runSciPy(python, instance, size) {
  const input = Float64Array.from(instance.edges, ({ second }) => second[0]);
  const { stdout, stderr, status } = spawnSync(python, ["-c", SCIPY, String(size)], { input });
  if (status !== 0) throw new Error(`SciPy failed: ${stderr}`);
  const [value, seconds] = String(stdout).split(" ").map(Number);
  return { value, seconds };
}

function measure(solver, python, instance, size) {
  const passing = timed(() => solver.internal.validate(instance)).seconds;
  // A packed instance leaves little of the passing, and so little of its noise, to take off.
  const packed = solver.internal.seal(instance);
  const copying = timed(() => solver.internal.validate(packed)).seconds;
  const oracle = timed(() => solver.evaluate(packed, []), 0.6);
  const solve = timed(() => solver.solve(packed), 0.6);
  const scipy = python ? runSciPy(python, instance, size) : undefined;
  for (const value of [solve.result.value, scipy?.value ?? solve.result.value]) {
    if (Math.abs(value - oracle.result.value) <= 1e-9 * value) continue;
    throw new Error(`The optima differ: ${oracle.result.value} and ${value}.`);
  }
  const [ours, whole] = [oracle, solve].map(({ seconds }) => seconds - copying);
  return { passing, ours, whole, theirs: scipy?.seconds, lag: ours / scipy?.seconds };
}

export async function run({ quick, only, seeds }) {
  const python = findPython();
  if (!python) console.error(MISSING);
  const size = quick ? 200 : 1000;
  const solver = await load();
  for (let turn = 0; turn < 30; turn++) solver.solve(assignmentOf("i × j", { size: 100 }, 0));
  const rows = Object.keys(MATRICES)
    .filter((kind) => only.test(kind))
    .map((kind) => {
      const runs = (quick ? [1] : seeds).map((seed) =>
        measure(solver, python, assignmentOf(kind, { size }, seed), size),
      );
      const mean = (field) => geometricMean(runs.map((it) => it[field]));
      const worst = Math.max(...runs.map(({ lag }) => lag));
      const ours = ["passing", "whole", "ours"].map((field) => duration(mean(field)));
      const theirs = [duration(mean("theirs")), ratio(mean("lag")), ratio(worst)];
      const row = [kind, ...ours, ...(python ? theirs : ["missing", "", ""])];
      console.error(row.join("  "));
      return row;
    });
  return {
    columns: ["Costs", "Passing", "`solve`", "Oracle", "SciPy", "Oracle ÷ SciPy", "Largest"],
    rows,
    notes: [python ? "Geometric means. The optima agree with SciPy's." : MISSING],
  };
}
