#pragma once

#include "generators/random.hpp"
#include "problems/matching/relaxation/pricer.hpp"

namespace twostage::testing {

/// Thirds and halves on some of the columns. It need not meet the rows.
inline internal::LpPoint<float> fractional_point(const internal::MatchingModel& model,
                                                 internal::Random& random) {
  auto point = internal::Pricer<float>(model).cold_start();
  const auto draw = [&](auto& entries, int column) {
    if (random.below(3) == 0)
      entries.push_back({column, static_cast<float>(2 + random.below(3)) / 6});
  };
  for (int at = 0; at < static_cast<int>(model.candidates.size()); ++at) draw(point.first, at);
  for (int link = 0; link < static_cast<int>(model.links.size()); ++link) {
    for (int s = 0; s < model.part.scenario_count(); ++s) {
      draw(point.second, link * model.width + s);
    }
  }
  return point;
}

}  // namespace twostage::testing
