#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "twostage/solve.hpp"

// Marking an answer fairly, where an algorithm's own answer rests on how it breaks ties.
namespace twostage::internal {

/// The value of the plan that the algorithm makes of this first stage. Myopic adds nothing later,
/// Apx adds the same edges in every scenario, and all others complete each scenario for itself, as
/// those two do when they take nothing now. So a first stage is the algorithm's under some way of
/// breaking ties exactly if this equals the algorithm's own value.
/// Nothing if there is no such plan. Makes at most r oracle calls.
std::optional<double> value_under(const Instance& instance, Algorithm algorithm,
                                  const EdgeSet& first);

/// Whether VSS can be asked depends on this, so lowering it would break homework that was set.
constexpr std::size_t most_tied_plans = 500;

/// The value of each mean-value plan: each first stage that is best under the mean weights, to a
/// relative 1e-9, completed optimally. Empty if there is none, and nothing if more than
/// `most_tied_plans` tie. They are listed by Lawler's partition, with m + r oracle calls for each.
std::optional<std::vector<double>> mean_value_plan_values(const Instance& instance);

}  // namespace twostage::internal
