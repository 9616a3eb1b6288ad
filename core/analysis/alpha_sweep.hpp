#pragma once

#include <vector>

#include "twostage/instance.hpp"

namespace twostage::internal {

/// The heuristic's value as a step function of α.
struct AlphaSweep {
  /// For every α strictly between `from` and `to`.
  struct Piece {
    double from;
    double to;
    int kept;         ///< How many first-stage edges of S¹ pass the threshold.
    double cautious;  ///< The value of S³; unavailable() if it does not exist.
    double value;     ///< The heuristic's: the best of the three.
  };

  double committed = 0;  ///< The value of S¹.
  double waiting = 0;    ///< The value of S².
  std::vector<Piece> pieces;
  bool complete = true;  ///< If not, time ran out and the pieces leave gaps in [0, 1].
};

/// Finds every α at which an edge enters or leaves S³, and values the plan between each two with
/// r oracle calls. The pieces are taken from coarse to fine, so a time limit thins them evenly.
AlphaSweep sweep_alpha(const Instance& instance, double time_limit);

}  // namespace twostage::internal
