#include "model/accurate_sum.hpp"
#include "model/gains.hpp"
#include "model/outcomes.hpp"
#include "model/places.hpp"
#include "model/risk.hpp"
#include "twostage/plan.hpp"

namespace twostage {
namespace {

using internal::AccurateSum;

AccurateSum sum_now(const Instance& instance, const EdgeSet& edges) {
  AccurateSum sum;
  for (const int edge : edges) sum.add(instance.first(edge));
  return sum;
}

AccurateSum sum_later(const Instance& instance, const EdgeSet& edges, int scenario) {
  AccurateSum sum;
  for (const int edge : edges) sum.add(instance.second(edge, scenario));
  return sum;
}

/// What the scenario adds to the plan's outcome: its edges, and the places that stay empty.
AccurateSum sum_added(const Instance& instance, const Plan& plan, int scenario) {
  AccurateSum sum = sum_later(instance, plan.second[scenario], scenario);
  sum.add(internal::penalty_weight(instance, plan.first, plan.second[scenario], scenario));
  return sum;
}

double expected_with(AccurateSum sum, const Instance& instance, const Plan& plan) {
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    sum.add(sum_added(instance, plan, scenario), instance.probability(scenario));
  }
  return sum.value();
}

}  // namespace

double first_stage_weight(const Instance& instance, const EdgeSet& edges) {
  return sum_now(instance, edges).value();
}

double scenario_weight(const Instance& instance, const EdgeSet& edges, int scenario) {
  return sum_later(instance, edges, scenario).value();
}

double expected_value(const Instance& instance, const Plan& plan) {
  return expected_with(sum_now(instance, plan.first), instance, plan);
}

double objective_value(const Instance& instance, const Plan& plan, const Risk& risk) {
  internal::check_risk(risk);
  if (internal::RiskMeasure(instance.data().probabilities, risk).neutral()) {
    return expected_value(instance, plan);
  }
  return internal::objective_of(instance, internal::outcomes_of(instance, plan), risk);
}

namespace internal {

double added_weight(const Instance& instance, const Plan& plan, int scenario) {
  return sum_added(instance, plan, scenario).value();
}

double expected_later(const Instance& instance, const Plan& plan) {
  return expected_with({}, instance, plan);
}

std::vector<double> outcomes_of(const Instance& instance, const Plan& plan) {
  std::vector<double> outcomes(instance.scenario_count(), first_stage_weight(instance, plan.first));
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    outcomes[scenario] += added_weight(instance, plan, scenario);
  }
  return outcomes;
}

double expectation(const std::vector<double>& probabilities, const std::vector<double>& outcomes) {
  AccurateSum sum;
  for (std::size_t s = 0; s < outcomes.size(); ++s) sum.add(probabilities[s] * outcomes[s]);
  return sum.value();
}

double objective_of(const Instance& instance, std::vector<double> outcomes, const Risk& risk) {
  for (double& outcome : outcomes) outcome *= gain_sign(instance);
  return weight_of(instance, RiskMeasure(instance.data().probabilities, risk).of(outcomes));
}

}  // namespace internal
}  // namespace twostage
