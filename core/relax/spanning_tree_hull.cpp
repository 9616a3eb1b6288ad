#include <algorithm>
#include <array>
#include <numeric>
#include <set>

#include "model/disjoint_sets.hpp"
#include "model/gains.hpp"
#include "relax/hull.hpp"

namespace twostage::internal {
namespace {

/// Kruskal's algorithm for fractions of edges, as a pebble game (Lee and Streinu).
///
/// Each vertex has room for 1, and an edge's share is stored at its two ends in any proportion. A
/// share z between u and v keeps every set S within |S| - 1 exactly if shifting the others can free
/// 1 + z at u and v. If it cannot, the vertices that they could be shifted to are a full set.
class FractionalForest {
 public:
  explicit FractionalForest(int vertices)
      : room_(vertices, 1), halves_(vertices), reached_by_(vertices, unreached) {}

  /// Adds as much of the share as fits, and returns the rest.
  double add(Edge ends, double share) {
    const auto fitting = [&] { return room_[ends.u] + room_[ends.v] - 1; };
    while (fitting() < share - tiny && make_room(ends)) {
    }
    const double added = std::clamp(fitting(), 0.0, share);
    if (added > tiny) {
      const double at_u = std::min(added, room_[ends.u]);
      store(ends.u, at_u);
      store(ends.v, added - at_u);
    }
    return share - added;
  }

  /// After a share that did not fit, the least full set that holds its ends.
  const std::vector<int>& full_set() const { return reached_; }

 private:
  static constexpr int unreached = -2;
  static constexpr int start = -1;
  static constexpr double tiny = 1e-12;

  /// What one end stores of an edge. Halves 2k and 2k + 1 are of one edge.
  struct Half {
    int vertex;
    double stored;
  };

  void store(int vertex, double amount) {
    halves_[vertex].push_back(static_cast<int>(all_.size()));
    all_.push_back({vertex, amount});
    room_[vertex] -= amount;
  }

  /// Shifts shares along a shortest path from these ends to a vertex with room, if there is one.
  bool make_room(Edge ends) {
    for (const int vertex : reached_) reached_by_[vertex] = unreached;
    reached_ = {ends.u, ends.v};
    reached_by_[ends.u] = reached_by_[ends.v] = start;
    for (std::size_t next = 0; next < reached_.size(); ++next) {
      for (const int half : halves_[reached_[next]]) {
        const int other = all_[half ^ 1].vertex;
        if (all_[half].stored <= tiny || reached_by_[other] != unreached) continue;
        reached_by_[other] = half;
        reached_.push_back(other);
        if (room_[other] <= tiny) continue;
        shift_to(other);
        return true;
      }
    }
    return false;
  }

  void shift_to(int last) {
    double amount = room_[last];
    for (int half = reached_by_[last]; half != start; half = reached_by_[all_[half].vertex]) {
      amount = std::min(amount, all_[half].stored);
    }
    int first = last;
    for (int half = reached_by_[last]; half != start; half = reached_by_[first]) {
      all_[half].stored -= amount;
      all_[half ^ 1].stored += amount;
      first = all_[half].vertex;
    }
    room_[last] -= amount;
    room_[first] += amount;
  }

  std::vector<double> room_;
  std::vector<Half> all_;
  std::vector<std::vector<int>> halves_;  ///< By vertex.
  std::vector<int> reached_by_;           ///< By vertex, a half.
  std::vector<int> reached_;
};

class SpanningTreeHull final : public Hull {
 public:
  explicit SpanningTreeHull(const Instance& instance) : instance_(instance) {}

  int most_vertices() const override { return 2'000; }

  /// The scenario's own best forest, best first: any other edge can give way to one of these.
  std::vector<int> useful_later(const std::vector<double>& gains) const override {
    std::vector<int> order(gains.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return gains[a] > gains[b]; });
    DisjointSets joined(instance_.vertex_count());
    std::vector<int> forest;
    for (const int edge : order) {
      const auto [u, v] = instance_.edge(edge);
      if (is_available(gains[edge]) && joined.unite(u, v)) forest.push_back(edge);
    }
    return forest;
  }

  void add_rows(const EdgeShares& shares, linear::Program& program) const override {
    linear::Terms all;
    for (const EdgeShare& share : shares) all.push_back({share.column, 1});
    const double size = std::max(instance_.vertex_count() - 1, 0);
    program.add_row(span_of(all), {size, size});
  }

  std::vector<double> guess_duals(const linear::Program& program,
                                  Budget& /*budget*/) const override {
    return std::vector<double>(program.row_count());
  }

  /// Completes the point's first stage greedily, and gives the greatest full sets after each
  /// weight. Their rows prove that no completion gains more, so the point's own need not be a
  /// tree's.
  std::vector<VertexSet> sets_to_check(const EdgeShares& shares,
                                       const std::vector<double>& point) const override {
    FractionalForest forest(instance_.vertex_count());
    DisjointSets full(instance_.vertex_count());
    std::vector<int> grown;
    std::vector<VertexSet> sets;
    for (std::size_t at = 0; at < shares.size(); ++at) {
      const EdgeShare& edge = shares[at];
      const double share = edge.now ? point[edge.column] : 1;
      if (share > least_share && forest.add(edge.ends, share) > least_share) {
        if (edge.now) sets.push_back(forest_row(forest.full_set()));
        for (const int vertex : forest.full_set()) full.unite(vertex, edge.ends.u);
        grown.push_back(edge.ends.u);
      }
      if (!edge.now && at + 1 < shares.size() && shares[at + 1].gain == edge.gain) continue;
      std::set<int> roots;
      for (const int vertex : grown) roots.insert(full.find(vertex));
      for (const int root : roots) sets.push_back(forest_row(members(full, root)));
      grown.clear();
    }
    return sets;
  }

 private:
  static VertexSet forest_row(std::vector<int> vertices) {
    const int most = static_cast<int>(vertices.size()) - 1;
    return {std::move(vertices), most};
  }

  std::vector<int> members(DisjointSets& sets, int root) const {
    std::vector<int> vertices;
    for (int vertex = 0; vertex < instance_.vertex_count(); ++vertex) {
      if (sets.find(vertex) == root) vertices.push_back(vertex);
    }
    return vertices;
  }

  const Instance& instance_;
};

}  // namespace

std::unique_ptr<Hull> make_spanning_tree_hull(const Instance& instance) {
  return std::make_unique<SpanningTreeHull>(instance);
}

}  // namespace twostage::internal
