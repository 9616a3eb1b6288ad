/**
 * The whole of Tables 3 and 4, against HiGHS finding only their 1,000 optima.
 *
 * Ours is the wall time of `twostage experiment --jobs 1 --json` as a new process: starting Node,
 * compiling the engine, drawing the instances, proving the optima, running the four approximations,
 * and the statistics. It is the median of three runs. HiGHS, warmed up, is timed over its solves
 * alone, on the same instances, and every optimum must agree.
 */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { loadHighs } from "../support/highs.mjs";
import { duration, ratio } from "../support/measure.mjs";

export const title = "The paper's Tables 3 and 4";

const CLI = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));

function runTables(repetitions) {
  const args = ["experiment", "--jobs", "1", "--json", "--times", "--repetitions", repetitions];
  const start = performance.now();
  const output = execFileSync(process.execPath, [CLI, ...args], { maxBuffer: 2 ** 26 });
  return { seconds: (performance.now() - start) / 1000, rows: JSON.parse(output).rows };
}

export async function run({ solver, quick }) {
  const runs = [1, 2, 3].map(() => runTables(quick ? "10" : "100"));
  const ours = runs.sort((a, b) => a.seconds - b.seconds)[1];
  const optima = ours.rows.filter(({ algorithm }) => algorithm === "exact");

  const highs = await loadHighs();
  const solve = ({ family, size, scenarios, correlated, seed }) =>
    highs.solve(solver.generate({ family, size, scenarios, correlated: !!correlated, seed }));
  for (const row of optima.slice(-10)) solve(row);
  let theirs = 0;
  for (const row of optima) {
    const { value, seconds, optimal } = solve(row);
    if (!optimal || !row.proven || Math.abs(value - row.reference) > 1e-7 * value) {
      throw new Error(`Instance ${row.instance}: we get ${row.reference}, HiGHS gets ${value}.`);
    }
    theirs += seconds;
  }

  const searching = optima.reduce((sum, { seconds }) => sum + seconds, 0);
  const line = (name, seconds) => [name, duration(seconds), ratio(theirs / seconds)];
  return {
    columns: ["Work", "Time", "Against HiGHS"],
    rows: [
      ["HiGHS: the optima", duration(theirs), ""],
      line("twostage: both tables, as a command", ours.seconds),
      line("twostage: the optima within that", searching),
    ],
    notes: [
      `${optima.length} instances, one worker each. All the optima agree.`,
      ...(quick ? ["In a quick run, starting Node is much of the command's time."] : []),
    ],
  };
}
