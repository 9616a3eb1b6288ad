#include <algorithm>
#include <cmath>
#include <numeric>

#include "generators/families.hpp"
#include "generators/random.hpp"
#include "model/disjoint_sets.hpp"
#include "model/wording.hpp"
#include "problems/problem.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

int count_option(const char* name, std::optional<int> given, int fallback) {
  const int count = given.value_or(fallback);
  require_option(count >= 1, name, "at least 1", count);
  return count;
}

double pair_count(int vertices) { return vertices * (vertices - 1.0) / 2; }

/// Draws the graph first and then the weights, edge by edge.
class RandomInstance {
 public:
  explicit RandomInstance(const GenerateOptions& options)
      : options_(options),
        defaults_(defaults_of(options.family)),
        random_(options.seed),
        size_(count_option("size", options.size, defaults_.size)),
        scenarios_(count_option("scenarios", options.scenarios, defaults_.scenarios)) {}

  Generated assignment() {
    Draft draft = start(2.0 * size_, 1.0 * size_ * size_);
    const int left = draft.add_vertices("a", size_);
    const int right = draft.add_vertices("b", size_);
    for (int i = 0; i < size_; ++i) {
      for (int j = 0; j < size_; ++j) draft.add_edge(left + i, right + j);
    }
    draw_normal_weights(draft);
    return finish(draft, "Assignment, " + std::to_string(size_) + " a side");
  }

  Generated general() {
    const double density = density_option(defaults_.density);
    Draft draft = start(size_, std::floor(density * pair_count(size_)));
    draft.add_vertices("", size_);
    // Jumping from one edge to the next takes time for the edges, not for every pair.
    int u = 0;
    int v = 1;
    double passed = 0;
    while (true) {
      const double jump = pairs_skipped(density);
      passed += jump + 1;
      if (!(passed <= pair_count(size_))) break;
      auto offset = u + static_cast<std::int64_t>(jump);
      for (; offset >= v; ++v) offset -= v;
      u = static_cast<int>(offset);
      draft.add_edge(u++, v);
    }
    add_missing_edges(draft);
    draw_normal_weights(draft);
    return finish(draft, sized("Random graph"));
  }

  /// One point in each cell of a square lattice, so that no two crowd each other.
  Generated geometric() {
    constexpr double pi = 3.141592653589793;
    const double density = density_option(std::min(1.0, 7.0 / size_));
    Draft draft = start(size_, std::floor(density * pair_count(size_)));
    draft.add_vertices("", size_);
    const int side = static_cast<int>(std::ceil(std::sqrt(size_)));
    std::vector<int> tour;
    for (int vertex = 0; vertex < size_; ++vertex) {
      const int row = vertex / side;
      const double x = vertex % side + random_.uniform(0.15, 0.85);
      const double y = row + random_.uniform(0.15, 0.85);
      draft.positions.push_back({std::round(spacing * x), std::round(spacing * y)});
      tour.push_back(vertex);
      if (row % 2 == 1 && (vertex % side == side - 1 || vertex == size_ - 1)) {
        std::reverse(tour.end() - (vertex % side + 1), tour.end());
      }
    }
    join_close_points(draft, side, std::sqrt(density * size_ / pi));
    connect_along(tour, draft);
    draw_length_weights(draft);
    return finish(draft, sized("Geometric graph"));
  }

  Generated grid() {
    const int rows = count_option("rows", options_.rows, size_);
    const int columns = count_option("columns", options_.columns, size_);
    const double cells = 1.0 * rows * columns;
    Draft draft = start(cells, 2 * cells - rows - columns);
    draft.add_vertices("", rows * columns);
    for (int row = 0; row < rows; ++row) {
      for (int column = 0; column < columns; ++column) {
        const int vertex = row * columns + column;
        draft.positions.push_back({spacing * column, spacing * row});
        if (column + 1 < columns) draft.add_edge(vertex, vertex + 1);
        if (row + 1 < rows) draft.add_edge(vertex, vertex + columns);
      }
    }
    draw_uniform_weights(draft);
    return finish(draft, "Grid, " + std::to_string(rows) + " × " + std::to_string(columns));
  }

  Generated chain_or_tree(bool chain) {
    Draft draft = start(size_, size_ - 1);
    draft.add_vertices("", size_);
    for (int vertex = 1; vertex < size_; ++vertex) {
      draft.add_edge(chain ? vertex - 1 : random_.below(vertex), vertex);
    }
    draw_uniform_weights(draft);
    return finish(draft, sized(chain ? "Chain" : "Tree"));
  }

 private:
  static constexpr double spacing = 100;

  Draft start(double vertices, double edges) const {
    const Problem problem = options_.problem.value_or(defaults_.problem);
    if (rules_of(problem).may_leave_out() && options_.sense == Sense::min) {
      throw Error("invalid-option",
                  R"(The sense "min" is for spanning trees only: set the problem as well.)");
    }
    Draft draft(problem, vertices, edges, scenarios_);
    draft.data.sense = options_.sense;
    return draft;
  }

