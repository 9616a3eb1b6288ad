#pragma once

#include <cstddef>

#include "twostage/solve.hpp"

namespace twostage::internal {

/// What the open nodes of a search may occupy before it turns depth-first.
inline constexpr std::size_t kOpenNodeBytes = std::size_t{128} << 20U;

/// A proven optimum or, at the time limit, the gap or a stop, the best plan found and a bound.
///
/// Starts from the heuristic's plan, splits the instance into independent parts, and searches
/// each by branch and bound. The clock only ever stops the search and never steers it, so without
/// a time limit one input gives one plan.
Result solve_exact(const Instance& instance, const SolveOptions& options,
                   std::size_t open_node_bytes = kOpenNodeBytes);

}  // namespace twostage::internal
