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
  double shortfall = 0;  ///< As the oracle has it: 0 unless that was interrupted.
};

/// For one scenario, with these gains now. Throws Error "infeasible" if it has no solution.
ForeseenPlan foreseen_plan(Completer& completer, int scenario, const std::vector<double>& now);

/// By scenario. Makes r oracle calls, and throws Error "infeasible" if one has no solution.
std::vector<ForeseenPlan> foreseen_plans(Completer& completer);

/// Their outcomes alone.
std::vector<double> foreseen_outcomes(Completer& completer);

/// The wait-and-see value if these plans are the best, and otherwise a bound on it.
double wait_and_see_bound(const Instance& instance, const std::vector<ForeseenPlan>& plans);

}  // namespace twostage::internal
