#pragma once

#include <vector>

#include "problems/matching/relaxation/model.hpp"
#include "problems/matching/relaxation/point.hpp"

namespace twostage::internal {

/// Adds odd sets that the point violates. A heuristic: in each
/// scenario it merges vertices along the most used edges, and tests every odd cluster on the way.
template <class Real>
void add_odd_sets(const MatchingModel& model, const std::vector<Choice>& choices,
                  LpPoint<Real>& point);

}  // namespace twostage::internal
