#include "problems/matching/relaxation/model.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "exact/lanes.hpp"
#include "model/graph.hpp"
#include "problems/problem.hpp"

namespace twostage::internal {
namespace {

/// Each scenario's share of the worths. Unlike probabilities, these keep a rare, rich scenario in
/// range. The mean is taken over fourth roots, so that a few huge weights do not set the scale.
std::vector<double> masses(const Part& part, int width) {
  std::vector<double> mass(width);
  std::vector<double> count(width);
  for (int edge = 0; edge < part.edge_count(); ++edge) {
    for (int s = 0; s < part.scenario_count(); ++s) {
      mass[s] += std::sqrt(std::sqrt(part.worth(edge, s)));
      count[s] += part.worth(edge, s) > 0 ? 1 : 0;
    }
  }
  for (int s = 0; s < width; ++s) {
    const double mean = mass[s] / std::max(1.0, count[s]);
    mass[s] *= mean * mean * mean;
  }
  const double all = std::accumulate(mass.begin(), mass.end(), 0.0);
  double sum = 0;
  for (int s = 0; s < part.scenario_count(); ++s) {
    mass[s] = (all > 0 ? mass[s] / all : 0) + 1e-4 / part.scenario_count();
    sum += mass[s];
  }
  for (double& share : mass) share /= sum;
  return mass;
}

}  // namespace

MatchingModel::MatchingModel(const Part& source)
    : part(source),
      vertex_count(part.vertex_count()),
      groups((part.scenario_count() + kLanes - 1) / kLanes),
      width(groups * kLanes),
      mass(masses(part, width)),
      order(vertex_count),
      links(part.edge_count()),
      links_from(vertex_count),
      links_to(vertex_count),
      candidates_at(vertex_count) {
  unit = 2 * rules_of(part).quick_bound(part) / vertex_count;

  const auto side = bipartition(Adjacency(part));
  bipartite = side.has_value();
  std::iota(order.begin(), order.end(), 0);
  if (side)
    std::stable_partition(order.begin(), order.end(), [&](int v) { return (*side)[v] == 0; });

  const auto link = [&](int edge) {
    const auto [u, v] = part.edge(edge);
    return (side ? (*side)[u] == 0 : u < v) ? Link{u, v, edge} : Link{v, u, edge};
  };
  for (int edge = 0; edge < part.edge_count(); ++edge) ++links_to[link(edge).near];
  std::exclusive_scan(links_to.begin(), links_to.end(), links_from.begin(), 0);
  links_to = links_from;
  for (int edge = 0; edge < part.edge_count(); ++edge) {
    int& end = links_to[link(edge).near];
    links[end] = link(edge);
    ++end;
  }

  if (!bipartite) {
    links_at.resize(vertex_count);
    for (int at = 0; at < part.edge_count(); ++at) {
      links_at[links[at].near].push_back(at);
      links_at[links[at].far].push_back(at);
    }
  }

  for (const int edge : part.candidates) {
    const auto [u, v] = part.edge(edge);
    candidates_at[u].push_back(static_cast<int>(candidates.size()));
    candidates_at[v].push_back(static_cast<int>(candidates.size()));
    candidates.push_back({u, v, part.first(edge) / unit});
  }
}

}  // namespace twostage::internal
