#pragma once

#include <cstdint>
#include <vector>

#include "model/disjoint_sets.hpp"
#include "problems/spanning_tree/relaxation/kernel.hpp"

namespace twostage::internal {

/// An open edge at the price that one scenario gets for it.
struct Offer {
  double price = 0;
  int at = 0;     ///< Its place in Kernel::open.
  int taken = 0;  ///< Set by Kruskal: 1 if the tree has it.
};

/// Maximum spanning trees of a scenario's graph, over its late edges and some offers. Both lists
/// are already sorted, so a run is one merge. Buffers are kept between runs.
class Kruskal {
 public:
  struct Total {
    double value = 0;
    double magnitude = 0;
  };

  /// `offers` go by falling price.
  Total run(const ScenarioGraph& graph, std::vector<Offer>& offers);

  /// A run that also prepares bottleneck().
  void run_recorded(const ScenarioGraph& graph, const std::vector<Offer>& offers);

  /// The lightest edge on the recorded tree's path between two distinct vertices. O(log n).
  double bottleneck(int u, int v) const;

  /// For each offer, by `at`, the price at which it would just enter or leave the tree.
  void thresholds(const ScenarioGraph& graph, const std::vector<Offer>& offers,
                  std::vector<double>& prices);

 private:
  struct Seen {
    int u;
    int v;
    double weight;
    int at;  ///< -1 for a late edge.
  };

  void root_tree(int vertex_count);

  DisjointSets joined_;
  // The merges, without path compression: who absorbed each vertex, and by which tree edge.
  std::vector<int> absorber_;
  std::vector<int> absorbed_by_;
  std::vector<int> size_;
  std::vector<Seen> inside_;
  std::vector<Seen> outside_;
  // The tree, rooted.
  std::vector<int> degree_;
  std::vector<int> up_edge_;
  std::vector<int> up_;
  std::vector<int> height_;
  std::vector<int> skip_;
};

}  // namespace twostage::internal
