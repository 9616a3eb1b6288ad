#pragma once

#include <map>
#include <string>

#include "search/incumbent.hpp"
#include "search/monitor.hpp"

namespace twostage::internal {

/// Totals over the parts that took one route through the methods.
struct RouteStatistics {
  Counts work;   ///< Parts, edges and nodes, and what the methods count.
  Counts plans;  ///< By source: how often it improved a part's plan.
  Counts best;   ///< By source: how many parts have their last plan from it.

  /// `start` is the source of the plan that the incumbent began with.
  void add(const Monitor& monitor, const Incumbent& incumbent, const char* start) {
    ++work["parts"];
    for (const auto& [what, times] : monitor.counts()) work[what] += times;
    for (const char* source : incumbent.sources()) ++plans[source];
    ++best[incumbent.sources().empty() ? start : incumbent.sources().back()];
  }
};

/// What an exact solve did, by Monitor::route. The names are for people, and may change.
using Statistics = std::map<std::string, RouteStatistics>;

}  // namespace twostage::internal
