#pragma once

#include <optional>
#include <vector>

#include "problems/spanning_tree/lagrangian/kernel.hpp"
#include "problems/spanning_tree/lagrangian/ranges.hpp"

namespace twostage::internal::lagrangian {

/// Makes these choices, by edge, and adds those that exchange arguments allow. Each keeps some
/// optimal plan, and none needs a bound, so ties do not hold them up. An edge is
///
/// - left for later if it gains no more than its floors (a stronger Claim 2);
/// - left for later if it has a twin: an open edge that gains as much, and whose ends each scenario
///   joins to its own by late edges above its ceiling, so that the twin can always take its place;
/// - taken now if it pays even when all other open edges are offered at their ceilings.
///
/// Returns the ranges of the edges that stay open, or nothing if no plan agrees with the choices
/// or the budget has expired.
std::optional<Ranges> shrink(Kernel& kernel, std::vector<Choice>& choices, Budget& budget);

}  // namespace twostage::internal::lagrangian