  Generated finish(Draft& draft, const std::string& name) const {
    if (integer()) {
      for (double& weight : draft.data.first) weight = std::round(weight);
      for (double& weight : draft.data.second) weight = std::round(weight);
    }
    return draft.finish(name + (options_.correlated ? ", correlated" : "") + ", seed " +
                        std::to_string(options_.seed));
  }

  bool integer() const { return options_.weights.value_or(defaults_.weights) == Weights::integer; }

  std::string sized(const std::string& kind) const {
    return kind + ", " + std::to_string(size_) + (size_ == 1 ? " vertex" : " vertices");
  }

  double density_option(double fallback) const {
    const double density = options_.density.value_or(fallback);
    require_option(density >= 0 && density <= 1, "density", "between 0 and 1", density);
    return density;
  }

  /// How many pairs go by before the next edge: a geometric variate.
  double pairs_skipped(double density) {
    if (density == 1) return 0;
    if (1 - density == 1) return pair_count(size_);
    return std::floor(portable_log(1 - random_.uniform()) / portable_log(1 - density));
  }

  static double length(const Draft& draft, int u, int v) {
    const double dx = draft.positions[u].x - draft.positions[v].x;
    const double dy = draft.positions[u].y - draft.positions[v].y;
    return std::sqrt(dx * dx + dy * dy) / spacing;
  }

  void join_close_points(Draft& draft, int side, double radius) const {
    const int reach = static_cast<int>(radius) + 1;
    for (int u = 0; u < size_; ++u) {
      const int first_column = std::max(u % side - reach, 0);
      const int last_column = std::min(u % side + reach, side - 1);
      for (int row = u / side; row <= u / side + reach; ++row) {
        for (int v = row * side + first_column; v <= row * side + last_column; ++v) {
          if (v > u && v < size_ && length(draft, u, v) <= radius) draft.add_edge(u, v);
        }
      }
    }
  }

  /// Adds what the problem needs of a graph.
  void add_missing_edges(Draft& draft) {
    switch (draft.data.problem) {
      case Problem::matching:
        return;
      case Problem::spanning_tree: {
        std::vector<int> tour(size_);
        std::iota(tour.begin(), tour.end(), 0);
        random_.shuffle(tour);
        connect_along(tour, draft);
        return;
      }
    }
  }

  /// Joins successive vertices of the tour wherever no path joins them yet.
  static void connect_along(const std::vector<int>& tour, Draft& draft) {
    DisjointSets parts(draft.data.vertex_count);
    for (const Edge& edge : draft.data.edges) parts.unite(edge.u, edge.v);
    for (std::size_t i = 1; i < tour.size(); ++i) {
      if (parts.unite(tour[i - 1], tour[i])) draft.add_edge(tour[i - 1], tour[i]);
    }
  }

  /// `draw(edge)` gives an independent weight. Correlated scenarios share one such draw and each
  /// adds `noise(edge)` to it. Negative weights become 0.
  template <class Draw, class Noise>
  void draw_weights(Draft& draft, Draw draw, Noise noise) const {
    for (int edge = 0; edge < draft.edge_count(); ++edge) {
      draft.data.first[edge] = std::max(0.0, draw(edge));
      const double shared = options_.correlated ? draw(edge) : 0;
      for (int scenario = 0; scenario < scenarios_; ++scenario) {
        const double weight = options_.correlated ? shared + noise(edge) : draw(edge);
        draft.second(edge, scenario) = std::max(0.0, weight);
      }
    }
  }

  /// The paper's section 7.
  void draw_normal_weights(Draft& draft) {
    draw_weights(
        draft, [&](int) { return random_.normal(10, 15); },
        [&](int) { return random_.normal(0, 5); });
  }

  void draw_uniform_weights(Draft& draft) {
    // The half at each end makes 1 and 20 as likely as the other whole numbers.
    const double margin = integer() ? 0.5 : 0;
    draw_weights(
        draft, [&](int) { return random_.uniform(1 - margin, 20 + margin); },
        [&](int) { return random_.uniform(-3, 3); });
  }

  void draw_length_weights(Draft& draft) {
    const auto by_length = [&](int edge, double low, double high) {
      const Edge& ends = draft.data.edges[edge];
      return length(draft, ends.u, ends.v) * random_.uniform(low, high);
    };
    draw_weights(
        draft, [&](int edge) { return by_length(edge, 5, 15); },
        [&](int edge) { return by_length(edge, -2, 2); });
  }

  const GenerateOptions& options_;
  FamilyDefaults defaults_;
  Random random_;
  int size_;
  int scenarios_;
};

}  // namespace

Generated random_instance(const GenerateOptions& options) {
  RandomInstance maker(options);
  switch (options.family) {
    case Family::general:
      return maker.general();
    case Family::geometric:
      return maker.geometric();
    case Family::grid:
      return maker.grid();
    case Family::chain:
    case Family::tree:
      return maker.chain_or_tree(options.family == Family::chain);
    default:
      return maker.assignment();
  }
}

}  // namespace twostage::internal
