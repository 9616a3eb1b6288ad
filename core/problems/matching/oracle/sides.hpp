#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "twostage/instance.hpp"

namespace twostage::internal {

/// A bipartite graph as rows and columns, such that a matching that covers the required rows covers
/// the required columns too.
struct Sides {
  /// The rows' vertices, in an order that keeps neighbouring indices far apart. Taken from end to
  /// end, a long path can make every search for an augmenting path walk back to its start.
  std::vector<int> rows;
  std::vector<int> columns;          ///< Their vertices, as the edges first name them.
  std::vector<std::uint8_t> is_row;  ///< By vertex.
  std::vector<int> index;            ///< By vertex: its row or column, or -1.

  /// An edge's row as `u`, and its column as `v`. It must be no loop.
  Edge cell(const Edge& edge) const {
    return is_row[edge.u] != 0 ? Edge{index[edge.u], index[edge.v]}
                               : Edge{index[edge.v], index[edge.u]};
  }
};

/// Nothing if the graph has an odd cycle, or if in some component neither side will do as the rows.
std::optional<Sides> find_sides(const Instance& instance, const std::vector<bool>& required);

}  // namespace twostage::internal
