#pragma once

// The simplex's tolerances. They steer its pivots; no bound depends on them.
namespace twostage::internal::linear {

/// A value this near to its range, or to a whole number, counts as there.
inline constexpr double feasibility_tolerance = 1e-7;
/// A reduced cost may have the wrong sign by this share of the costs' perturbation.
inline constexpr double dual_tolerance = 1e-3;

}  // namespace twostage::internal::linear
