#include "model/gains.hpp"

namespace twostage::internal {

std::vector<double> first_gains(const Instance& instance) {
  std::vector<double> gains = instance.data().first;
  const double sign = gain_sign(instance);
  for (double& gain : gains) gain *= sign;
  return gains;
}

void scenario_gains(const Instance& instance, int scenario, std::vector<double>& gains) {
  const int edges = instance.edge_count();
  const double sign = gain_sign(instance);
  gains.resize(edges);
  for (int edge = 0; edge < edges; ++edge) gains[edge] = sign * instance.second(edge, scenario);
}

}  // namespace twostage::internal
