#include <algorithm>
#include <utility>

#include "generators/random_families.hpp"
#include "generators/shapes.hpp"

namespace twostage::internal {
namespace {

/// A bipartite graph on a lattice. Each cell has one vertex of the first side and `crowd` of the
/// second. The former is joined to one in its own cell, so that all of its side can be matched,
/// and to others at random from the cells nearby.
Draft local_market(Drawing& drawing, const char* few_prefix, const char* many_prefix, int crowd) {
  const int size = drawing.size;
  const double degree = std::min(1.0 * drawing.degree(), 1.0 * crowd * size);
  Draft draft = drawing.start((1.0 + crowd) * size, degree * size);
  draft.add_vertices(few_prefix, size);
  const int many = draft.add_vertices(many_prefix, crowd * size);
  const Lattice lattice(size);
  for (int vertex = 0; vertex < draft.data.vertex_count; ++vertex) {
    const int cell = vertex < many ? vertex : (vertex - many) / crowd;
    draft.positions.push_back(lattice.random_point(cell, drawing.random));
  }

  int reach = 1;
  while (crowd * (2 * reach + 1) * (2 * reach + 1) < 2 * degree) ++reach;
  std::vector<std::pair<int, int>> pairs;
  for (int cell = 0; cell < size; ++cell) {
    const int closest = many + crowd * cell;
    std::vector<int> others;
    for (const int near : lattice.around(cell, reach)) {
      for (int other = many + crowd * near; other < many + crowd * (near + 1); ++other) {
        if (other != closest) others.push_back(other);
      }
    }
    drawing.random.shuffle(others);
    others.resize(std::min(others.size(), static_cast<std::size_t>(degree) - 1));
    pairs.emplace_back(cell, closest);
    for (const int other : others) pairs.emplace_back(cell, other);
  }
  add_distinct_edges(std::move(pairs), draft);
  drawing.add_missing_edges(draft);
  return draft;
}

/// For each vertex and scenario, whether the vertex is there.
std::vector<std::vector<bool>> draw_presence(Drawing& drawing, const Draft& draft, double chance) {
  std::vector<std::vector<bool>> present(draft.data.vertex_count);
  for (std::vector<bool>& own : present) own = drawing.events(chance);
  return present;
}

}  // namespace

Generated draw_market(Drawing& drawing) {
  Draft draft = local_market(drawing, "a", "b", 1);
  drawing.draw_uniform_weights(draft);
  return drawing.finish(draft, "Sparse market, " + std::to_string(drawing.size) + " a side");
}

Generated draw_rides(Drawing& drawing) {
  constexpr int riders_a_driver = 3;
  constexpr double chance_now = 1.0 / 3;
  constexpr double chance_later = 0.4;
  constexpr double loss_a_cell = 0.25;  // Of the fare, for driving to the rider.
  Draft draft = local_market(drawing, "d", "r", riders_a_driver);
  std::vector<double> fares(draft.data.vertex_count);
  std::vector<bool> waiting(fares.size());
  for (std::size_t rider = drawing.size; rider < fares.size(); ++rider) {
    fares[rider] = drawing.uniform_weight();
    waiting[rider] = drawing.random.uniform() < chance_now;
  }
  const auto comes = draw_presence(drawing, draft, chance_later);
  for (int edge = 0; edge < draft.edge_count(); ++edge) {
    const auto [driver, rider] = draft.data.edges[edge];
    const double earnings = fares[rider] / (1 + loss_a_cell * distance(draft, driver, rider));
    if (waiting[rider]) draft.data.first[edge] = earnings;
    for (int scenario = 0; scenario < drawing.scenarios; ++scenario) {
      if (comes[rider][scenario]) draft.second(edge, scenario) = earnings;
    }
  }
  const char* drivers = drawing.size == 1 ? " driver" : " drivers";
  return drawing.finish(draft, "Rides, " + std::to_string(drawing.size) + drivers);
}

/// A pair is worth 4 now and 5 later, and four in five stay, so waiting is as good on average.
Generated draw_pool(Drawing& drawing) {
  constexpr double worth_now = 4;
  constexpr double worth_later = 5;
  Draft draft = nearly_regular(drawing);
  const auto stays = draw_presence(drawing, draft, worth_now / worth_later);
  for (int edge = 0; edge < draft.edge_count(); ++edge) {
    const auto [u, v] = draft.data.edges[edge];
    const double quality = drawing.rounded(drawing.uniform_weight());
    draft.data.first[edge] = worth_now * quality;
    for (int scenario = 0; scenario < drawing.scenarios; ++scenario) {
      const bool both_stay = stays[u][scenario] && stays[v][scenario];
      if (both_stay) draft.second(edge, scenario) = worth_later * quality;
    }
  }
  return drawing.finish(draft, drawing.sized("Pool"));
}

/// Random perfect matchings, laid over each other.
Generated draw_ratings(Drawing& drawing) {
  const int size = drawing.size;
  const int degree = std::min(drawing.degree(), size);
  Draft draft = drawing.start(2.0 * size, 1.0 * size * degree);
  draft.add_vertices("a", size);
  const int right = draft.add_vertices("b", size);
  std::vector<std::pair<int, int>> pairs;
  for (int round = 0; round < degree; ++round) {
    const std::vector<int> partners = drawing.random.order(size);
    for (int left = 0; left < size; ++left) pairs.emplace_back(left, right + partners[left]);
  }
  add_distinct_edges(std::move(pairs), draft);
  drawing.add_missing_edges(draft);
  drawing.draw_uniform_weights(draft);
  return drawing.finish(draft, "Ratings, " + std::to_string(size) + " a side");
}

}  // namespace twostage::internal
