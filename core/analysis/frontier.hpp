#pragma once

#include <vector>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// The plans that are best for some weight of the tail, from the best on average to the safest.
struct Frontier {
  struct Point {
    double from;  ///< This plan is the best for the weights from `from` to `to`.
    double to;
    double expected;
    double tail;  ///< The mean of the worst outcomes.
    EdgeSet first;
    std::vector<double> outcomes;
    std::vector<double> in_tail;  ///< How much of each scenario's probability is in the tail.
  };

  std::vector<Point> points;
  bool proven = true;  ///< If not, these are the best found before time ran out.
};

/// A plan's objective is linear in the weight, so the optimum is an Envelope. A plan that lies
/// inside the hull of the others is best for no weight, and is not listed.
Frontier find_frontier(const Instance& instance, double tail, double time_limit);

}  // namespace twostage::internal
