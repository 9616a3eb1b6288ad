/** `exact` alone, on instances that are beyond HiGHS. */
import { load } from "../../../dist/index.js";
import { duration, gapOf, megabytes, percent } from "./measure.mjs";
import { printStatistics, timedSolve, warmUp } from "./measure.mjs";

/**
 * `families` are rows as for `race`. `extra` is one more column: its heading, and its cell as a
 * function of the row's longest time.
 */
export async function reach(families, { quick, verbose, seeds, only, timeLimit }, extra) {
  const limit = quick ? 0.5 : timeLimit;
  const rows = [];
  for (const [name, source, options] of families.filter(([name]) => only.test(name))) {
    const solver = await load();
    warmUp(solver);
    const runs = (quick ? [1] : seeds).map((seed) => {
      const instance =
        typeof source === "function" ? source(solver, seed) : solver.generate({ ...source, seed });
      const { result, seconds } = timedSolve(solver, instance, { timeLimit: limit, ...options });
      if (verbose)
        printStatistics(`${name}, seed ${seed}`, solver, instance, {
          timeLimit: limit,
          ...options,
        });
      const gap = gapOf({ value: result.objective, bound: result.bound });
      return { seconds, gap, proven: result.status === "optimal" };
    });
    const times = runs.map(({ seconds }) => seconds).sort((a, b) => a - b);
    rows.push([
      name,
      `${runs.filter(({ proven }) => proven).length} of ${runs.length}`,
      duration(times[times.length >> 1]),
      duration(times.at(-1)),
      percent(Math.max(...runs.map(({ gap }) => gap))),
      megabytes(solver.internal.memory().reserved),
      ...(extra ? [extra[1](times.at(-1))] : []),
    ]);
  }
  const columns = ["Instances", "Proven", "Median time", "Longest", "Largest gap", "Memory"];
  return {
    columns: extra ? [...columns, extra[0]] : columns,
    rows,
    notes: [`The time limit is ${limit} s.`],
  };
}
