#include "approximations/foresight.hpp"

#include <algorithm>

#include "model/accurate_sum.hpp"
#include "model/gains.hpp"
#include "model/obstacles.hpp"
#include "model/outcomes.hpp"
#include "model/places.hpp"

namespace twostage::internal {

ForeseenPlan foreseen_plan(Completer& completer, int scenario, const std::vector<double>& now) {
  const Instance& instance = completer.instance();
  std::vector<double> later;
  scenario_gains(instance, scenario, later);
  std::vector<double> gains(now.size());
  for (std::size_t edge = 0; edge < now.size(); ++edge) {
    gains[edge] = std::max(later[edge], now[edge]);
  }
  const std::optional<EdgeSet> edges = completer.oracle().try_complete_in(scenario, gains, {});
  if (!edges) refuse_first_stage(instance, {});
  ForeseenPlan plan;
  AccurateSum outcome;
  for (const int edge : *edges) {
    (now[edge] > later[edge] ? plan.first : plan.second).push_back(edge);
    outcome.add(gain_sign(instance) * gains[edge]);
  }
  outcome.add(penalty_weight(instance, plan.first, plan.second, scenario));
  plan.outcome = outcome.value();
  plan.shortfall = completer.oracle().shortfall();
  return plan;
}

std::vector<ForeseenPlan> foreseen_plans(Completer& completer) {
  const std::vector<double> now = first_gains(completer.instance());
  std::vector<ForeseenPlan> plans(completer.instance().scenario_count());
  for (std::size_t scenario = 0; scenario < plans.size(); ++scenario) {
    plans[scenario] = foreseen_plan(completer, static_cast<int>(scenario), now);
  }
  return plans;
}

std::vector<double> foreseen_outcomes(Completer& completer) {
  std::vector<double> outcomes;
  for (const ForeseenPlan& plan : foreseen_plans(completer)) outcomes.push_back(plan.outcome);
  return outcomes;
}

double wait_and_see_bound(const Instance& instance, const std::vector<ForeseenPlan>& plans) {
  std::vector<double> bounds;
  bounds.reserve(plans.size());
  for (const ForeseenPlan& plan : plans) {
    bounds.push_back(plan.outcome + gain_sign(instance) * plan.shortfall);
  }
  return expectation(instance.data().probabilities, bounds);
}

}  // namespace twostage::internal
