#pragma once

// What the linear methods take for zero. These steer pivots and cuts; no bound depends on them.
// Entries are small whole numbers and costs are in units of the typical one, so none is scaled.
namespace twostage::internal::linear {

/// A value this near to its range, or to a whole number, counts as there.
inline constexpr double feasibility_tolerance = 1e-7;
/// A reduced cost may have the wrong sign by this share of the costs' perturbation.
inline constexpr double dual_tolerance = 1e-3;

/// Costs are raised at random by up to this share, to break ties. It is small enough that a bound
/// seldom needs it smaller to come within the search's tolerance. If one does, it is divided by
/// `sharpening`, down to the least.
inline constexpr double first_perturbation = 2e-10;
inline constexpr double least_perturbation = 1e-14;
inline constexpr double sharpening = 200;

/// A solve with the basis drops entries below this, which keeps its result sparse.
inline constexpr double dropped_entry = 1e-12;
/// A smaller entry is never pivoted on.
inline constexpr double least_pivot = 1e-7;
/// The pivot, found by its row and by its column, must agree to this share.
inline constexpr double pivot_error = 1e-7;

}  // namespace twostage::internal::linear
