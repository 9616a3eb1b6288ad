#include "model/gains.hpp"

#include "model/accurate_sum.hpp"

namespace twostage::internal {

std::vector<double> first_gains(const Instance& instance) {
  std::vector<double> gains = instance.data().first;
  const double sign = gain_sign(instance);
  for (double& gain : gains) gain *= sign;
  return gains;
}

std::vector<double> mean_gains(const Instance& instance) {
  std::vector<double> gains(instance.edge_count());
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    AccurateSum mean;
    for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
      mean.add(instance.probability(scenario) * instance.second(edge, scenario));
    }
    gains[edge] = gain_sign(instance) * mean.value();
  }
  return gains;
}

void scenario_gains(const Instance& instance, int scenario, std::vector<double>& gains) {
  const int edges = instance.edge_count();
  const double sign = gain_sign(instance);
  gains.resize(edges);
  for (int edge = 0; edge < edges; ++edge) gains[edge] = sign * instance.second(edge, scenario);
}

}  // namespace twostage::internal
