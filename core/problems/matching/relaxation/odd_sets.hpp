#pragma once

#include <vector>

#include "problems/matching/relaxation/model.hpp"
#include "problems/matching/relaxation/point.hpp"

namespace twostage::internal {

/// Drops the point's cuts whose dual is 0 and adds odd sets that it violates. A heuristic: in each
/// scenario it merges vertices along the most used edges, and tests every odd cluster on the way.
template <class Real>
void renew_odd_sets(const MatchingModel& model, const std::vector<Choice>& choices,
                    LpPoint<Real>& point);

}  // namespace twostage::internal
