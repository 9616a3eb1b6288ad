#pragma once

#include <cstdint>

#include "twostage/instance.hpp"

namespace twostage::internal {

/// The instance with each weight w drawn evenly from the round numbers within share × |w| of it:
/// the multiples of the greatest power of ten that is at most that distance. So at a share of 0.2,
/// 7 becomes 6, 7 or 8, and 3 one of 2.4, 2.5, …, 3.6. Zeros, unavailable edges, probabilities and
/// penalties stay. Homework is marked from these draws, so a seed must keep them for ever.
Instance varied(const Instance& instance, double share, std::uint64_t seed);

}  // namespace twostage::internal
