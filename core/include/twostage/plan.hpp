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

/// The plan's expected value, from the instance's own weights.
double expected_value(const Instance& instance, const Plan& plan);

/// Why the plan is not feasible, or nothing if it is. Shares no code with the solvers.
std::optional<std::string> find_violation(const Instance& instance, const Plan& plan);

}  // namespace twostage
