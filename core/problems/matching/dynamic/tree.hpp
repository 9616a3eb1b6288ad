#pragma once

#include <optional>

#include "model/budget.hpp"
#include "twostage/instance.hpp"
#include "twostage/plan.hpp"
#include "twostage/tables.hpp"
#include "twostage/trace.hpp"

namespace twostage::internal::dynamic {

/// An optimal matching plan on a forest (Escoffier et al., section 4.2), each tree rooted at its
/// lowest vertex. Adds the paper's Table 2 to `tables`, if given.
///
/// Children are merged into their parent one at a time over subsets of the scenarios, which takes
/// O(n 3^r) time and O(n 2^r) memory whatever the degrees. Nothing recurses.
/// Throws Error "not-applicable" if why_not_tree_dp gives a reason.
///
/// Gives nothing if `budget` stops it.
std::optional<Plan> tree_dp(const Instance& instance, Trace& trace, Tables* tables, Budget& budget);

}  // namespace twostage::internal::dynamic
