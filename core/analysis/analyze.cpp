#include "twostage/analyze.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "analysis/foresight.hpp"
#include "approximations/candidates.hpp"
#include "model/gains.hpp"
#include "model/outcomes.hpp"
#include "rewrite/through.hpp"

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

/// The taken edges add the same to every plan, so the differences stay.
Analysis analyze_pinned(const Instance& instance, const SolveOptions& options) {
  Analysis found;
  internal::work_on_rewritten(instance, options, [&](const auto& rewriting, const auto& rest) {
    found = analyze(rewriting.instance, rest);
    found.first = rewriting.first_back(found.first);
    if (found.has_mean_value_plan)
      found.mean_value_first = rewriting.first_back(found.mean_value_first);
    const double taken = first_stage_weight(instance, rewriting.taken);
    for (double* value : {&found.optimum, &found.wait_and_see, &found.mean_value_plan,
                          &found.optimum_interval.low, &found.optimum_interval.high}) {
      *value += taken;
    }
    Outcomes& all = found.outcomes;
    for (std::vector<double>* outcomes : {&all.optimum, &all.wait_and_see, &all.mean_value_plan}) {
      for (double& outcome : *outcomes) outcome += taken;
    }
  });
  return found;
}

}  // namespace

Analysis analyze(const Instance& instance, const SolveOptions& options) {
  if (internal::has_pins(options)) return analyze_pinned(instance, options);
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
