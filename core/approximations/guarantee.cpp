#include "approximations/guarantee.hpp"

#include <algorithm>

#include "approximations/claims.hpp"
#include "model/graph.hpp"

namespace twostage::internal {
namespace {

bool has_negative_weight(const Instance& instance) {
  for (int edge = 0; edge < instance.edge_count(); ++edge) {
    if (instance.edge(edge).u == instance.edge(edge).v) continue;
    if (instance.first(edge) < 0) return true;
    for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
      if (instance.second(edge, scenario) < 0 && instance.probability(scenario) > 0) return true;
    }
  }
  return false;
}

/// A number of matchings that is enough to cover the edges, by König's or Vizing's theorem.
std::optional<int> edge_colours(const Instance& instance) {
  const Adjacency adjacency(instance);
  if (bipartition(adjacency)) return std::max(max_degree(adjacency), 1);
  if (has_parallel_edges(adjacency)) return std::nullopt;
  return max_degree(adjacency) + 1;
}

}  // namespace

std::optional<double> approximation_guarantee(const Instance& instance, Algorithm algorithm) {
  if (instance.sense() == Sense::min || has_negative_weight(instance)) return std::nullopt;
  if (algorithm == Algorithm::myopic) return 0.5;
  int parts = possible_scenario_count(instance);
  if (instance.problem() == Problem::matching) {
    parts = std::min(parts, edge_colours(instance).value_or(parts));
  }
  return parts / (2.0 * parts - 1);
}

}  // namespace twostage::internal
