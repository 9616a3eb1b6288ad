/** `exact` against HiGHS on the same instances, one after the other in one process. */
import { load } from "../../../dist/index.js";
import { loadHighs } from "./highs.mjs";
import { duration, gapOf, geometricMean, megabytes, percent, ratio } from "./measure.mjs";
import { printStatistics, timedSolve, warmUp } from "./measure.mjs";

const objectiveOf = (result) => result.objective ?? result.value;

function runOurs(solver, instance, options) {
  const { result, seconds } = timedSolve(solver, instance, options);
  const optimal = result.status === "optimal";
  return { value: objectiveOf(result), bound: result.bound, optimal, seconds };
}

/** Neither may find a plan beyond what the other has proven. HiGHS's own tolerance is 1e-6. */
function checkAgreement(name, instance, ours, theirs) {
  const sign = instance.sense === "min" ? -1 : 1;
  const slack = 1e-7 * Math.abs(ours.value);
  const beyondOurs = sign * (theirs.value - ours.bound) > slack;
  const beyondTheirs = theirs.optimal && sign * (ours.value - theirs.value) > slack;
  if (beyondOurs || beyondTheirs || theirs.infeasible) {
    throw new Error(`${name}: we get ${ours.value}, and HiGHS gets ${theirs.value}.`);
  }
}

/** How far our plan is from the optimum after a tenth of HiGHS's time; from a bound if unproven. */
function earlyLoss(solver, instance, options, ours, theirs) {
  const timeLimit = theirs.seconds / 10;
  if (ours.optimal && ours.seconds <= timeLimit) return 0;
  const { value } = runOurs(solver, instance, { timeLimit, ...options });
  return gapOf({ value, bound: theirs.optimal ? theirs.value : ours.bound });
}

function summarise(runs) {
  const ratios = runs.map(({ ours, theirs }) => theirs.seconds / ours.seconds);
  return { mean: ratio(geometricMean(ratios)), least: ratio(Math.min(...ratios)) };
}

function largestGap(runs) {
  if (runs.some(({ value }) => !Number.isFinite(value))) return "no plan";
  const gap = Math.max(...runs.map(gapOf));
  return gap < 1 ? `gap ${percent(gap)}` : "gap over 100%";
}

function side(runs) {
  const unproven = runs.filter((run) => !run.optimal);
  const time = duration(geometricMean(runs.map((run) => run.seconds)));
  if (unproven.length === 0) return time;
  return `${time} (${unproven.length} unproven, ${largestGap(unproven)})`;
}

/** Times say nothing where both solvers are cut short, so this compares the gaps, run by run. */
function compareGaps(runs) {
  const open = runs.filter(({ ours, theirs }) => !ours.optimal && !theirs.optimal);
  if (open.length === 0) return [];
  const isBehind = (run, other) => !Number.isFinite(run.value) || gapOf(run) > gapOf(other);
  const won = open.filter(({ ours, theirs }) => isBehind(theirs, ours));
  return [`Runs that neither proves: ${open.length}. Our gap is the smaller in ${won.length}.`];
}

/**
 * Each of `families` is a row: its name, its instances, and perhaps `{ risk }`. The instances are
 * options of `generate`, or a function of a solver and a seed. A run that reaches the time limit
 * counts as the time it took. `early` adds a column for our plan after a tenth of HiGHS's time.
 */
export async function race(
  families,
  { quick, verbose, only, seeds, cache, timeLimit, early = false },
) {
  const highs = await loadHighs({ cache });
  const chosen = families.filter(([name]) => only.test(name));
  const rows = [];
  const all = [];
  for (const [name, source, options] of quick ? chosen.slice(0, 1) : chosen) {
    // A solver's memory never shrinks, so a fresh one shows this row's peak.
    const solver = await load();
    const draw = (seed) =>
      typeof source === "function" ? source(solver, seed) : solver.generate({ ...source, seed });
    warmUp(solver);
    const rehearsal = draw(0);
    runOurs(solver, rehearsal, { timeLimit: 0.3, ...options });
    if (rows.length === 0) highs.solve(rehearsal, { timeLimit: 2, ...options });

    const runs = seeds.map((seed) => {
      const instance = draw(seed);
      const ours = runOurs(solver, instance, { timeLimit, ...options });
      if (verbose)
        printStatistics(`${name}, seed ${seed}`, solver, instance, { timeLimit, ...options });
      const theirs = highs.solve(instance, { timeLimit, ...options });
      checkAgreement(`${name}, seed ${seed}`, instance, ours, theirs);
      return { ours, theirs, loss: early ? earlyLoss(solver, instance, options, ours, theirs) : 0 };
    });
    const { mean, least } = summarise(runs);
    const times = [side(runs.map((run) => run.ours)), side(runs.map((run) => run.theirs))];
    const row = [name, ...times, mean, least, megabytes(solver.internal.memory().reserved)];
    if (early) row.push(percent(Math.max(...runs.map(({ loss }) => loss))));
    console.error(row.join("  "));
    rows.push(row);
    all.push(...runs);
  }
  const { mean, least } = summarise(all);
  const columns = ["Instances", "twostage", "HiGHS", "Ratio", "Least ratio", "Our memory"];
  const total = ["**All**", "", "", `**${mean}**`, least, ""];
  return {
    columns: early ? [...columns, "Largest early loss"] : columns,
    rows: [...rows, early ? [...total, ""] : total],
    notes: [
      `Geometric means of ${seeds.length} seeds. The time limit is ${timeLimit} s.`,
      ...compareGaps(all),
      ...(cache ? ["HiGHS's times may be from an earlier run."] : []),
    ],
  };
}
