#include "twostage/analyze.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "approximations/candidates.hpp"
#include "approximations/foresight.hpp"
#include "model/gains.hpp"
#include "model/outcomes.hpp"
#include "model/reporter.hpp"
#include "rewrite/through.hpp"

namespace twostage {
namespace internal {
namespace {

/// Finds the mean-value plan and the wait-and-see value first, since they give a plan and a bound,
/// and searches for the optimum in the time that is left.
class Analyst {
 public:
  Analyst(const Instance& instance, const SolveOptions& options)
      : instance_(instance),
        options_(options),
        sign_(gain_sign(instance)),
        budget_(options.time_limit, Budget::unlimited, [this] { return report_if_due(); }),
        reporter_(options, budget_),
        completer_(instance, budget_),
        bound_(sign_ * Budget::unlimited) {
    best_.value = unavailable(instance.sense());
  }

  Analysis run() && {
    add_mean_value_plan();
    const bool mean_value_exact = !budget_.interrupted();
    const std::vector<ForeseenPlan> foreseen = foreseen_plans(completer_);
    const double foreseen_bound = bound_ = wait_and_see_bound(instance_, foreseen);
    if (!budget_.interrupted() || !analysis_.has_mean_value_plan) search();

    analysis_.optimum = best_.value;
    analysis_.outcomes.optimum = outcomes_of(instance_, best_.plan);
    analysis_.first = std::move(best_.plan.first);
    add_wait_and_see(foreseen);
    if (lead(bound_, best_.value) == 0) bound_ = best_.value;
    add_differences(foreseen_bound, mean_value_exact ? analysis_.mean_value_plan : bound_);
    return std::move(analysis_);
  }

 private:
  /// How much better `value` is than `other`. A difference that rounding explains is none.
  double lead(double value, double other) const {
    const double ahead = sign_ * (value - other);
    return ahead > 1e-14 * std::abs(value) ? ahead : 0;
  }

  /// Tells the caller the better of the search's plan and bound and those known before it.
  bool report(Progress progress) {
    if (sign_ * best_.value > sign_ * progress.value) {
      progress.value = best_.value;
      progress.first = best_.plan.first;
    }
    if (sign_ * bound_ < sign_ * progress.bound) progress.bound = bound_;
    if (sign_ * progress.bound < sign_ * progress.value) progress.bound = progress.value;
    reporter_.tell(std::move(progress));
    return !reporter_.stopped();
  }

  bool report_if_due() { return !reporter_.due() || report(no_progress(instance_)); }

  void add_mean_value_plan() {
    Trace off;
    const auto solution = mean_value_solution(completer_, off);
    analysis_.has_mean_value_plan = solution.has_value();
    analysis_.mean_value_plan = std::nan("");
    if (!solution) return;
    best_.plan = refined_plan(completer_, *solution, off);
    best_.value = analysis_.mean_value_plan = expected_value(instance_, best_.plan);
    analysis_.outcomes.mean_value_plan = outcomes_of(instance_, best_.plan);
    analysis_.mean_value_first = best_.plan.first;
  }

  void search() {
    SolveOptions search;
    search.alpha = options_.alpha;
    search.gap = options_.gap;
    search.time_limit = reporter_.stopped() ? 0 : budget_.seconds_left();
    if (options_.on_progress) {
      search.on_progress = [this](const Progress& progress) { return report(progress); };
    }
    Result found = solve(instance_, search);
    if (found.bound && sign_ * *found.bound < sign_ * bound_) bound_ = *found.bound;
    if (found.status == Status::optimal || lead(best_.value, found.value) == 0) {
      best_ = std::move(found);
    }
  }

  /// A plan that an interrupted oracle foresaw may be worse than the best plan's own outcome.
  void add_wait_and_see(const std::vector<ForeseenPlan>& foreseen) {
    for (std::size_t s = 0; s < foreseen.size(); ++s) {
      const double own = analysis_.outcomes.optimum[s];
      const bool behind = foreseen[s].shortfall > 0 && lead(own, foreseen[s].outcome) > 0;
      analysis_.outcomes.wait_and_see.push_back(behind ? own : foreseen[s].outcome);
    }
    analysis_.wait_and_see =
        expectation(instance_.data().probabilities, analysis_.outcomes.wait_and_see);
  }

  /// Each of the three values lies between what a plan achieves and a bound.
  void add_differences(double foreseen_bound, double mean_value_bound) {
    const auto between = [](double a, double b) {
      return Interval{std::min(a, b), std::max(a, b)};
    };
    Analysis& found = analysis_;
    found.optimum_interval = between(found.optimum, bound_);
    found.wait_and_see_interval = between(found.wait_and_see, foreseen_bound);
    found.evpi = lead(found.wait_and_see, found.optimum);
    found.evpi_interval = {lead(found.wait_and_see, bound_), lead(foreseen_bound, found.optimum)};
    bool known = bound_ == found.optimum && foreseen_bound == found.wait_and_see;
    found.vss = std::nan("");
    found.vss_interval = found.mean_value_interval = {found.vss, found.vss};
    if (found.has_mean_value_plan) {
      found.mean_value_interval = between(found.mean_value_plan, mean_value_bound);
      found.vss = lead(found.optimum, found.mean_value_plan);
      found.vss_interval = {lead(found.optimum, mean_value_bound),
                            lead(bound_, found.mean_value_plan)};
      known = known && mean_value_bound == found.mean_value_plan;
    }
    found.status = known ? Status::optimal : Status::feasible;
  }

  const Instance& instance_;
  const SolveOptions& options_;
  double sign_;
  Budget budget_;
  Reporter reporter_;
  Completer completer_;
  Analysis analysis_;
  Result best_;
  double bound_;  ///< On the optimum.
};

/// The taken edges add the same to every plan, so the differences stay.
Analysis analyze_pinned(const Instance& instance, const SolveOptions& options) {
  Analysis found;
  work_on_rewritten(instance, options, [&](const auto& rewriting, const auto& rest) {
    found = analyze(rewriting.instance, rest);
    found.first = rewriting.first_back(found.first);
    if (found.has_mean_value_plan)
      found.mean_value_first = rewriting.first_back(found.mean_value_first);
    const double taken = first_stage_weight(instance, rewriting.taken);
    for (double* value : {&found.optimum, &found.wait_and_see, &found.mean_value_plan}) {
      *value += taken;
    }
    for (Interval* values :
         {&found.optimum_interval, &found.wait_and_see_interval, &found.mean_value_interval}) {
      *values = {values->low + taken, values->high + taken};
    }
    Outcomes& all = found.outcomes;
    for (std::vector<double>* outcomes : {&all.optimum, &all.wait_and_see, &all.mean_value_plan}) {
      for (double& outcome : *outcomes) outcome += taken;
    }
  });
  return found;
}

}  // namespace
}  // namespace internal

Analysis analyze(const Instance& instance, const SolveOptions& options) {
  if (internal::has_pins(options)) return internal::analyze_pinned(instance, options);
  return internal::Analyst(instance, options).run();
}

}  // namespace twostage
