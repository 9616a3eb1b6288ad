#pragma once

#include "model/random.hpp"
#include "twostage/instance.hpp"

namespace twostage::internal {

/// Makes each weight unavailable with this chance, and sees to it that the instance has a plan:
/// one solution, drawn at random, stays available now. A full matching requires only the vertices
/// that this solution covers, and it is as large as the graph allows.
void draw_availability(InstanceData& data, double chance, Random& random);

}  // namespace twostage::internal
