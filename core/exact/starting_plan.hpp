#pragma once

#include <optional>

#include "approximations/approximations.hpp"
#include "model/completer.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {

struct StartingPlan {
  Plan plan;
  const char* origin;                 ///< "heuristic", "myopic", "greedy" or "given".
  std::optional<double> shortfall{};  ///< As Approximation has it.
};

/// The heuristic's plan. Where unavailable edges leave it none, Myopic's, or else the plan that
/// takes greedily all it can now, which for a tree exists if any plan does.
///
/// Throws Error "infeasible" if some scenario alone has no solution.
std::optional<StartingPlan> find_starting_plan(Completer& completer, const SolveOptions& options,
                                               const PlanWatcher& watcher);

/// The best plan with this first stage, less the edges that only lose. Nothing if there is none,
/// whatever is wrong with the edges.
std::optional<StartingPlan> resume_from(Completer& completer, EdgeSet first);

/// Whether the edges exist, differ, and can all be taken now.
bool is_first_stage(const Instance& instance, const EdgeSet& edges);

}  // namespace twostage::internal
