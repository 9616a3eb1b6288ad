#include "problems/matching/oracle/matching_oracle.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>

#include "model/accurate_sum.hpp"
#include "model/gains.hpp"
#include "model/lanes.hpp"
#include "problems/matching/oracle/doubled_graph.hpp"

namespace twostage::internal {
namespace {

/// By vertex, whether one of these edges ends there.
void mark_ends(const Instance& instance, const EdgeSet& edges, std::vector<std::uint8_t>& marks) {
  for (const int edge : edges) marks[instance.edge(edge).u] = marks[instance.edge(edge).v] = 1;
}

/// The vertex's best edge to an uncovered partner, if that gains more than `least`.
Adjacency::Arc best_free_arc(const Adjacency& adjacency, int vertex, double least,
                             const std::vector<double>& gains,
                             const std::vector<std::uint8_t>& covered) {
  Adjacency::Arc best{-1, -1};
  for (const auto& arc : adjacency.arcs(vertex)) {
    if (covered[arc.to] != 0 || gains[arc.edge] <= least) continue;
    least = gains[arc.edge];
    best = arc;
  }
  return best;
}

}  // namespace

std::optional<EdgeSet> MatchingOracle::finish_greedily(const std::vector<double>& gains,
                                                       const EdgeSet& fixed, EdgeSet found,
                                                       const std::vector<Dual>& duals) {
  const Adjacency& adjacency = adjacency_ ? *adjacency_ : adjacency_.emplace(instance_);
  const int vertices = instance_.vertex_count();
  std::vector<std::uint8_t> blocked(vertices);
  mark_ends(instance_, fixed, blocked);
  std::vector<std::uint8_t> covered = blocked;
  mark_ends(instance_, found, covered);
  bool stranded = false;
  for (const bool needed : {true, false}) {
    for (int vertex = 0; vertex < vertices; ++vertex) {
      if (covered[vertex] != 0 || required_[vertex] != needed) continue;
      const auto [to, edge] =
          best_free_arc(adjacency, vertex, needed ? impossible : 0, gains, covered);
      stranded = stranded || (needed && edge < 0);
      if (edge < 0) continue;
      covered[vertex] = covered[to] = 1;
      found.push_back(edge);
    }
  }
  if (stranded) {
    EdgeSet usable;
    for (int edge = 0; edge < instance_.edge_count(); ++edge) {
      const bool needed = required_[instance_.edge(edge).u] || required_[instance_.edge(edge).v];
      if (gains[edge] > (needed ? impossible : 0)) usable.push_back(edge);
    }
    if (!DoubledGraph(instance_, required_, fixed, usable).cover_required(found)) {
      return std::nullopt;
    }
  }
  std::sort(found.begin(), found.end());

  AccurateSum gap;
  double magnitude = 0;
  const auto add = [&](double term) {
    gap.add(term);
    magnitude += std::abs(term);
  };
  for (const int edge : found) add(-gains[edge]);
  for (int vertex = 0; vertex < vertices; ++vertex) {
    if (blocked[vertex] != 0) continue;
    add(duals[vertex].own);
    if (duals[vertex].share == 0) continue;
    double most = required_[vertex] ? impossible : 0;
    for (const auto& [to, edge] : adjacency.arcs(vertex)) {
      if (blocked[to] == 0) most = larger(most, gains[edge] - duals[to].own);
    }
    add(duals[vertex].share * most);
  }
  set_shortfall(std::max(gap.value(), 0.0) +
                4 * std::numeric_limits<double>::epsilon() * magnitude);
  return found;
}

}  // namespace twostage::internal
