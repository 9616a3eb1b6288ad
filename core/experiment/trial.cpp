#include "experiment/trial.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>

#include "model/limits.hpp"
#include "model/rules.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

double ratio_to(double reference, double value, Sense sense) {
  if (std::isnan(value)) return 0;
  if (std::abs(value - reference) <= optimality_tolerance * std::abs(reference)) return 1;
  const double lesser = sense == Sense::max ? value : reference;
  const double greater = sense == Sense::max ? reference : value;
  return lesser > 0 ? lesser / greater : 0;
}

double largest_solution_size(const Instance& instance) {
  const std::vector<double> ones(instance.edge_count(), 1);
  return static_cast<double>(
      make_oracle(instance)->try_complete(ones, {}).value_or(EdgeSet{}).size());
}

/// A result without a value, if the method finds no plan.
Result try_solve(const Instance& instance, const SolveOptions& method) {
  try {
    return solve(instance, method);
  } catch (const Error& error) {
    if (error.code() != "no-plan") throw;
  }
  Result none;
  none.value = std::nan("");
  return none;
}

}  // namespace

Trial run_trial(const Instance& instance, const std::vector<SolveOptions>& methods,
                const SearchLimits& limits) {
  using Clock = std::chrono::steady_clock;
  const double full = std::max(largest_solution_size(instance), 1.0);
  Trial trial;
  double best_first = 0;
  for (const SolveOptions& method : methods) {
    const bool yardstick = trial.outcomes.empty();
    const Clock::time_point start = Clock::now();
    const Result result =
        yardstick ? solve_exact(instance, method, limits) : try_solve(instance, method);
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
  }
  return trial;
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
  for (const Outcome& outcome : outcomes) {
    optimal += outcome.optimal() ? 1 : 0;
    // No guarantee compares as less than any.
    guarantee = std::min(guarantee, outcome.guarantee);
  }
  return {of(&Outcome::ratio),
          of(&Outcome::first_share),
          of(&Outcome::deviation),
          of(&Outcome::seconds),
          proportion(optimal, static_cast<int>(outcomes.size())),
          guarantee};
}

}  // namespace twostage::internal
