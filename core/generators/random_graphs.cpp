#include <algorithm>
#include <cmath>
#include <cstdint>

#include "generators/random_families.hpp"
#include "generators/shapes.hpp"

namespace twostage::internal {
namespace {

double pair_count(int vertices) { return vertices * (vertices - 1.0) / 2; }

/// How many pairs go by before the next edge: a geometric variate.
double pairs_skipped(Drawing& drawing, double density) {
  if (density == 1) return 0;
  if (1 - density == 1) return pair_count(drawing.size);
  return std::floor(portable_log(1 - drawing.random.uniform()) / portable_log(1 - density));
}

/// The paper's section 7.
void draw_normal_weights(Drawing& drawing, Draft& draft) {
  drawing.draw_weights(
      draft, [&](int) { return drawing.random.normal(10, 15); },
      [&](int) { return drawing.random.normal(0, 5); });
}

void draw_length_weights(Drawing& drawing, Draft& draft) {
  const auto by_length = [&](int edge, double low, double high) {
    const Edge& ends = draft.data.edges[edge];
    return distance(draft, ends.u, ends.v) * drawing.random.uniform(low, high);
  };
  drawing.draw_weights(
      draft, [&](int edge) { return by_length(edge, 5, 15); },
      [&](int edge) { return by_length(edge, -2, 2); });
}

void join_close_points(Draft& draft, const Lattice& lattice, double radius) {
  for (int u = 0; u < draft.data.vertex_count; ++u) {
    for (const int v : lattice.around(u, static_cast<int>(radius) + 1)) {
      if (v > u && distance(draft, u, v) <= radius) draft.add_edge(u, v);
    }
  }
}

}  // namespace

Generated draw_assignment(Drawing& drawing) {
  Draft draft = complete_bipartite(drawing, drawing.size, drawing.size);
  draw_normal_weights(drawing, draft);
  return drawing.finish(draft, "Assignment, " + std::to_string(drawing.size) + " a side");
}

Generated draw_costs(Drawing& drawing) {
  Draft draft = complete_bipartite(drawing, drawing.rows(), drawing.columns());
  drawing.draw_uniform_weights(draft);
  const bool costs = drawing.options.sense == Sense::min;
  return drawing.finish(draft, drawing.in_rows(costs ? "Cost matrix" : "Matrix"));
}

Generated draw_general(Drawing& drawing) {
  const int size = drawing.size;
  const double density = drawing.density(drawing.defaults.density);
  Draft draft = drawing.start(size, std::floor(density * pair_count(size)));
  draft.add_vertices("", size);
  // Jumping from one edge to the next takes time for the edges, not for every pair.
  int u = 0;
  int v = 1;
  double passed = 0;
  while (true) {
    const double jump = pairs_skipped(drawing, density);
    passed += jump + 1;
    if (!(passed <= pair_count(size))) break;
    auto offset = u + static_cast<std::int64_t>(jump);
    for (; offset >= v; ++v) offset -= v;
    u = static_cast<int>(offset);
    draft.add_edge(u, v);
    ++u;
  }
  drawing.add_missing_edges(draft);
  draw_normal_weights(drawing, draft);
  return drawing.finish(draft, drawing.sized("Random graph"));
}

Generated draw_geometric(Drawing& drawing) {
  constexpr double pi = 3.141592653589793;
  const int size = drawing.size;
  const double density = drawing.density(std::min(1.0, 1.0 * drawing.degree() / size));
  Draft draft = drawing.start(size, std::floor(density * pair_count(size)));
  draft.add_vertices("", size);
  const Lattice lattice(size);
  const int side = lattice.side();
  std::vector<int> tour;  // Along the rows, turning at each end.
  for (int vertex = 0; vertex < size; ++vertex) {
    draft.positions.push_back(lattice.random_point(vertex, drawing.random));
    tour.push_back(vertex);
    if (vertex / side % 2 == 1 && (vertex % side == side - 1 || vertex == size - 1)) {
      std::reverse(tour.end() - (vertex % side + 1), tour.end());
    }
  }
  join_close_points(draft, lattice, std::sqrt(density * size / pi));
  connect_along(tour, draft);
  draw_length_weights(drawing, draft);
  return drawing.finish(draft, drawing.sized("Geometric graph"));
}

Generated draw_grid(Drawing& drawing) {
  Draft draft = grid(drawing);
  drawing.draw_uniform_weights(draft);
  return drawing.finish(draft, drawing.in_rows("Grid"));
}

Generated draw_chain_or_tree(Drawing& drawing, bool chain) {
  Draft draft = drawing.start(drawing.size, drawing.size - 1);
  draft.add_vertices("", drawing.size);
  for (int vertex = 1; vertex < drawing.size; ++vertex) {
    draft.add_edge(chain ? vertex - 1 : drawing.random.below(vertex), vertex);
  }
  drawing.draw_uniform_weights(draft);
  return drawing.finish(draft, drawing.sized(chain ? "Chain" : "Tree"));
}

}  // namespace twostage::internal
