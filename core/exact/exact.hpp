#pragma once

#include <cstddef>
#include <limits>
#include <optional>

#include "exact/statistics.hpp"
#include "model/reporter.hpp"
#include "model/rules.hpp"
#include "search/settings.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {

struct SearchLimits {
  /// Like a time limit, very roughly in seconds, but counted: it stops the search at the same
  /// point on every machine.
  double work = std::numeric_limits<double>::infinity();
  /// What the open nodes may occupy before the search turns depth-first.
  std::size_t open_node_bytes = std::size_t{128} << 20U;
  /// In seconds. At 0 every check of the limits reports, at the same points on every machine.
  double report_interval = seconds_between_reports;
};

/// How to search and what to tell, beyond the public options. None of it changes an optimal value.
struct Steering {
  /// A first stage to start from in place of the heuristic's, such as a stopped search's best. It
  /// is ignored if no plan has it, and in a trace, which tells of a search from its beginning.
  std::optional<EdgeSet> start;
  /// Whether a part may be solved without a search.
  bool shortcuts = true;
  SearchSettings search;
  /// See problems/settings.hpp.
  const MethodSettings* methods = &default_method_settings();
  /// If set, an optimal plan to Audit the search with.
  const Plan* optimum = nullptr;
  /// If set, it is filled in at the end.
  Statistics* statistics = nullptr;
};

/// A proven optimum or, at a limit, the gap or a stop, the best plan found and a bound.
///
/// Starts from find_starting_plan(), splits the instance into independent parts, and searches
/// each by branch and bound. The clock only ever stops the search and never steers it, so without
/// a time limit one input gives one plan.
Result solve_exact(const Instance& instance, const SolveOptions& options,
                   const SearchLimits& limits = {}, const Steering& steering = {});

}  // namespace twostage::internal
