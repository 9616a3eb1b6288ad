#pragma once

#include <vector>

#include "problems/spanning_tree/lagrangian/kernel.hpp"
#include "problems/spanning_tree/lagrangian/ranges.hpp"

namespace twostage::internal::lagrangian {

/// The places of a kernel, in groups that can be decided apart, smallest first. Under risk there is
/// just one.
///
/// The weight of a maximum spanning tree is the integral, over levels t, of the rank of the edges
/// above t. With the chosen edges offered at their ceilings, an edge adds to that rank only between
/// its floor and its ceiling. Two edges are rivals if at some such level, in some scenario, a cycle
/// holds both. The pockets are the components of that relation, and their gains add up.
std::vector<std::vector<int>> find_pockets(const Kernel& kernel, const Ranges& ranges);

/// A kernel for each of these groups of places. O(r k log(groups)).
std::vector<Kernel> pocket_kernels(const Kernel& kernel,
                                   const std::vector<std::vector<int>>& pockets);

}  // namespace twostage::internal::lagrangian
