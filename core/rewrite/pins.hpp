#pragma once

#include "rewrite/rewriting.hpp"

namespace twostage::internal {

/// The instance that is left to solve once the edges in `take` are chosen now, and those in `avoid`
/// are not. An avoided edge becomes unavailable now. A taken one uses up a place at each end or, in
/// a spanning tree, is contracted. `take` must be ascending, and have no conflict.
Rewriting with_pins(const Instance& instance, const EdgeSet& take, const EdgeSet& avoid);

}  // namespace twostage::internal
