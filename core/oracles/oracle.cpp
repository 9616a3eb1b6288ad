#include "oracles/oracle.hpp"

#include "model/graph.hpp"
#include "oracles/bipartite_matching.hpp"
#include "oracles/general_matching.hpp"
#include "oracles/spanning_tree.hpp"

namespace twostage::internal {

std::unique_ptr<Oracle> make_oracle(const Instance& instance) {
  if (instance.problem() == Problem::spanning_tree) return make_spanning_tree_oracle(instance);
  const Adjacency adjacency(instance);
  if (const auto sides = bipartition(adjacency)) {
    return make_bipartite_matching_oracle(instance, adjacency, *sides);
  }
  return make_general_matching_oracle(instance);
}

}  // namespace twostage::internal
