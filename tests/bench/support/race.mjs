/** `exact` against HiGHS on the same instances, one after the other in one process. */
import { load } from "../../../dist/index.js";
import { loadHighs } from "./highs.mjs";
import { duration, geometricMean, megabytes, ratio, SEEDS, timed, warmUp } from "./measure.mjs";

/** Neither may find a plan beyond what the other has proven. HiGHS's own tolerance is 1e-6. */
function checkAgreement(name, instance, ours, theirs) {
  const sign = instance.sense === "min" ? -1 : 1;
  const slack = 1e-7 * Math.abs(ours.value);
  const beyondOurs = Number.isFinite(theirs.value) && sign * (theirs.value - ours.bound) > slack;
  if (beyondOurs || (theirs.optimal && sign * (ours.value - theirs.value) > slack)) {
    throw new Error(`${name}: we get ${ours.value}, and HiGHS gets ${theirs.value}.`);
  }
}

function summarise(runs) {
  const ratios = runs.map(({ ours, theirs }) => theirs.seconds / ours.seconds);
  return { mean: ratio(geometricMean(ratios)), least: ratio(Math.min(...ratios)) };
}

function side(runs) {
  const unproven = runs.filter((run) => !run.optimal).length;
  const time = duration(geometricMean(runs.map((run) => run.seconds)));
  return unproven > 0 ? `${time} (${unproven} unproven)` : time;
}

/**
 * `families` are pairs of a row's name and its generator options. A run that reaches the time limit
 * counts as the time it took.
 */
export async function race(families, { quick, timeLimit }) {
  const highs = await loadHighs();
  const rows = [];
  const all = [];
  for (const [name, options] of quick ? families.slice(0, 1) : families) {
    // A solver's memory never shrinks, so a fresh one shows this row's peak.
    const solver = await load();
    warmUp(solver);
    if (rows.length === 0) highs.solve(solver.generate({ ...options, seed: 0 }), { timeLimit });
    const runs = SEEDS.map((seed) => {
      const instance = solver.generate({ ...options, seed });
      const { result, seconds } = timed(() => solver.solve(instance, { timeLimit }));
      const theirs = highs.solve(instance, { timeLimit });
      checkAgreement(`${name}, seed ${seed}`, instance, result, theirs);
      return { ours: { seconds, optimal: result.status === "optimal" }, theirs };
    });
    const { mean, least } = summarise(runs);
    const times = [side(runs.map((run) => run.ours)), side(runs.map((run) => run.theirs))];
    rows.push([name, ...times, mean, least, megabytes(solver.internal.memory().reserved)]);
    console.error(rows.at(-1).join("  "));
    all.push(...runs);
  }
  const { mean, least } = summarise(all);
  return {
    columns: ["Instances", "twostage", "HiGHS", "Ratio", "Least ratio", "Our memory"],
    rows: [...rows, ["**All**", "", "", `**${mean}**`, least, ""]],
    notes: [`Geometric means of ${SEEDS.length} seeds. The time limit is ${timeLimit} s.`],
  };
}
