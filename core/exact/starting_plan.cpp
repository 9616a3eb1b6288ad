#include "exact/starting_plan.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "model/first_stage.hpp"
#include "model/obstacles.hpp"
#include "twostage/error.hpp"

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
  Trace off;
  for (const auto& [algorithm, origin] :
       {std::pair(Algorithm::heuristic, "heuristic"), std::pair(Algorithm::myopic, "myopic")}) {
    auto [plan, shortfall] = approximate(completer, algorithm, options.alpha, off, watcher);
    if (plan) return StartingPlan{std::move(*plan), origin, shortfall};
  }
  if (auto plan = completer.try_complete(greedy_first_stage(completer.instance()))) {
    return StartingPlan{std::move(*plan), "greedy"};
  }
  check_each_scenario(completer.instance());
  return std::nullopt;
}

bool is_first_stage(const Instance& instance, const EdgeSet& edges) {
  try {
    checked_first_stage(instance, edges);
    return true;
  } catch (const Error&) {
    return false;
  }
}

std::optional<StartingPlan> resume_from(Completer& completer, EdgeSet first) {
  const Instance& instance = completer.instance();
  if (!is_first_stage(instance, first)) return std::nullopt;
  std::sort(first.begin(), first.end());
  // A Part counts such an edge as 0, and would overrate the plan.
  const auto loses = [&](int edge) {
    return rules_of(instance).may_leave_out(instance, edge) &&
           gain_sign(instance) * instance.first(edge) <= 0;
  };
  first.erase(std::remove_if(first.begin(), first.end(), loses), first.end());
  std::optional<Plan> plan = completer.try_complete(first);
  if (!plan) return std::nullopt;
  return StartingPlan{std::move(*plan), "given"};
}

}  // namespace twostage::internal
