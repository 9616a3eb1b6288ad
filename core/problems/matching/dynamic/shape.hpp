#pragma once

#include <optional>
#include <string>
#include <vector>

#include "model/gains.hpp"
#include "model/graph.hpp"
#include "twostage/instance.hpp"

// Chains and trees are shapes of the graph without its loops, with parallel edges as one link.
namespace twostage::internal::dynamic {

/// Why chain_dp does not apply and what to use instead, or nothing if it applies. O(n + m).
std::optional<std::string> why_not_chain_dp(const Instance& instance);

/// The same for tree_dp, which also has limits on its time and memory.
std::optional<std::string> why_not_tree_dp(const Instance& instance);

/// The vertices of each chain in order, from its lower end. Isolated vertices are left out.
std::vector<std::vector<int>> chains_of(const Adjacency& adjacency);

/// The parallel edges between two neighbours, of which each stage needs only its best. A gain
/// is `impossible` where none of them is available.
class Link {
 public:
  /// Takes time in the degree of `from`.
  Link(const Instance& instance, const Adjacency& adjacency, int from, int to);

  int edge_now() const;
  int edge_in(int scenario) const;

  double gain_now() const { return instance_.first(edge_now()); }
  /// With the scenario's probability: p_s w_s.
  double gain_in(int scenario) const {
    return weighted(instance_.probability(scenario), instance_.second(edge_in(scenario), scenario));
  }

 private:
  const Instance& instance_;
  std::vector<int> edges_;
};

}  // namespace twostage::internal::dynamic
