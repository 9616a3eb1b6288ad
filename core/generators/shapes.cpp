#include "generators/shapes.hpp"

#include <algorithm>
#include <cmath>

#include "model/disjoint_sets.hpp"

namespace twostage::internal {

double distance(const Draft& draft, int u, int v) {
  const double dx = draft.positions[u].x - draft.positions[v].x;
  const double dy = draft.positions[u].y - draft.positions[v].y;
  return std::sqrt(dx * dx + dy * dy) / spacing;
}

Lattice::Lattice(int cells) : cells_(cells), side_(static_cast<int>(std::ceil(std::sqrt(cells)))) {}

Point Lattice::random_point(int cell, Random& random) const {
  const int row = cell / side_;
  const double x = cell % side_ + random.uniform(0.15, 0.85);
  const double y = row + random.uniform(0.15, 0.85);
  return {std::round(spacing * x), std::round(spacing * y)};
}

std::vector<int> Lattice::around(int cell, int reach) const {
  const int first_column = std::max(cell % side_ - reach, 0);
  const int last_column = std::min(cell % side_ + reach, side_ - 1);
  std::vector<int> cells;
  for (int row = std::max(cell / side_ - reach, 0); row <= cell / side_ + reach; ++row) {
    const int last = std::min(row * side_ + last_column, cells_ - 1);
    for (int other = row * side_ + first_column; other <= last; ++other) cells.push_back(other);
  }
  return cells;
}

Draft complete_bipartite(Drawing& drawing, int rows, int columns) {
  Draft draft = drawing.start(1.0 * rows + columns, 1.0 * rows * columns);
  const int left = draft.add_vertices("a", rows);
  const int right = draft.add_vertices("b", columns);
  for (int i = 0; i < rows; ++i) {
    for (int j = 0; j < columns; ++j) draft.add_edge(left + i, right + j);
  }
  return draft;
}

Draft grid(Drawing& drawing) {
  const int rows = drawing.rows();
  const int columns = drawing.columns();
  const double cells = 1.0 * rows * columns;
  Draft draft = drawing.start(cells, 2 * cells - rows - columns);
  draft.add_vertices("", rows * columns);
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      const int vertex = row * columns + column;
      draft.positions.push_back({spacing * column, spacing * row});
      if (column + 1 < columns) draft.add_edge(vertex, vertex + 1);
      if (row + 1 < rows) draft.add_edge(vertex, vertex + columns);
    }
  }
  return draft;
}

Draft nearly_regular(Drawing& drawing) {
  const int size = drawing.size;
  const int degree = std::min(drawing.degree(), size - 1);
  Draft draft = drawing.start(size, std::floor(0.5 * size * degree));
  draft.add_vertices("", size);
  std::vector<std::pair<int, int>> pairs;
  for (int missing = degree; missing > 0; missing -= 2) {
    const std::vector<int> tour = drawing.random.order(size);
    // A whole tour gives each vertex two neighbours, and every other step of it one.
    const int stride = missing == 1 ? 2 : 1;
    for (int at = stride - 1; at < size; at += stride) {
      pairs.emplace_back(std::minmax(tour[at], tour[(at + size - 1) % size]));
    }
  }
  add_distinct_edges(std::move(pairs), draft);
  drawing.add_missing_edges(draft);
  return draft;
}

void add_distinct_edges(std::vector<std::pair<int, int>> pairs, Draft& draft) {
  std::sort(pairs.begin(), pairs.end());
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  for (const auto& [u, v] : pairs) draft.add_edge(u, v);
}

void connect_along(const std::vector<int>& tour, Draft& draft) {
  DisjointSets parts(draft.data.vertex_count);
  for (const Edge& edge : draft.data.edges) parts.unite(edge.u, edge.v);
  for (std::size_t i = 1; i < tour.size(); ++i) {
    if (parts.unite(tour[i - 1], tour[i])) draft.add_edge(tour[i - 1], tour[i]);
  }
}

}  // namespace twostage::internal
