#include <algorithm>
#include <utility>

#include "generators/random_families.hpp"
#include "generators/shapes.hpp"

namespace twostage::internal {
namespace {

/// The vertices at random points in a square, at most one to a cell of a fine lattice.
class Scatter {
 public:
  Scatter(Draft& draft, Random& random)
      : draft_(draft),
        cell_of_(random.order(kCellsAVertex * draft.data.vertex_count)),
        vertex_at_(cell_of_.size(), -1),
        lattice_(static_cast<int>(cell_of_.size())) {
    for (int vertex = 0; vertex < draft.data.vertex_count; ++vertex) {
      vertex_at_[cell_of_[vertex]] = vertex;
      draft.positions.push_back(lattice_.random_point(cell_of_[vertex], random));
    }
  }

  /// The `count` nearest of the vertices below `end`, which must have as many.
  std::vector<int> nearest(int vertex, int end, int count) const {
    std::vector<std::pair<double, int>> found;
    for (int reach = 4; static_cast<int>(found.size()) < count; reach *= 2) {
      found.clear();
      for (const int cell : lattice_.around(cell_of_[vertex], reach)) {
        const int other = vertex_at_[cell];
        if (other < 0 || other >= end) continue;
        const double length = distance(draft_, vertex, other);
        if (length <= reach) found.emplace_back(length, other);
      }
    }
    std::sort(found.begin(), found.end());
    std::vector<int> vertices(count);
    for (int at = 0; at < count; ++at) vertices[at] = found[at].second;
    return vertices;
  }

 private:
  static constexpr int kCellsAVertex = 6;

  const Draft& draft_;
  std::vector<int> cell_of_;
  std::vector<int> vertex_at_;
  Lattice lattice_;
};

/// Two sides in the plane, the second `crowd` times as large. Each vertex of the second is joined
/// to the nearest of the first.
Draft local_market(Drawing& drawing, const char* few_prefix, const char* many_prefix, int crowd) {
  const int size = drawing.size;
  const int degree = std::min(drawing.degree(), size);
  Draft draft = drawing.start((1.0 + crowd) * size, 1.0 * crowd * size * degree);
  draft.add_vertices(few_prefix, size);
  draft.add_vertices(many_prefix, crowd * size);
  const Scatter scatter(draft, drawing.random);
  std::vector<std::pair<int, int>> pairs;
  for (int vertex = size; vertex < draft.data.vertex_count; ++vertex) {
    for (const int near : scatter.nearest(vertex, size, degree)) pairs.emplace_back(near, vertex);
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
  constexpr double loss_a_cell = 0.05;  // Of the fare, for driving to the rider.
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
