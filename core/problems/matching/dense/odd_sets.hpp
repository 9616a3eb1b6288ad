#pragma once

#include <vector>

#include "problems/matching/dense/model.hpp"
#include "problems/matching/dense/point.hpp"
#include "problems/matching/dense/shortlist.hpp"

namespace twostage::internal::dense {

/// Adds odd sets that the point violates. A heuristic: in each scenario it merges vertices along
/// the most used edges, and tests every odd cluster on the way.
void add_odd_sets(const MatchingModel& model, const Shortlist& shortlist,
                  const std::vector<Choice>& choices, LpPoint& point);

}  // namespace twostage::internal::dense
