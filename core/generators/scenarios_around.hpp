#pragma once

#include <cstdint>
#include <vector>

namespace twostage::internal {

/// Second-stage weights, laid out as in InstanceData, for edges that have only one weight: each is
/// w (1 + spread N(0, 1)) to three significant digits, and stops at 0 rather than change sign.
std::vector<double> scenarios_around(const std::vector<double>& weights, int scenarios,
                                     double spread, std::uint64_t seed);

}  // namespace twostage::internal
