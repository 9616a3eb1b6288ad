#include "approximations/claims.hpp"

#include <algorithm>
#include <utility>

#include "model/gains.hpp"
#include "model/outcomes.hpp"
#include "model/risk.hpp"
#include "model/rules.hpp"

namespace twostage::internal {

int possible_scenario_count(const Instance& instance) {
  const auto& probabilities = instance.data().probabilities;
  return static_cast<int>(std::count_if(probabilities.begin(), probabilities.end(),
                                        [](double probability) { return probability > 0; }));
}

std::vector<int> relevant_scenarios(const Instance& instance) {
  const ProblemRules& rules = rules_of(instance);
  const auto lacks_an_edge = [&](int scenario) {
    for (int edge = 0; edge < instance.edge_count(); ++edge) {
      if (is_available(instance.second(edge, scenario))) continue;
      if (!rules.may_leave_out(instance, edge)) return true;
    }
    for (int vertex = 0; instance.has_penalties() && vertex < instance.vertex_count(); ++vertex) {
      if (!is_available(instance.penalty(vertex, scenario))) return true;
    }
    return false;
  };
  std::vector<int> scenarios;
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    if (instance.probability(scenario) > 0 || lacks_an_edge(scenario))
      scenarios.push_back(scenario);
  }
  return scenarios;
}

std::optional<int> only_scenario(const Instance& instance) {
  if (possible_scenario_count(instance) > 1) return std::nullopt;
  const std::vector<int> scenarios = relevant_scenarios(instance);
  return scenarios.size() == 1 ? std::optional(scenarios.front()) : std::nullopt;
}

EdgeSet first_stage_candidates(const Instance& instance, const Risk& risk) {
  const double sign = gain_sign(instance);
  const ProblemRules& rules = rules_of(instance);
  const std::vector<double>& probabilities = instance.data().probabilities;
  const RiskMeasure measure(probabilities, risk);
  std::vector<double> gains(instance.scenario_count());
  const auto gain_later = [&](int edge) {
    const double least = rules.may_leave_out(instance, edge) ? 0 : impossible;
    for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
      gains[scenario] = std::max(least, sign * instance.second(edge, scenario));
      if (gains[scenario] == impossible) return impossible;
    }
    return measure.neutral() ? expectation(probabilities, gains) : measure.of(gains);
  };
  EdgeSet candidates;
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    if (instance.edge(edge).u == instance.edge(edge).v) continue;
    if (better_now(sign * instance.first(edge), gain_later(edge))) candidates.push_back(edge);
  }
  return candidates;
}

Instance with_equal_probabilities(const Instance& instance) {
  InstanceData data = instance.data();
  const int scenarios = instance.scenario_count();
  for (std::size_t i = 0; i < data.second.size(); ++i) {
    if (is_available(data.second[i]))
      data.second[i] *= scenarios * data.probabilities[i % scenarios];
  }
  data.probabilities.assign(scenarios, 1.0 / scenarios);
  return Instance(std::move(data));
}

}  // namespace twostage::internal
