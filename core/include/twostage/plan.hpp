#pragma once

#include <optional>
#include <string>
#include <vector>

#include "twostage/instance.hpp"

namespace twostage {

/// Edge indices, ascending.
using EdgeSet = std::vector<int>;

/// What is chosen now (E_0), and what each scenario adds to it (E_1 ... E_r).
struct Plan {
  EdgeSet first;
  std::vector<EdgeSet> second;
};

/// The weight of these edges if they are chosen now.
double first_stage_weight(const Instance& instance, const EdgeSet& edges);

/// The weight of these edges if they are chosen in this scenario, before its probability.
double scenario_weight(const Instance& instance, const EdgeSet& edges, int scenario);

/// The plan's expected value, from the instance's own weights and penalties.
double expected_value(const Instance& instance, const Plan& plan);

/// What to optimise: (1 - weight) times the expected outcome, plus `weight` times the mean of the
/// worst `tail` share of outcomes (CVaR). An outcome is one scenario's total, now and later.
struct Risk {
  double tail = 1;  ///< From 0, the worst possible scenario, to 1, the plain expectation.
  double weight = 1;
};

/// The plan's objective under this attitude to risk.
double objective_value(const Instance& instance, const Plan& plan, const Risk& risk);

/// Why the plan is not feasible, or nothing if it is. Shares no code with the solvers.
std::optional<std::string> find_violation(const Instance& instance, const Plan& plan);

}  // namespace twostage
