#include "exact/starting_plan.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "model/obstacles.hpp"
#include "model/time_budget.hpp"

namespace twostage::internal {
namespace {

EdgeSet greedy_first_stage(const Instance& instance) {
  const std::vector<double> gains = first_gains(instance);
  std::vector<int> edges;
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    const double least = rules_of(instance).may_leave_out(instance, edge) ? 0 : impossible;
    if (gains[edge] > least) edges.push_back(edge);
  }
  std::stable_sort(edges.begin(), edges.end(), [&](int a, int b) { return gains[a] > gains[b]; });
  return rules_of(instance).take_greedily(instance, edges);
}

}  // namespace

std::optional<StartingPlan> find_starting_plan(Completer& completer, const SolveOptions& options,
                                               const PlanWatcher& watcher) {
  const TimeBudget budget(options.time_limit);
  Trace off;
  for (const auto& [algorithm, origin] :
       {std::pair(Algorithm::heuristic, "heuristic"), std::pair(Algorithm::myopic, "myopic")}) {
    auto plan = approximate(completer, algorithm, options.alpha, off, budget.left(), watcher).plan;
    if (plan) return StartingPlan{std::move(*plan), origin};
  }
  if (auto plan = completer.try_complete(greedy_first_stage(completer.instance()))) {
    return StartingPlan{std::move(*plan), "greedy"};
  }
  check_each_scenario(completer.instance());
  return std::nullopt;
}

}  // namespace twostage::internal
