#pragma once

#include <cstdint>
#include <vector>

#include "model/graph.hpp"
#include "model/oracle.hpp"

namespace twostage::internal {

/// Maximum-weight matching in a bipartite graph by shortest augmenting paths (the Hungarian
/// method on adjacency lists): O(n m log n) at worst, and near O(m) when searches stay local.
///
/// Side 0 are the rows. A required row is always matched, at any gain, and other rows only at a
/// positive one. Required columns are not looked at.
std::unique_ptr<Oracle> make_bipartite_matching_oracle(const Instance& instance,
                                                       const Adjacency& adjacency,
                                                       const std::vector<std::uint8_t>& sides,
                                                       const std::vector<bool>& required);

}  // namespace twostage::internal
