#pragma once

#include <vector>

#include "exact/part.hpp"
#include "model/risk.hpp"
#include "problems/matching/dense/settings.hpp"

namespace twostage::internal::dense {

/// The change of variables that brings a part's costs and duals near 1, where a first-order method
/// in single precision works best. It affects the speed, never the value.
///
/// Every solution has exactly one edge at a required vertex, so a shift taken from all of that
/// vertex's weights comes back as a constant. What remains are the differences between rival edges,
/// however large the costs that they have in common.
struct Scaling {
  /// `required` marks the vertices that every solution covers.
  Scaling(const Part& part, const RiskMeasure& risk, const std::vector<bool>& required,
          const Settings::Units& settings);

  std::vector<double> shift;  ///< By vertex; 0 unless it is required.
  /// What each scenario is expected to count for: p_s or, under a risk, its greatest q_s rescaled.
  std::vector<double> probability;
  /// Each scenario's share of what is at stake. Unlike probabilities, these keep a rare, rich
  /// scenario in range. Under a risk they are the probabilities, since q may leave the rich
  /// scenarios for the poor, whose duals must then pay for the first stage.
  ///
  /// They are positive and sum to 1. Without a risk they differ by powers of 2, so that a cut
  /// across scenarios has exact weights in single precision. Rounded ones would leave a bound
  /// 1e-7 of the cut's dual above a tie.
  std::vector<double> mass;
  double unit = 1;  ///< The part's weight that counts as 1.
};

}  // namespace twostage::internal::dense
