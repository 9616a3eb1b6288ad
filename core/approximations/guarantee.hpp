#pragma once

#include <optional>

#include "twostage/instance.hpp"
#include "twostage/solve.hpp"

namespace twostage::internal {

/// The best worst-case ratio that is proven for one of the four approximations on this instance.
///
/// Every proof needs maximisation and non-negative weights. Then `myopic` has 1/2, and the others
/// have r / (2r - 1) (Theorem 6). A problem may know a smaller number than r, or that no ratio
/// holds. Loops and scenarios of
/// probability 0 play no part in any value, so they count for nothing here.
std::optional<double> approximation_guarantee(const Instance& instance, Algorithm algorithm);

}  // namespace twostage::internal
