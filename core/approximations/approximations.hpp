#pragma once

#include <functional>
#include <limits>
#include <optional>

#include "model/completer.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {

struct Approximation {
  /// The best candidate, the earlier on a tie. Where edges are unavailable there may be none.
  std::optional<Plan> plan;
  bool finished = true;  ///< If not, time ran out before every candidate was tried.
};

/// Sees the best candidate so far. Returns false to stop, as if time had run out.
using PlanWatcher = std::function<bool(const Plan&)>;

/// One of the approximations of Escoffier et al., sections 5 to 7, over any oracle.
/// approximations/guarantee.hpp says which ratio holds.
///
/// - `myopic` (Kong and Schaefer): the better of deciding everything now and deciding everything
///   later. Makes r + 1 oracle calls.
/// - `apx` (2StageApx): the better of one solution for every scenario, each edge taken at its
///   better stage, and deciding everything later. Makes r + 1 oracle calls.
/// - `refined` (R-2StageApx): as `apx`, but each scenario completes the first stage for itself.
///   Makes at most 2r + 1 oracle calls.
/// - `heuristic` (2StageHeur(α)): also tries the refined first stage without the edges at vertices
///   that have much to gain from waiting. Makes at most 3r + 1 oracle calls.
///
/// The clock is read between oracle calls, and only once some millions of weights have been read,
/// so a small instance gives the same plan under any limit. `watcher` is asked at the same times,
/// from the first candidate on.
Approximation approximate(Completer& completer, Algorithm algorithm, double alpha, Trace& trace,
                          double time_limit = std::numeric_limits<double>::infinity(),
                          const PlanWatcher& watcher = {});

}  // namespace twostage::internal
