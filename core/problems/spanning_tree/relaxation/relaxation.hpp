#pragma once

#include <memory>

#include "exact/part.hpp"
#include "exact/relaxation.hpp"

namespace twostage::internal {

/// Bounds a spanning-tree part by Lagrangian decomposition into its scenarios. The items are
/// edges: `now` means that the first stage takes the edge. The part must outlive the result.
std::unique_ptr<Relaxation> make_tree_relaxation(const Part& part);

}  // namespace twostage::internal
