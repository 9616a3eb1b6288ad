#include "problems/oracle.hpp"

#include "model/graph.hpp"
#include "problems/matching/bipartite_oracle.hpp"
#include "problems/matching/general_oracle.hpp"
#include "problems/spanning_tree/oracle.hpp"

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
