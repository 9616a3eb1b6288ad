#pragma once

#include <vector>

#include "problems/spanning_tree/lagrangian/kernel.hpp"
#include "problems/spanning_tree/lagrangian/kruskal.hpp"
#include "search/incumbent.hpp"

namespace twostage::internal::lagrangian {

/// By place: 1 if the first stage has the edge, and otherwise 0.
std::vector<double> shares_of(const Kernel& kernel, const EdgeSet& first);

/// Finds plans within a kernel that has some, and offers them to the incumbent. It keeps the last
/// one as the start of its local search.
class TreePlans {
 public:
  TreePlans(const Kernel& kernel, Incumbent& incumbent) : kernel_(kernel), incumbent_(incumbent) {}

  /// Takes now, largest first, the open edges whose share is over a half and that close no cycle,
  /// and then as many of the others as the gaps need.
  void round(const std::vector<double>& shares);

  /// Moves edges into or out of the first stage while that pays.
  void improve(Budget& budget);

  /// Takes out of the first stage, one by one, each edge that the plan is better without.
  void prune();

  /// The places of the first stage, ascending.
  const std::vector<int>& chosen() const { return chosen_; }

 private:
  std::vector<int> forest(const std::vector<int>& places);
  void close_gaps(const std::vector<double>& shares, std::vector<int>& places);
  Incumbent value(const std::vector<int>& places, std::vector<double>& outcomes);
  void choose(std::vector<int> places);
  std::vector<double> flip_gains();

  const Kernel& kernel_;
  Incumbent& incumbent_;
  std::vector<int> chosen_;
  std::vector<double> outcomes_;  ///< What each scenario adds to `chosen_`; empty before the first.
  double chosen_value_ = 0;
  bool improved_ = false;
  DisjointSets joined_;
  RecordedTree tree_;
};

}  // namespace twostage::internal::lagrangian
