#pragma once

#include <memory>

#include "exact/part.hpp"
#include "exact/relaxation.hpp"

namespace twostage::internal {

/// Branch and cut on a matching part's Formulation, with local search for plans. The items are the
/// vertices. It refers to the part, which must outlive it and have no risk.
///
/// At the root, once cuts have left the fractional columns in pockets, those are solved apart. If
/// instead the pivots reach across much of the part, the first-order method takes over, whose steps
/// cost the same however the scenarios are linked.
std::unique_ptr<Relaxation> make_sparse_relaxation(const Part& part);

/// That, for a part with many vertices and few usable edges at each. The first-order method is
/// faster on the others, and alone takes a risk.
std::unique_ptr<Relaxation> choose_matching_relaxation(const Part& part);

}  // namespace twostage::internal
