#pragma once

#include "problems/completer.hpp"
#include "twostage/plan.hpp"
#include "twostage/trace.hpp"

// The approximations of Escoffier et al., sections 5 to 7, over any oracle. Each returns the best
// of its candidates, the earlier on a tie. approximations/guarantee.hpp says which ratio holds.
namespace twostage::internal {

/// Kong and Schaefer's algorithm: the better of deciding everything now and deciding everything
/// later. Makes r + 1 oracle calls.
Plan myopic(Completer& completer, Trace& trace);

/// 2StageApx: the better of one solution for every scenario, each edge taken at its better stage,
/// and deciding everything later. Makes r + 1 oracle calls.
Plan two_stage_apx(Completer& completer, Trace& trace);

/// R-2StageApx: as 2StageApx, but each scenario completes the first stage for itself. Makes at
/// most 2r + 1 oracle calls.
Plan refined_apx(Completer& completer, Trace& trace);

/// 2StageHeur(α): also tries the refined first stage without the edges at vertices that have much
/// to gain from waiting. Makes at most 3r + 1 oracle calls.
Plan heuristic(Completer& completer, double alpha, Trace& trace);

}  // namespace twostage::internal
