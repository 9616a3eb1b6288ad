#pragma once

#include <vector>

#include "model/completer.hpp"
#include "twostage/plan.hpp"

namespace twostage::internal {

/// The best plan for someone who knows the scenario from the start: the deterministic optimum with
/// every edge at its better stage, the later one on a tie.
struct ForeseenPlan {
  EdgeSet first;
  EdgeSet second;
  double outcome = 0;
};

/// For one scenario, with these gains now. Throws Error "infeasible" if it has no solution.
ForeseenPlan foreseen_plan(Completer& completer, int scenario, const std::vector<double>& now);

/// By scenario. Makes r oracle calls, and throws Error "infeasible" if one has no solution.
std::vector<ForeseenPlan> foreseen_plans(Completer& completer);

/// Their outcomes alone.
std::vector<double> foreseen_outcomes(Completer& completer);

}  // namespace twostage::internal
