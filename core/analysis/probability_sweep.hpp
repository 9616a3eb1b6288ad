#pragma once

#include <vector>

#include "analysis/envelope.hpp"
#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// The optimum as one scenario's probability runs from 0 to 1. The other scenarios share the rest
/// in their present proportions, or equally if none of them is possible now.
struct ProbabilitySweep {
  struct Bound {
    double probability;
    double value;
  };

  std::vector<Envelope::Piece> pieces;  ///< They cover [0, 1] in order.
  /// Ascending from 0 to 1. Nowhere is the optimum beyond the line that joins them.
  std::vector<Bound> bounds;
  Line wait_and_see{};
  bool proven = true;  ///< If not, the pieces are the best found before time ran out.
};

/// A first stage's value is linear in the probability, so the optimum is an Envelope.
/// Throws Error unless the scenario exists and is not the only one.
ProbabilitySweep sweep_probability(const Instance& instance, int scenario, double time_limit);

}  // namespace twostage::internal
