#include "approximations/claims.hpp"

#include <algorithm>
#include <utility>

#include "approximations/candidates.hpp"
#include "model/accurate_sum.hpp"
#include "model/gains.hpp"

namespace twostage::internal {

int possible_scenario_count(const Instance& instance) {
  const auto& probabilities = instance.data().probabilities;
  return static_cast<int>(std::count_if(probabilities.begin(), probabilities.end(),
                                        [](double probability) { return probability > 0; }));
}

std::optional<Plan> solve_single_scenario(Completer& completer) {
  if (possible_scenario_count(completer.instance()) > 1) return std::nullopt;
  Trace off;
  return completer.complete(mean_value_solution(completer, off).now);
}

EdgeSet first_stage_candidates(const Instance& instance) {
  const double sign = gain_sign(instance);
  const bool may_leave_out = rules_of(instance).may_leave_out();
  EdgeSet candidates;
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    if (instance.edge(edge).u == instance.edge(edge).v) continue;
    AccurateSum later;
    for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
      const double gain = sign * instance.second(edge, scenario);
      later.add(instance.probability(scenario) * (may_leave_out ? std::max(gain, 0.0) : gain));
    }
    if (better_now(sign * instance.first(edge), later.value())) candidates.push_back(edge);
  }
  return candidates;
}

Instance with_equal_probabilities(const Instance& instance) {
  InstanceData data = instance.data();
  const int scenarios = instance.scenario_count();
  for (std::size_t i = 0; i < data.second.size(); ++i) {
    data.second[i] *= scenarios * data.probabilities[i % scenarios];
  }
  data.probabilities.assign(scenarios, 1.0 / scenarios);
  return Instance(std::move(data));
}

}  // namespace twostage::internal
