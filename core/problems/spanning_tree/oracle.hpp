#pragma once

#include "model/oracle.hpp"

namespace twostage::internal {

/// Maximum spanning tree by Kruskal's algorithm, O(m log m) at worst. It only compares gains, so
/// it is exact at any scale. Of equal edges it prefers the lower index.
std::unique_ptr<Oracle> make_spanning_tree_oracle(const Instance& instance);

}  // namespace twostage::internal
