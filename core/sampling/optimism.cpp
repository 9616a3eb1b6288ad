#include "sampling/optimism.hpp"

#include <algorithm>
#include <cmath>

#include "model/budget.hpp"
#include "model/completer.hpp"
#include "model/limits.hpp"
#include "model/statistics.hpp"
#include "sampling/sampler.hpp"
#include "twostage/error.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {
namespace {

constexpr int fresh_scenarios = 200;

std::optional<MeanEstimate> estimate_of(const RunningMean& values) {
  if (values.count() < 2) return std::nullopt;
  const double margin = values.margin(0.95);
  return MeanEstimate{values.mean(), values.mean() - margin, values.mean() + margin};
}

std::optional<Result> try_solve(const Instance& instance, double seconds) {
  SolveOptions search;
  search.time_limit = seconds;
  try {
    return solve(instance, search);
  } catch (const Error& error) {
    if (error.code() != "no-plan" && error.code() != "infeasible") throw;
    return std::nullopt;
  }
}

std::optional<double> value_on(const Instance& instance, const EdgeSet& first) {
  const std::optional<Plan> plan = Completer(instance).try_complete(first);
  if (!plan) return std::nullopt;
  return expected_value(instance, *plan);
}

std::optional<double> true_value(const Instance& instance, const SampleOptions& options,
                                 const EdgeSet& first) {
  if (!options.model) return value_on(instance, first);
  const int room = max_weights / std::max(instance.edge_count(), 1) - 1;
  const int count = std::clamp(room, 1, fresh_scenarios);
  return value_on(Sampler(instance, options, Stream::testing).draw(count), first);
}

}  // namespace

Optimism measure_optimism(const Instance& instance, const SampleOptions& options, int repeats,
                          double time_limit) {
  require_option(repeats >= 2, "repeats", "at least 2", repeats);
  const Budget budget(time_limit);
  Random seeds(options.seed);
  RunningMean promised;
  RunningMean earned;
  RunningMean miss;
  Optimism optimism;
  while (optimism.repeats < repeats && (optimism.repeats < 2 || budget.seconds_left() > 0)) {
    SampleOptions own = options;
    own.seed = seeds.next();
    const Instance drawn = Sampler(instance, own, Stream::planning).draw_merged(own.scenarios);
    const std::optional<Result> best = try_solve(drawn, budget.seconds_left() / 4);
    ++optimism.repeats;
    const auto value = best ? true_value(instance, own, best->plan.first) : std::nullopt;
    if (best) promised.add(best->value);
    if (best && best->status != Status::optimal) optimism.proven = false;
    if (value) earned.add(*value);
    if (best && value) miss.add(std::abs(best->value - *value));
    optimism.failed += static_cast<int>(!value);
  }
  optimism.promised = estimate_of(promised);
  optimism.earned = estimate_of(earned);
  optimism.miss = estimate_of(miss);
  return optimism;
}

}  // namespace twostage::internal
