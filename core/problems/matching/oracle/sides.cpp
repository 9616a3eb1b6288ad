#include "problems/matching/oracle/sides.hpp"

#include <numeric>

#include "model/disjoint_sets.hpp"

namespace twostage::internal {
namespace {

/// One side of one component.
struct Side {
  int size = 0;
  int required = 0;
  int lowest = -1;  ///< Its first vertex.

  /// Whether a matching that covers this side's required vertices covers the other's too.
  bool answers_for(const Side& other) const {
    return other.required == 0 || required >= other.size;
  }
};

std::vector<int> scattered(const std::vector<int>& side) {
  constexpr std::size_t few = 64;
  if (side.size() <= few) return side;
  constexpr double golden_section = 0.6180339887498949;
  auto stride = static_cast<std::size_t>(golden_section * static_cast<double>(side.size()));
  while (std::gcd(stride, side.size()) != 1) ++stride;
  std::vector<int> order(side.size());
  for (std::size_t i = 0, at = 0; i < side.size(); ++i, at = (at + stride) % side.size()) {
    order[i] = side[at];
  }
  return order;
}

}  // namespace

std::optional<Sides> find_sides(const Instance& instance, const std::vector<bool>& required) {
  const int vertices = instance.vertex_count();
  // Element 2v stands for v's side, and 2v + 1 for the side that faces it.
  DisjointSets sets(2 * vertices);
  std::vector<std::uint8_t> has_edge(vertices);
  std::vector<int> named;
  for (const auto& [u, v] : instance.data().edges) {
    if (u == v || !sets.unite(2 * u, 2 * v + 1)) continue;
    if (!sets.unite(2 * u + 1, 2 * v)) return std::nullopt;
    for (const int end : {u, v}) {
      if (has_edge[end] == 0) named.push_back(end);
      has_edge[end] = 1;
    }
  }
  std::vector<Side> counts(2 * static_cast<std::size_t>(vertices));
  for (int vertex = 0; vertex < vertices; ++vertex) {
    Side& side = counts[sets.find(2 * vertex)];
    if (side.size++ == 0) side.lowest = vertex;
    side.required += static_cast<int>(required[vertex]);
  }

  Sides sides{{}, {}, std::vector<std::uint8_t>(vertices), std::vector<int>(vertices, -1)};
  for (int vertex = 0; vertex < vertices; ++vertex) {
    const Side& own = counts[sets.find(2 * vertex)];
    const Side& other = counts[sets.find(2 * vertex + 1)];
    if (!own.answers_for(other) && !other.answers_for(own)) return std::nullopt;
    const bool row =
        own.answers_for(other) && (!other.answers_for(own) || own.lowest < other.lowest);
    if (!row) continue;
    sides.is_row[vertex] = 1;
    sides.rows.push_back(vertex);
  }
  sides.rows = scattered(sides.rows);
  for (const int vertex : named) {
    if (sides.is_row[vertex] == 0) sides.columns.push_back(vertex);
  }
  for (const std::vector<int>* side : {&sides.rows, &sides.columns}) {
    for (std::size_t at = 0; at < side->size(); ++at)
      sides.index[(*side)[at]] = static_cast<int>(at);
  }
  return sides;
}

}  // namespace twostage::internal
