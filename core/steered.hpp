#pragma once

#include "exact/exact.hpp"

namespace twostage::internal {

/// As `solve`. The steering applies if the algorithm is `exact`.
Result solve_steered(const Instance& instance, const SolveOptions& options,
                     const Steering& steering);

}  // namespace twostage::internal
