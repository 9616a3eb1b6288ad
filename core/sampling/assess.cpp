#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "analysis/foresight.hpp"
#include "model/first_stage.hpp"
#include "model/obstacles.hpp"
#include "model/outcomes.hpp"
#include "model/statistics.hpp"
#include "model/time_budget.hpp"
#include "sampling/sampler.hpp"
#include "twostage/error.hpp"
#include "twostage/solve.hpp"

namespace twostage {
namespace internal {
namespace {

/// An interval needs two batches, so those two are finished whatever happens.
constexpr int least_batches = 2;
constexpr int most_batches = 1'000'000;

/// A batch's gap G is how far its own optimum beats the first stage on the same scenarios. The
/// optimum of a sample is optimistic, so the mean of G is at least the true gap.
class Assessor {
 public:
  Assessor(const Instance& instance, const EdgeSet& first, const AssessOptions& options)
      : first_(first),
        options_(options),
        sampler_(instance, options, Stream::testing),
        budget_(options.time_limit) {}

  Assessment run() && {
    while (result_.batches < options_.batches && !(has_enough() && must_stop())) {
      add_batch(sampler_.draw_merged(options_.scenarios));
      report();
    }
    const double margin = value_.margin(options_.confidence);
    result_.value = {value_.mean(), value_.mean() - margin, value_.mean() + margin};
    // The gap's interval is one-sided.
    result_.gap = {gap_.mean(), 0, gap_.mean() + gap_.margin(2 * options_.confidence - 1)};
    return result_;
  }

 private:
  bool has_enough() const { return result_.batches >= least_batches; }
  bool must_stop() const { return stopped_ || budget_.left() == 0; }

  bool report() {
    if (options_.on_progress && !stopped_) stopped_ = !options_.on_progress(result_.batches);
    return !stopped_;
  }

  void add_batch(const Instance& batch) {
    Completer completer(batch);
    const std::optional<Plan> plan = completer.try_complete(first_);
    if (!plan) refuse(batch);
    const double value = expected_value(batch, *plan);
    const auto [bound, proven] = bound_optimum(completer);
    // A search that a stop cut short has only a loose bound, which would spoil the others.
    if (!proven && stopped_ && has_enough()) return;

    const std::vector<double> outcomes = outcomes_of(batch, *plan);
    for (int scenario = 0; scenario < batch.scenario_count(); ++scenario) {
      const long times_drawn = std::lround(batch.probability(scenario) * options_.scenarios);
      for (long time = 0; time < times_drawn; ++time) value_.add(outcomes[scenario]);
    }
    const double gap = gain_sign(batch) * (bound - value);
    gap_.add(gap > 1e-14 * std::abs(value) ? gap : 0);
    ++result_.batches;
    result_.unproven += static_cast<int>(!proven);
  }

  /// The batch's optimum, or the closer of the search's bound and the wait-and-see value.
  std::pair<double, bool> bound_optimum(Completer& completer) {
    const Instance& batch = completer.instance();
    const double sign = gain_sign(batch);
    SolveOptions search;
    search.time_limit = stopped_ ? 0 : budget_.left() / (options_.batches - result_.batches);
    if (options_.on_progress) search.on_progress = [&](const Progress&) { return report(); };
    double bound = HUGE_VAL;
    try {
      const Result best = solve(batch, search);
      if (best.status == Status::optimal) return {best.value, true};
      if (best.bound) bound = sign * *best.bound;
    } catch (const Error& error) {
      if (error.code() != "no-plan") throw;
    }
    const double foreseen = expectation(batch.data().probabilities, foreseen_outcomes(completer));
    return {sign * std::min(bound, sign * foreseen), false};
  }

  [[noreturn]] void refuse(const Instance& batch) const {
    std::string message =
        "This first stage has no expected value: the model drew a scenario in "
        "batch " +
        std::to_string(result_.batches + 1) + " that cannot complete it.";
    if (const auto obstacle = find_obstacle(batch, first_)) {
      message += " " + obstacle_text(batch, *obstacle);
    }
    throw Error("infeasible", message);
  }

  const EdgeSet& first_;
  const AssessOptions& options_;
  Sampler sampler_;
  TimeBudget budget_;
  RunningMean value_;  ///< Of every scenario drawn.
  RunningMean gap_;    ///< Of the batches.
  Assessment result_;
  bool stopped_ = false;
};

}  // namespace
}  // namespace internal

Assessment assess(const Instance& instance, const EdgeSet& first, const AssessOptions& options) {
  using internal::require_option;
  require_option(
      options.batches >= internal::least_batches && options.batches <= internal::most_batches,
      "batches", "between 2 and 1000000", options.batches);
  require_option(options.confidence >= 0.5 && options.confidence < 1, "confidence",
                 "at least 0.5 and below 1", options.confidence);
  const EdgeSet checked = internal::checked_first_stage(instance, first);
  if (!options.model && internal::find_obstacle(instance, checked)) {
    internal::refuse_first_stage(instance, checked);
  }
  return internal::Assessor(instance, checked, options).run();
}

}  // namespace twostage
