#include "problems/spanning_tree/lagrangian/descent.hpp"

#include <algorithm>

namespace twostage::internal::lagrangian {

double descend(Lagrangian& dual, TreePlans& plans, DescentLimits limits, double reach,
               const Incumbent& incumbent, Budget& budget) {
  const Settings& settings = *dual.kernel().settings;
  const auto closed = [&] { return dual.best_bound() <= incumbent.cutoff(); };
  int stalled = 0;
  for (int step = 1; step <= limits.steps && !closed(); ++step) {
    if (step % settings.steps_a_rounding == 1) plans.round(dual.shares());
    if (step == 2 * settings.steps_a_rounding + 1) plans.improve(budget);
    const double best = dual.best_bound();
    reach = std::min(reach, best - incumbent.value());
    if (!dual.step(best - reach)) {
      plans.round(dual.votes());
      break;
    }
    dual.kernel().monitor->count("subgradient steps");
    if (dual.evaluate() < best) {
      stalled = 0;
      reach *= settings.growth;
    } else if (++stalled == limits.patience) {
      stalled = 0;
      reach /= 2;
    }
    budget.spend(60.0 * static_cast<double>(dual.best_prices().split.size()));
    if (budget.expired()) return reach;
  }
  if (!closed()) {
    plans.round(dual.shares());
    plans.improve(budget);
  }
  return reach;
}

}  // namespace twostage::internal::lagrangian
