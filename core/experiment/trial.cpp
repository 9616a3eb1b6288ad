#include "experiment/trial.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

#include "model/limits.hpp"
#include "model/rules.hpp"
#include "relax/relax.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

double largest_solution_size(const Instance& instance) {
  const std::vector<double> ones(instance.edge_count(), 1);
  return static_cast<double>(
      make_oracle(instance)->try_complete(ones, {}).value_or(EdgeSet{}).size());
}

}  // namespace

Trial run_trial(const Instance& instance, const std::vector<Contender>& methods,
                const SearchLimits& limits) {
  using Clock = std::chrono::steady_clock;
  const double full = std::max(largest_solution_size(instance), 1.0);
  Trial trial;
  double best_first = 0;
  for (const Contender& method : methods) {
    const bool yardstick = trial.outcomes.empty();
    const Clock::time_point start = Clock::now();
    const auto [result, fault] =
        yardstick ? Attempt{solve_exact(instance, std::get<SolveOptions>(method), limits), {}}
                  : attempt(instance, method);
    const double seconds = std::chrono::duration<double>(Clock::now() - start).count();
    const auto first = static_cast<double>(result.plan.first.size());
    if (yardstick) {
      trial.reference = result.bound.value_or(result.value);
      trial.proven = result.status == Status::optimal;
      best_first = first;
    }
    trial.outcomes.push_back(
        {result.value, ratio_to(trial.reference, result.value, instance.sense()), first / full,
         std::abs(first - best_first) / full, result.guarantee, seconds});
    trial.faults.push_back(fault);
  }
  return trial;
}

std::optional<double> measure_gaps(const Instance& instance, Trial& trial) {
  double bound = 0;
  try {
    bound = relax(instance).bound;
  } catch (const Error& error) {
    if (error.code() != "too-large") throw;
    return std::nullopt;
  }
  for (Outcome& outcome : trial.outcomes) {
    const double gap =
        bound == outcome.value ? 0 : std::abs((bound - outcome.value) / outcome.value);
    if (std::isfinite(gap)) outcome.gap = gap <= optimality_tolerance ? 0 : gap;
  }
  return bound;
}

Summary summarize(const std::vector<Outcome>& outcomes) {
  const auto of = [&](double Outcome::*measure) {
    std::vector<double> sample;
    sample.reserve(outcomes.size());
    for (const Outcome& outcome : outcomes) sample.push_back(outcome.*measure);
    return estimate(sample);
  };
  int optimal = 0;
  std::optional<double> guarantee = outcomes.front().guarantee;
  std::vector<double> gaps;
  for (const Outcome& outcome : outcomes) {
    if (outcome.gap) gaps.push_back(*outcome.gap);
    optimal += outcome.optimal() ? 1 : 0;
    // No guarantee compares as less than any.
    guarantee = std::min(guarantee, outcome.guarantee);
  }
  return {of(&Outcome::ratio),
          of(&Outcome::first_share),
          of(&Outcome::deviation),
          of(&Outcome::seconds),
          proportion(optimal, static_cast<int>(outcomes.size())),
          guarantee,
          gaps.empty() ? std::nullopt : std::optional(estimate(gaps))};
}

}  // namespace twostage::internal
