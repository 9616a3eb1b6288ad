#include "analysis/foresight.hpp"

#include <algorithm>

#include "model/accurate_sum.hpp"
#include "model/gains.hpp"
#include "problems/obstacles.hpp"

namespace twostage::internal {

std::vector<ForeseenPlan> foreseen_plans(Completer& completer) {
  const Instance& instance = completer.instance();
  const std::vector<double> now = first_gains(instance);
  std::vector<double> later;
  std::vector<double> gains(now.size());
  std::vector<ForeseenPlan> plans(instance.scenario_count());
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    scenario_gains(instance, scenario, later);
    for (std::size_t edge = 0; edge < now.size(); ++edge) {
      gains[edge] = std::max(later[edge], now[edge]);
    }
    const std::optional<EdgeSet> edges = completer.oracle().try_complete(gains, {});
    if (!edges) refuse_first_stage(instance, {});
    ForeseenPlan& plan = plans[scenario];
    AccurateSum outcome;
    for (const int edge : *edges) {
      (now[edge] > later[edge] ? plan.first : plan.second).push_back(edge);
      outcome.add(gain_sign(instance) * gains[edge]);
    }
    plan.outcome = outcome.value();
  }
  return plans;
}

std::vector<double> foreseen_outcomes(Completer& completer) {
  std::vector<double> outcomes;
  for (const ForeseenPlan& plan : foreseen_plans(completer)) outcomes.push_back(plan.outcome);
  return outcomes;
}

}  // namespace twostage::internal
