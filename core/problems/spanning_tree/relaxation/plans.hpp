#pragma once

#include <vector>

#include "exact/incumbent.hpp"
#include "problems/spanning_tree/relaxation/kernel.hpp"
#include "problems/spanning_tree/relaxation/kruskal.hpp"

namespace twostage::internal {

/// Finds plans within a kernel and offers them to the incumbent.
class TreePlans {
 public:
  TreePlans(const Part& part, const Kernel& kernel) : part_(part), kernel_(kernel) {}

  /// Takes now, largest first, the open edges whose share is over a half and that close no cycle.
  void round(const std::vector<double>& shares, Incumbent& incumbent);

  /// Local search from the last rounding: moves edges into or out of the first stage while that
  /// pays.
  void improve(Incumbent& incumbent);

 private:
  std::vector<int> forest(const std::vector<int>& places);
  Incumbent value(const std::vector<int>& places);
  std::vector<double> flip_gains();

  const Part& part_;
  const Kernel& kernel_;
  std::vector<int> chosen_;  ///< Places in Kernel::open, ascending.
  double chosen_value_ = 0;
  bool valued_ = false;
  bool improved_ = false;
  DisjointSets joined_;
  Kruskal kruskal_;
};

}  // namespace twostage::internal
