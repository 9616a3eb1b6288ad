#pragma once

#include <limits>
#include <vector>

#include "model/random.hpp"
#include "problems/matching/dense/point.hpp"
#include "problems/matching/dense/shortlist.hpp"

namespace twostage::testing {

/// Thirds and halves on some of the columns, all of which it lists. It need not meet the rows.
inline internal::dense::LpPoint fractional_point(const internal::dense::MatchingModel& model,
                                                 internal::dense::Shortlist& shortlist,
                                                 internal::Random& random) {
  using namespace internal;
  const FloatLanes lowest = splat(-std::numeric_limits<float>::infinity());
  internal::Buffer<int> columns;
  shortlist.find_above(std::vector(model.row_count() / kLanes, lowest), columns);
  dense::LpPoint point;
  point.duals.assign(model.row_count(), 0.5);
  const auto draw = [&](auto& entries, int column) {
    if (random.below(3) == 0)
      entries.push_back({column, static_cast<float>(2 + random.below(3)) / 6});
  };
  for (int at = 0; at < static_cast<int>(model.candidates.size()); ++at) draw(point.first, at);
  for (const int column : columns) draw(point.second, column);
  return point;
}

}  // namespace twostage::testing
