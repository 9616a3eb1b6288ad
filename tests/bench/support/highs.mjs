/** HiGHS in WebAssembly, as a rival and as a check. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import createHighs from "highs";
import { extensiveForm } from "./extensive-form.mjs";
import { stopwatch } from "./measure.mjs";

/** Keeps the answers of `solve` in a folder. */
function remembering(solve, folder) {
  mkdirSync(folder, { recursive: true });
  return (instance, options) => {
    const question = JSON.stringify([instance, options]);
    const path = join(folder, createHash("sha256").update(question).digest("hex"));
    if (!existsSync(path)) writeFileSync(path, serialize(solve(instance, options)));
    return deserialize(readFileSync(path));
  };
}

export async function loadHighs({ cache } = {}) {
  const highs = await createHighs();
  const { modelStatus } = highs.constants;
  const start = performance.now();
  const worked = stopwatch();
  // HiGHS's limit is in wall time, and a callback to stop it would slow it down. So on a busy
  // machine the limit is stretched by how much this process has had to wait so far.
  const stretch = () => Math.min(8, (performance.now() - start) / 1000 / worked());

  /**
   * `value` and `bound` are of the objective, and `value` is infinite if no plan was found.
   * `seconds` covers the solve alone, not building or passing the model. With `relaxed` it solves
   * the linear relaxation.
   */
  function solve(instance, { timeLimit = 60, risk, relaxed } = {}) {
    const { sign, arrays } = extensiveForm(instance, risk, relaxed);
    return highs.withModel(arrays, (model) => {
      model.options.set({
        output_flag: false,
        mip_rel_gap: 1e-9,
        mip_abs_gap: 0,
        time_limit: stretch() * timeLimit,
      });
      const elapsed = stopwatch();
      const status = model.run().modelStatus;
      const seconds = elapsed();
      const optimal = status === modelStatus.optimal;
      const infeasible = status === modelStatus.infeasible;
      const found = model.info.get("primal_solution_status") === 2;
      const value = sign * (found ? model.getObjectiveValue() : -Infinity);
      const bound = optimal ? value : sign * model.info.get("mip_dual_bound");
      // A late look at the clock must not count in our favour.
      return {
        value,
        bound,
        optimal,
        infeasible,
        seconds: optimal ? seconds : Math.min(seconds, timeLimit),
      };
    });
  }

  return { solve: cache ? remembering(solve, cache) : solve };
}
