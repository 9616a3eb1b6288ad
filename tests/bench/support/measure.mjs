/** Timing, and the way that figures are written. */

export const SEEDS = [1, 2, 3, 4, 5];

export const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

/**
 * Starts a clock, and returns the function that reads it in seconds of this thread's work. Wall
 * time also counts waiting for a core, and processor time counts the engine's other threads, so
 * the lesser of the two is the closer.
 */
export function stopwatch() {
  const usage = process.cpuUsage();
  const start = performance.now();
  return () => {
    const wall = (performance.now() - start) / 1000;
    const { user, system } = process.cpuUsage(usage);
    return Math.min(wall, (user + system) / 1e6);
  };
}

/** The median time of up to nine runs, as many as start within `budget` seconds. */
export function timed(work, budget = 0.3) {
  const times = [];
  const spent = stopwatch();
  let result;
  do {
    const elapsed = stopwatch();
    result = work();
    times.push(elapsed());
  } while (times.length < 9 && spent() < budget);
  return { result, seconds: times.sort((a, b) => a - b)[times.length >> 1] };
}

/** Times `solve`, and stops it after `timeLimit` seconds by the stopwatch. */
export function timedSolve(solver, instance, { timeLimit, ...options }) {
  const elapsed = stopwatch();
  const result = solver.solve(instance, { ...options, onProgress: () => elapsed() < timeLimit });
  const seconds = elapsed();
  if (result.status !== "optimal" || seconds > 0.3) return { result, seconds };
  return timed(() => solver.solve(instance, options));
}

/** Solves again, and prints the search's statistics under a heading. */
export function printStatistics(heading, solver, instance, options) {
  const { statistics } = solver.internal.solve(instance, { ...options, statistics: true });
  console.error(`${heading}\n${statistics.replace(/^(?=.)/gm, "  ")}`);
}

/** How far the bound is from the plan, as a share of the plan's value. */
export const gapOf = ({ value, bound }) => Math.abs(bound - value) / Math.abs(value) || 0;

/** Runs each kind of search until the engine has compiled it with its optimising tier. */
export function warmUp(solver) {
  for (const family of ["assignment", "general", "grid"]) {
    const instance = solver.generate({ family, size: 12, scenarios: 10 });
    for (let run = 0; run < 100; run++) solver.solve(instance);
  }
}

const digits = (number) =>
  number.toLocaleString("en", { maximumSignificantDigits: number < 100 ? 2 : 3 });

export const duration = (seconds) =>
  seconds < 1 ? `${digits(1000 * seconds)} ms` : `${digits(seconds)} s`;
export const ratio = (times) => `${digits(times)}×`;
export const percent = (share) => `${digits(100 * share)}%`;
export const megabytes = (bytes) => `${Math.ceil(bytes / 2 ** 20)} MB`;
