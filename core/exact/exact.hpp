#pragma once

#include <cstddef>
#include <limits>

#include "twostage/solve.hpp"

namespace twostage::internal {

struct SearchLimits {
  /// Like a time limit, very roughly in seconds, but counted: it stops the search at the same
  /// point on every machine.
  double work = std::numeric_limits<double>::infinity();
  /// What the open nodes may occupy before the search turns depth-first.
  std::size_t open_node_bytes = std::size_t{128} << 20U;
  /// Whether a part may be solved without a search. Tests turn it off, to compare the two ways.
  bool shortcuts = true;
};

/// A proven optimum or, at a limit, the gap or a stop, the best plan found and a bound.
///
/// Starts from find_starting_plan(), splits the instance into independent parts, and searches
/// each by branch and bound. The clock only ever stops the search and never steers it, so without
/// a time limit one input gives one plan.
Result solve_exact(const Instance& instance, const SolveOptions& options,
                   const SearchLimits& limits = {});

}  // namespace twostage::internal
