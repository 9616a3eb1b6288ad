#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "approximations/foresight.hpp"
#include "model/budget.hpp"
#include "model/first_stage.hpp"
#include "model/obstacles.hpp"
#include "model/outcomes.hpp"
#include "model/statistics.hpp"
#include "sampling/sampler.hpp"
#include "twostage/error.hpp"
#include "twostage/solve.hpp"

namespace twostage {
namespace internal {
namespace {

/// An interval needs two batches, so those two count even if bounds must stand in for their values.
constexpr int least_batches = 2;
/// If those are still to come when the budget is interrupted, they get at most this many weights.
/// A smaller sample is more optimistic, so the intervals stay valid.
constexpr int most_hurried_weights = 200'000;
constexpr int most_batches = 1'000'000;

/// A batch's gap G is how far its own optimum beats the first stage on the same scenarios. The
/// optimum of a sample is optimistic, so the mean of G is at least the true gap.
class Assessor {
 public:
  Assessor(const Instance& instance, const EdgeSet& first, const AssessOptions& options)
      : first_(first),
        options_(options),
        edge_count_(instance.edge_count()),
        sampler_(instance, options, Stream::testing),
        budget_(options.time_limit, Budget::unlimited, [this] { return report(); }) {}

  Assessment run() && {
    while (result_.batches < options_.batches && !(has_enough() && must_stop())) {
      add_batch();
      report();
    }
    const double margin = value_.margin(options_.confidence);
    const double far_margin = value_bound_.margin(options_.confidence);
    result_.value = {value_.mean(),
                     std::min(value_.mean() - margin, value_bound_.mean() - far_margin),
                     std::max(value_.mean() + margin, value_bound_.mean() + far_margin)};
    // The gap's interval is one-sided.
    result_.gap = {gap_.mean(), 0, gap_.mean() + gap_.margin(2 * options_.confidence - 1)};
    return result_;
  }

 private:
  bool has_enough() const { return result_.batches >= least_batches; }
  bool must_stop() const { return stopped_ || budget_.seconds_left() == 0; }

  bool report() {
    if (options_.on_progress && !stopped_) stopped_ = !options_.on_progress(result_.batches);
    return !stopped_;
  }

  /// A batch that the budget interrupts is dropped, unless it is small and needed.
  void add_batch() {
    const int few =
        std::clamp(most_hurried_weights / std::max(edge_count_, 1), 1, options_.scenarios);
    const int count = budget_.interrupted() ? few : options_.scenarios;
    const bool needed = count == few && !has_enough();
    const std::optional<Instance> drawn =
        needed ? sampler_.draw_merged(count) : sampler_.draw_merged(count, budget_);
    if (!drawn) return;
    Completer completer(*drawn, budget_);
    Plan plan{first_, {}};
    std::vector<double> shortfalls;
    for (int scenario = 0; scenario < drawn->scenario_count(); ++scenario) {
      std::optional<EdgeSet> edges = completer.try_complete(first_, scenario);
      if (!edges) refuse(*drawn);
      if (budget_.interrupted() && !needed) return;
      plan.second.push_back(std::move(*edges));
      shortfalls.push_back(completer.oracle().shortfall());
    }
    count_batch(completer, count, plan, shortfalls);
  }

  void count_batch(Completer& completer, int draws, const Plan& plan,
                   const std::vector<double>& shortfalls) {
    const Instance& batch = completer.instance();
    const double value = expected_value(batch, plan);
    const auto [bound, proven] = bound_optimum(completer);
    // A search that a stop cut short has only a loose bound, which would spoil the others.
    if (!proven && (stopped_ || budget_.interrupted()) && has_enough()) return;

    const std::vector<double> outcomes = outcomes_of(batch, plan);
    for (int scenario = 0; scenario < batch.scenario_count(); ++scenario) {
      const long times_drawn = std::lround(batch.probability(scenario) * draws);
      for (long time = 0; time < times_drawn; ++time) {
        value_.add(outcomes[scenario]);
        value_bound_.add(outcomes[scenario] + gain_sign(batch) * shortfalls[scenario]);
      }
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
    const std::optional<Result> best = budget_.interrupted() ? std::nullopt : search(batch);
    if (best && best->status == Status::optimal) return {best->value, true};
    const double bound = best && best->bound ? sign * *best->bound : Budget::unlimited;
    const double foreseen = wait_and_see_bound(batch, foreseen_plans(completer));
    return {sign * std::min(bound, sign * foreseen), false};
  }

  /// With an equal share of the time that is left.
  std::optional<Result> search(const Instance& batch) {
    SolveOptions limits;
    limits.time_limit =
        stopped_ ? 0 : budget_.seconds_left() / (options_.batches - result_.batches);
    if (options_.on_progress) limits.on_progress = [&](const Progress&) { return report(); };
    try {
      return solve(batch, limits);
    } catch (const Error& error) {
      if (error.code() != "no-plan") throw;
      return std::nullopt;
    }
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
  int edge_count_;
  Sampler sampler_;
  Budget budget_;
  RunningMean value_;        ///< Of every scenario drawn.
  RunningMean value_bound_;  ///< The same, unless the budget has cut oracle calls short.
  RunningMean gap_;          ///< Of the batches.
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
