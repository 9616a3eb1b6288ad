#pragma once

#include <optional>

#include "approximations/approximations.hpp"
#include "model/completer.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {

struct StartingPlan {
  Plan plan;
  const char* origin;  ///< For the trace: "heuristic", "myopic" or "greedy".
};

/// The heuristic's plan. Where unavailable edges leave it none, Myopic's, or else the plan that
/// takes greedily all it can now, which for a tree exists if any plan does.
///
/// Throws Error "infeasible" if some scenario alone has no solution.
std::optional<StartingPlan> find_starting_plan(Completer& completer, const SolveOptions& options,
                                               const PlanWatcher& watcher);

}  // namespace twostage::internal
