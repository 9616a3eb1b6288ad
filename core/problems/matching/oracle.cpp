#include "problems/matching/oracle.hpp"

#include <algorithm>
#include <array>

#include "model/disjoint_sets.hpp"
#include "model/graph.hpp"
#include "problems/matching/bipartite_oracle.hpp"
#include "problems/matching/general_oracle.hpp"

namespace twostage::internal {
namespace {

/// One side of one component.
struct Side {
  int size = 0;
  int required = 0;

  /// Whether a matching that covers this side's required vertices covers the other's too.
  bool answers_for(const Side& other) const {
    return other.required == 0 || required >= other.size;
  }
};

/// Turns each component so that side 0 answers for side 1. False if in some component neither does.
bool put_required_first(const Instance& instance, const std::vector<bool>& required,
                        std::vector<std::uint8_t>& sides) {
  if (std::find(required.begin(), required.end(), true) == required.end()) return true;
  DisjointSets components(instance.vertex_count());
  for (const Edge& edge : instance.data().edges) components.unite(edge.u, edge.v);
  std::vector<std::array<Side, 2>> counts(instance.vertex_count());
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
    Side& side = counts[components.find(vertex)][sides[vertex]];
    ++side.size;
    side.required += static_cast<int>(required[vertex]);
  }
  for (int vertex = 0; vertex < instance.vertex_count(); ++vertex) {
    const auto& [zero, one] = counts[components.find(vertex)];
    if (zero.answers_for(one)) continue;
    if (!one.answers_for(zero)) return false;
    sides[vertex] ^= 1U;
  }
  return true;
}

}  // namespace

std::unique_ptr<Oracle> make_covering_oracle(const Instance& instance,
                                             const std::vector<bool>& required) {
  const Adjacency adjacency(instance);
  auto sides = bipartition(adjacency);
  if (sides && put_required_first(instance, required, *sides)) {
    return make_bipartite_matching_oracle(instance, adjacency, *sides, required);
  }
  return make_general_matching_oracle(instance, required);
}

}  // namespace twostage::internal
