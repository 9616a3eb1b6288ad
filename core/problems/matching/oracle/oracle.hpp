#pragma once

#include <memory>
#include <vector>

#include "model/oracle.hpp"

namespace twostage::internal {

/// The best matching that covers the vertices marked in `required`, whatever the instance itself
/// requires. It is the Hungarian method where covering one side covers them all; otherwise
/// blossoms.
std::unique_ptr<Oracle> make_covering_oracle(const Instance& instance,
                                             const std::vector<bool>& required);

}  // namespace twostage::internal
