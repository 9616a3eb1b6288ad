#pragma once

#include <vector>

#include "twostage/instance.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// The optimum as one scenario's probability runs from 0 to 1. The other scenarios share the rest
/// in their present proportions, or equally if none of them is possible now.
struct ProbabilitySweep {
  /// A value that is linear in the probability.
  struct Line {
    double at_zero;
    double at_one;

    double at(double probability) const {
      return (1 - probability) * at_zero + probability * at_one;
    }
  };
  /// From `from` to `to`, this first stage is the best.
  struct Piece {
    double from;
    double to;
    Line value;
    EdgeSet first;
  };
  struct Bound {
    double probability;
    double value;
  };

  std::vector<Piece> pieces;  ///< They cover [0, 1] in order.
  /// Ascending from 0 to 1. Nowhere is the optimum beyond the line that joins them.
  std::vector<Bound> bounds;
  Line wait_and_see{};
  bool proven = true;  ///< If not, the pieces are the best found before time ran out.
};

/// A first stage's value is linear in the probability, so the optimum is an envelope of lines.
/// Following Eisner and Severance, the search runs at each crossing of the envelope so far, until
/// none yields a better line: about two exact searches a piece, and the breakpoints are exact.
/// Throws Error unless the scenario exists and is not the only one.
ProbabilitySweep sweep_probability(const Instance& instance, int scenario, double time_limit);

}  // namespace twostage::internal
