#include "analysis/outcomes.hpp"

#include <algorithm>

#include "model/accurate_sum.hpp"
#include "model/gains.hpp"

namespace twostage::internal {

std::vector<double> outcomes_of(const Instance& instance, const Plan& plan) {
  std::vector<double> outcomes(instance.scenario_count(), first_stage_weight(instance, plan.first));
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    outcomes[scenario] += scenario_weight(instance, plan.second[scenario], scenario);
  }
  return outcomes;
}

std::vector<double> foreseen_outcomes(Completer& completer) {
  const Instance& instance = completer.instance();
  const std::vector<double> now = first_gains(instance);
  std::vector<double> gains;
  std::vector<double> outcomes(instance.scenario_count());
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    scenario_gains(instance, scenario, gains);
    for (std::size_t edge = 0; edge < now.size(); ++edge) {
      gains[edge] = std::max(gains[edge], now[edge]);
    }
    AccurateSum outcome;
    for (const int edge : completer.oracle().complete(gains, {})) {
      outcome.add(gain_sign(instance) * gains[edge]);
    }
    outcomes[scenario] = outcome.value();
  }
  return outcomes;
}

double expectation(const std::vector<double>& probabilities, const std::vector<double>& outcomes) {
  AccurateSum sum;
  for (std::size_t s = 0; s < outcomes.size(); ++s) sum.add(probabilities[s] * outcomes[s]);
  return sum.value();
}

}  // namespace twostage::internal
