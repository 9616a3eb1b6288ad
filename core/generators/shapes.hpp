#pragma once

#include <vector>

#include "generators/drawing.hpp"

// Graphs that several families use.
namespace twostage::internal {

/// The distance in the picture between neighbours in a grid or a lattice.
inline constexpr double spacing = 100;

/// Between two vertices that have positions, in units of `spacing`.
double distance(const Draft& draft, int u, int v);

/// Cells in rows, as nearly a square as they can be.
class Lattice {
 public:
  explicit Lattice(int cells);

  int side() const { return side_; }

  /// Well inside the cell, so that points of different cells never crowd each other.
  Point random_point(int cell, Random& random) const;

  /// The cells at most `reach` rows and columns away, the given one included, ascending.
  std::vector<int> around(int cell, int reach) const;

 private:
  int cells_;
  int side_;
};

/// Vertices a1, a2, ... and b1, b2, ..., each of one side joined to all of the other.
Draft complete_bipartite(Drawing& drawing, int rows, int columns);

/// Each vertex is joined to the next in its row and in its column.
Draft grid(Drawing& drawing);

/// Random tours through `drawing.size` vertices, laid over each other until nearly every vertex has
/// `drawing.degree()` neighbours. From degree 2 the graph is connected.
Draft nearly_regular(Drawing& drawing);

/// Adds an edge for each of these pairs, in ascending order and without repeats.
void add_distinct_edges(std::vector<std::pair<int, int>> pairs, Draft& draft);

/// Joins successive vertices of the tour wherever no path joins them yet.
void connect_along(const std::vector<int>& tour, Draft& draft);

}  // namespace twostage::internal
