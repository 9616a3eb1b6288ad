#pragma once

#include <functional>
#include <map>
#include <vector>

#include "twostage/plan.hpp"

namespace twostage::internal {

/// A value that is linear in a parameter.
struct Line {
  double at_zero;
  double at_one;

  double at(double parameter) const { return (1 - parameter) * at_zero + parameter * at_one; }
};

/// The optimum as a parameter runs from 0 to 1, where each first stage's value is a Line.
struct Envelope {
  /// From `from` to `to`, this first stage is the best.
  struct Piece {
    double from;
    double to;
    Line value;
    EdgeSet first;
  };

  std::vector<Piece> pieces;        ///< They cover [0, 1] in order.
  std::map<double, double> bounds;  ///< By each parameter at which the search has run.
  bool proven = true;               ///< If not, the pieces are the best found before time ran out.
};

/// What one exact search gives.
struct Probe {
  EdgeSet first;
  Line value;
  double bound;
  bool proven;
};

/// Following Eisner and Severance, searches at `start`, at both ends and then at each crossing of
/// the envelope so far, until none yields a better line. That is about two searches a piece, and
/// the breakpoints are exact. The plan at `start` wins any tie.
Envelope find_envelope(Sense sense, double start, double time_limit,
                       const std::function<Probe(double parameter, double seconds)>& search);

}  // namespace twostage::internal
