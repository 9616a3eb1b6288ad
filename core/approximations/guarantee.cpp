#include "approximations/guarantee.hpp"

#include "approximations/claims.hpp"
#include "model/gains.hpp"
#include "model/rules.hpp"

namespace twostage::internal {
namespace {

bool is_negative(double weight) { return weight < 0 && is_available(weight); }

bool has_negative_weight(const Instance& instance) {
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    if (instance.edge(edge).u == instance.edge(edge).v) continue;
    if (is_negative(instance.first(edge))) return true;
    for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
      if (is_negative(instance.second(edge, scenario)) && instance.probability(scenario) > 0)
        return true;
    }
  }
  return false;
}

}  // namespace

std::optional<double> approximation_guarantee(const Instance& instance, Algorithm algorithm) {
  if (instance.sense() == Sense::min || has_negative_weight(instance)) return std::nullopt;
  const std::optional<int> order =
      rules_of(instance).guarantee_order(instance, possible_scenario_count(instance));
  if (!order) return std::nullopt;
  return algorithm == Algorithm::myopic ? 0.5 : *order / (2.0 * *order - 1);
}

}  // namespace twostage::internal
