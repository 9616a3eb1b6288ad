#pragma once

#include <cstdint>

#include "twostage/plan.hpp"

namespace twostage::internal {

/// Edges that no solution holds together.
struct Conflict {
  enum class Kind : std::uint8_t { loop, shared_vertex, cycle };

  Kind kind;
  EdgeSet edges;  ///< The loop, the two edges that meet, or the cycle in walking order.
  int vertex;     ///< Where the loop is, the edges meet or the cycle starts.
};

}  // namespace twostage::internal
