#include "twostage/analyze.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "analysis/foresight.hpp"
#include "approximations/candidates.hpp"
#include "model/gains.hpp"
#include "model/outcomes.hpp"

namespace twostage {
namespace {

/// How much better `value` is than `other`. A difference that rounding explains is none.
double lead_of(const Instance& instance, double value, double other) {
  const double lead = internal::gain_sign(instance) * (value - other);
  return lead > 1e-14 * std::abs(value) ? lead : 0;
}

void add_mean_value_plan(internal::Completer& completer, Analysis& analysis) {
  const Instance& instance = completer.instance();
  Trace off;
  const auto solution = internal::mean_value_solution(completer, off);
  analysis.has_mean_value_plan = solution.has_value();
  if (!solution) {
    analysis.mean_value_plan = std::nan("");
    analysis.vss = std::nan("");
    return;
  }
  const Plan plan = completer.complete(solution->now);
  analysis.outcomes.mean_value_plan = internal::outcomes_of(instance, plan);
  analysis.mean_value_plan = expected_value(instance, plan);
  analysis.vss = lead_of(instance, analysis.optimum, analysis.mean_value_plan);
  analysis.mean_value_first = plan.first;
}

}  // namespace

Analysis analyze(const Instance& instance, const SolveOptions& options) {
  SolveOptions search = options;
  search.algorithm = Algorithm::exact;
  search.trace_steps = 0;
  search.risk = {};
  Result best = solve(instance, search);

  internal::Completer completer(instance);
  Analysis analysis;
  analysis.outcomes.optimum = internal::outcomes_of(instance, best.plan);
  analysis.outcomes.wait_and_see = internal::foreseen_outcomes(completer);
  analysis.optimum = best.value;
  analysis.wait_and_see =
      internal::expectation(instance.data().probabilities, analysis.outcomes.wait_and_see);
  analysis.evpi = lead_of(instance, analysis.wait_and_see, best.value);
  analysis.first = std::move(best.plan.first);
  add_mean_value_plan(completer, analysis);

  // Wait-and-see is a bound too, and early in a search it can be the closer one.
  double open = analysis.evpi;
  if (best.bound) open = std::min(open, lead_of(instance, *best.bound, best.value));
  if (best.status == Status::optimal || open == 0) {
    analysis.status = Status::optimal;
    open = 0;
  }
  const double bound = best.value + internal::gain_sign(instance) * open;
  analysis.optimum_interval = {std::min(best.value, bound), std::max(best.value, bound)};
  analysis.evpi_interval = {analysis.evpi - open, analysis.evpi};
  analysis.vss_interval = {analysis.vss, analysis.vss + open};
  return analysis;
}

}  // namespace twostage
