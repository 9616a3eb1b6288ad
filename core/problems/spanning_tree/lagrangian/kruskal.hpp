#pragma once

#include <vector>

#include "model/disjoint_sets.hpp"
#include "problems/spanning_tree/lagrangian/kernel.hpp"

namespace twostage::internal::lagrangian {

/// An open edge at the price that one scenario gets for it.
struct Offer {
  double price = 0;
  int at = 0;     ///< Its place in the kernel.
  int taken = 0;  ///< Set by Kruskal: 1 if the tree has it.
};

/// By falling price, and then by place, so that all scenarios break ties alike. It takes nearly
/// linear time on offers that are nearly in order.
void sort_offers(std::vector<Offer>& offers);

/// Maximum spanning trees of a scenario's graph, over its late edges and some sorted offers. A run
/// is one merge of the two lists. A late edge wins a tie, and its gain counts `weight` times.
class Kruskal {
 public:
  /// The late edges that the tree has.
  struct Late {
    double gain = 0;  ///< Without the weight.
    double magnitude = 0;
  };

  /// The offers must close every gap.
  Late run(const ScenarioGraph& graph, double weight, std::vector<Offer>& offers);

 private:
  DisjointSets joined_;
};

/// A tree as Kruskal finds it, kept so that its exchanges can be looked up.
class RecordedTree {
 public:
  void build(const ScenarioGraph& graph, double weight, const std::vector<Offer>& offers);

  /// The lightest edge on the tree's path between two distinct vertices, as its rank from the
  /// heaviest, and what it weighs. O(log n).
  int bottleneck_rank(int u, int v) const;
  double weight_of(int rank) const { return inside_[rank].weight; }
  /// +inf from a vertex to itself.
  double bottleneck(int u, int v) const {
    return u == v ? unbounded : weight_of(bottleneck_rank(u, v));
  }

  /// For each offer, by place, the price at which it would just enter or leave the tree.
  void thresholds(std::vector<double>& prices);

  /// Goes round the cycle that each edge outside the tree closes, and unites the places of the
  /// offers on it whose floor, at `floors[place * stride]`, is below that edge's weight. Gives up
  /// and returns false where the cycles are very long.
  bool unite_rivals(const double* floors, std::size_t stride, DisjointSets& rivals);

 private:
  struct Seen {
    int u;
    int v;
    double weight;
    int at;  ///< -1 for a late edge.
  };

  void root();
  int top(int vertex);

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
  std::vector<int> skip_;  ///< Leads past the tree edges that a walk has no more use for.
};

}  // namespace twostage::internal::lagrangian
