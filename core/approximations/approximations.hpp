#pragma once

#include <functional>
#include <optional>

#include "model/completer.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {

struct Approximation {
  /// The best candidate, the earlier on a tie. Where edges are unavailable there may be none.
  std::optional<Plan> plan;
  /// With one scenario (Claim 1), the most by which the optimum beats the plan. It is 0 unless the
  /// oracle was interrupted.
  std::optional<double> shortfall;
};

/// Sees each candidate that is the best so far.
using PlanWatcher = std::function<void(const Plan&)>;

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
/// With one scenario the last three make one call, unless they are traced. Once the completer's
/// budget is interrupted, they only go on until they have some candidate.
Approximation approximate(Completer& completer, Algorithm algorithm, double alpha, Trace& trace,
                          const PlanWatcher& watcher = {});

}  // namespace twostage::internal
