#pragma once

#include <cstdint>
#include <vector>

#include "model/graph.hpp"
#include "problems/oracle.hpp"

namespace twostage::internal {

/// Maximum-weight matching in a bipartite graph by shortest augmenting paths (the Hungarian
/// method on adjacency lists): O(n m log n) at worst, and near O(m) when searches stay local.
/// Edges without a positive gain are never chosen.
std::unique_ptr<Oracle> make_bipartite_matching_oracle(const Instance& instance,
                                                       const Adjacency& adjacency,
                                                       const std::vector<std::uint8_t>& sides);

}  // namespace twostage::internal
