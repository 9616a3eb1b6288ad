#pragma once

#include <cstdint>
#include <vector>

#include "twostage/plan.hpp"

namespace twostage::internal {

/// Edges that no solution holds together.
struct Conflict {
  enum class Kind : std::uint8_t { loop, shared_vertex, cycle, unavailable };

  Kind kind;
  EdgeSet edges;  ///< Too many edges that meet, the cycle in walking order, or the one edge.
  int vertex;     ///< Where the loop is, the edges meet or the cycle starts.
};

/// Vertices that show why a scenario has no solution.
struct Obstacle {
  enum class Kind : std::uint8_t {
    too_few_partners,  ///< Required vertices that outnumber all their neighbours (Hall).
    odd_groups,        ///< Likewise, for groups of odd size that each need a neighbour (Tutte).
    cut_off,           ///< Vertices that no edge joins to the rest.
  };

  Kind kind;
  std::vector<int> vertices;
  std::vector<int> partners;  ///< Their neighbours.
  int scenario = 0;
};

}  // namespace twostage::internal
