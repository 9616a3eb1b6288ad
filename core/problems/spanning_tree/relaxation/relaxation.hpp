#pragma once

#include <memory>

#include "exact/part.hpp"
#include "exact/relaxation.hpp"

namespace twostage::internal {

struct Kernel;
struct TreePrices;

/// Bounds a spanning-tree part by Lagrangian decomposition into its scenarios. The items are
/// edges: `now` means that the first stage takes the edge. The part must outlive the result.
std::unique_ptr<Relaxation> make_tree_relaxation(const Part& part);

/// The same for a kernel whose open edges are 0, 1, ..., starting from these prices.
std::unique_ptr<Relaxation> make_kernel_relaxation(Kernel kernel, TreePrices prices);

}  // namespace twostage::internal
