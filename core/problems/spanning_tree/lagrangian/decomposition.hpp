#pragma once

#include <memory>

#include "exact/part.hpp"
#include "problems/spanning_tree/lagrangian/settings.hpp"
#include "search/method.hpp"
#include "search/monitor.hpp"

namespace twostage::internal::lagrangian {

struct Kernel;
struct TreePrices;

/// Bounds a spanning-tree part by Lagrangian decomposition into its scenarios. The items are
/// edges: `now` means that the first stage takes the edge. The part must outlive the result.
std::unique_ptr<Method> make_method(const Part& part, const Settings& settings, Monitor& monitor);

/// The same for a kernel whose open edges are 0, 1, ..., starting from these prices.
std::unique_ptr<Method> make_kernel_method(Kernel kernel, TreePrices prices);

}  // namespace twostage::internal::lagrangian
