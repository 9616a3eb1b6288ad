#pragma once

#include <limits>
#include <optional>

#include "model/budget.hpp"
#include "twostage/instance.hpp"
#include "twostage/plan.hpp"
#include "twostage/tables.hpp"
#include "twostage/trace.hpp"

namespace twostage::internal::dynamic {

/// An optimal matching plan on chains (Escoffier et al., section 4.1), for any number of
/// scenarios. Adds the paper's Table 1 to `tables`, if given.
///
/// The scenarios' matchings after each first-stage edge grow one vertex at a time, which takes
/// O(r n²) time and O(r n) memory. Those that can no longer lead are dropped, so on most weights
/// the time is near O(r n). Throws Error "not-applicable" if why_not_chain_dp gives a reason.
///
/// Gives nothing if `budget` stops it, or if it needs more than `most_steps`.
std::optional<Plan> chain_dp(const Instance& instance, Trace& trace, Tables* tables, Budget& budget,
                             double most_steps = std::numeric_limits<double>::infinity());

}  // namespace twostage::internal::dynamic
