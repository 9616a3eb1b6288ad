/** Timing, and the way that figures are written. */

export const SEEDS = [1, 2, 3, 4, 5];

export const geometricMean = (numbers) =>
  Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);

/** The median time of up to nine runs, as many as start within `budget` seconds. */
export function timed(work, budget = 0.3) {
  const times = [];
  const until = performance.now() + 1000 * budget;
  let result;
  do {
    const start = performance.now();
    result = work();
    times.push((performance.now() - start) / 1000);
  } while (times.length < 9 && performance.now() < until);
  return { result, seconds: times.sort((a, b) => a - b)[times.length >> 1] };
}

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
