#include "problems/spanning_tree/lagrangian/pockets.hpp"

#include <algorithm>
#include <numeric>

#include "model/disjoint_sets.hpp"

namespace twostage::internal::lagrangian {
namespace {

/// Halves the list of pockets, so that no pocket pays for the whole kernel's size.
void divide(const Kernel& kernel, const std::vector<int>& pocket_of_edge, int begin, int end,
            std::vector<Kernel>& kernels) {
  std::vector<int> places;
  for (int at = 0; at < kernel.size(); ++at) {
    const int pocket = pocket_of_edge[kernel.open[at]];
    if (pocket >= begin && pocket < end) places.push_back(at);
  }
  Kernel piece = restricted(kernel, places);
  if (end - begin == 1) {
    kernels.push_back(std::move(piece));
    return;
  }
  const int middle = (begin + end) / 2;
  divide(piece, pocket_of_edge, begin, middle, kernels);
  divide(piece, pocket_of_edge, middle, end, kernels);
}

}  // namespace

std::vector<std::vector<int>> find_pockets(const Kernel& kernel, const Ranges& ranges) {
  std::vector<int> places(kernel.size());
  std::iota(places.begin(), places.end(), 0);
  if (!kernel.objective->neutral()) return {places};
  DisjointSets rivals(kernel.size());
  std::vector<Offer> offers;
  RecordedTree tree;
  for (int s = 0; s < kernel.scenario_count(); ++s) {
    ranges.offer_at_ceilings(places, s, offers);
    tree.build(kernel.scenarios[s], 1, offers);
    const bool complete = tree.unite_rivals(ranges.floors(0) + s, ranges.stride(), rivals);
    if (!complete || rivals.set_count() == 1) return {places};
  }
  std::vector<std::vector<int>> pockets(kernel.size());
  for (const int at : places) pockets[rivals.find(at)].push_back(at);
  std::stable_sort(pockets.begin(), pockets.end(),
                   [](const auto& a, const auto& b) { return a.size() < b.size(); });
  pockets.erase(pockets.begin(), pockets.end() - rivals.set_count());
  return pockets;
}

std::vector<Kernel> pocket_kernels(const Kernel& kernel,
                                   const std::vector<std::vector<int>>& pockets) {
  std::vector<int> pocket_of_edge(kernel.open.back() + 1, -1);
  const int count = static_cast<int>(pockets.size());
  for (int pocket = 0; pocket < count; ++pocket) {
    for (const int at : pockets[pocket]) pocket_of_edge[kernel.open[at]] = pocket;
  }
  std::vector<Kernel> kernels;
  divide(kernel, pocket_of_edge, 0, count, kernels);
  return kernels;
}

}  // namespace twostage::internal::lagrangian
