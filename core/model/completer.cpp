#include "model/completer.hpp"

#include <utility>

#include "model/obstacles.hpp"

namespace twostage::internal {

std::optional<EdgeSet> Completer::try_complete(const EdgeSet& first, int scenario) {
  scenario_gains(instance_, scenario, gains_);
  return oracle_->try_complete_in(scenario, gains_, first);
}

std::optional<Plan> Completer::try_complete(const EdgeSet& first) {
  Plan plan{first, {}};
  plan.second.reserve(instance_.scenario_count());
  for (int scenario = 0; scenario < instance_.scenario_count(); ++scenario) {
    std::optional<EdgeSet> added = try_complete(first, scenario);
    if (!added) return std::nullopt;
    plan.second.push_back(std::move(*added));
  }
  return plan;
}

EdgeSet Completer::complete(const EdgeSet& first, int scenario) {
  std::optional<EdgeSet> added = try_complete(first, scenario);
  if (!added) refuse_first_stage(instance_, first);
  return std::move(*added);
}

Plan Completer::complete(const EdgeSet& first) {
  std::optional<Plan> plan = try_complete(first);
  if (!plan) refuse_first_stage(instance_, first);
  return std::move(*plan);
}

}  // namespace twostage::internal
