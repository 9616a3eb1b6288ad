#pragma once

#include <optional>

#include "twostage/instance.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {

/// The best worst-case ratio that is proven for one of the four approximations on this instance.
///
/// Every proof needs maximisation and non-negative weights. Then `myopic` has 1/2, and the others
/// have r / (2r - 1) (Theorem 6). For matching, Theorem 7 replaces r by the number of matchings
/// that cover the edges: Δ in a bipartite graph, and Δ + 1 in a simple one. Loops and scenarios of
/// probability 0 play no part in any value, so they count for nothing here.
std::optional<double> approximation_guarantee(const Instance& instance, Algorithm algorithm);

}  // namespace twostage::internal
