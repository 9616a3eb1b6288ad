/** HiGHS in WebAssembly, as a rival and as a check. */
import createHighs from "highs";
import { extensiveForm } from "./extensive-form.mjs";

export async function loadHighs() {
  const highs = await createHighs();
  return {
    /** `seconds` covers the solve alone, not building or passing the model. */
    solve(instance, { timeLimit = 60 } = {}) {
      const { sign, arrays } = extensiveForm(instance);
      return highs.withModel(arrays, (model) => {
        model.options.set({
          output_flag: false,
          mip_rel_gap: 1e-9,
          mip_abs_gap: 0,
          time_limit: timeLimit,
        });
        const start = performance.now();
        const { modelStatus } = model.run();
        const seconds = (performance.now() - start) / 1000;
        const optimal = modelStatus === highs.constants.modelStatus.optimal;
        return { value: sign * model.getObjectiveValue(), seconds, optimal };
      });
    },
  };
}
