#pragma once

#include "exact/part.hpp"

namespace twostage::internal {

/// A step of which every plan's value is a whole multiple, up to the rounding of the weights
/// themselves, or 0 if there is no useful one. Integer weights with r equal scenarios give 1 / r.
double granularity(const Part& part);

}  // namespace twostage::internal
