#include "problems/matching/bipartite_oracle.hpp"

#include <algorithm>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>

#include "model/gains.hpp"

namespace twostage::internal {
namespace {

constexpr double unreached = std::numeric_limits<double>::infinity();
constexpr double settled = -unreached;

/// The vertices of one side, in an order that keeps neighbouring indices far apart. Taken from
/// end to end, a long path can make every search walk back to its start.
std::vector<int> scattered_side(const Adjacency& adjacency, const std::vector<bool>& required,
                                const std::vector<std::uint8_t>& sides) {
  std::vector<int> side;
  for (int vertex = 0; vertex < adjacency.vertex_count(); ++vertex) {
    const bool matters = adjacency.degree(vertex) > 0 || required[vertex];
    if (sides[vertex] == 0 && matters) side.push_back(vertex);
  }
  constexpr std::size_t few = 64;
  if (side.size() <= few) return side;
  constexpr double golden_section = 0.6180339887498949;
  auto stride = static_cast<std::size_t>(golden_section * static_cast<double>(side.size()));
  while (std::gcd(stride, side.size()) != 1) ++stride;
  std::vector<int> scattered(side.size());
  for (std::size_t i = 0, at = 0; i < side.size(); ++i, at = (at + stride) % side.size()) {
    scattered[i] = side[at];
  }
  return scattered;
}

/// Rows join one at a time, and the matching stays optimal for those that have joined. Columns
/// carry prices (dual values); a row's own dual is its profit, the gain of its edge less the price.
class BipartiteMatchingOracle final : public Oracle {
 public:
  BipartiteMatchingOracle(const Instance& instance, const Adjacency& adjacency,
                          const std::vector<std::uint8_t>& sides, const std::vector<bool>& required)
      : instance_(instance), sides_(sides), index_of_(instance.vertex_count(), -1) {
    int columns = 0;
    links_.reserve(instance.edge_count());
    for (const int vertex : scattered_side(adjacency, required, sides)) {
      index_of_[vertex] = static_cast<int>(links_end_.size());
      for (const auto& arc : adjacency.arcs(vertex)) {
        if (index_of_[arc.to] < 0) index_of_[arc.to] = columns++;
        links_.push_back({index_of_[arc.to], arc.edge});
      }
      links_end_.push_back(static_cast<int>(links_.size()));
      unmatched_gain_.push_back(required[vertex] ? impossible : 0);
    }
    arcs_.resize(links_.size());
    rows_.resize(links_end_.size());
    columns_.resize(columns);
  }

  std::optional<EdgeSet> try_complete(const std::vector<double>& gains,
                                      const EdgeSet& fixed) override {
    std::fill(rows_.begin(), rows_.end(), Row{});
    std::fill(columns_.begin(), columns_.end(), Column{});
    for (const int edge : fixed) {
      for (const int end : {instance_.edge(edge).u, instance_.edge(edge).v}) {
        (sides_[end] == 0 ? rows_[index_of_[end]].blocked : columns_[index_of_[end]].blocked) =
            true;
      }
    }
    arc_count_ = 0;
    for (int row = 0; row < static_cast<int>(rows_.size()); ++row) {
      if (rows_[row].blocked) continue;
      collect_arcs(row, gains);
      if (!add_row(row)) return std::nullopt;
    }

    EdgeSet added;
    added.reserve(std::min(rows_.size(), columns_.size()) - fixed.size());
    for (const Row& row : rows_) {
      if (row.matched_arc >= 0) added.push_back(arcs_[row.matched_arc].edge);
    }
    std::sort(added.begin(), added.end());
    return added;
  }

 private:
  struct Arc {
    double gain;
    int column;
    int edge;
  };
  struct Row {
    int begin = 0;
    int end = 0;
    int matched_arc = -1;
    bool blocked = false;
  };
  struct Column {
    double price = 0;
    double distance = unreached;
    int row = -1;
    int via_row = -1;
    int via_arc = -1;
    bool blocked = false;
  };
  /// The nearest end of an augmenting path so far: a free column, or else a row that gives up.
  struct Exit {
    double distance;
    int column;
    int row;
  };
  using Reached = std::pair<double, int>;  // A distance and a column.

  void collect_arcs(int row, const std::vector<double>& gains) {
    const double unmatched = unmatched_gain_[row];
    rows_[row].begin = arc_count_;
    int count = arc_count_;
    for (int i = row > 0 ? links_end_[row - 1] : 0, end = links_end_[row]; i < end; ++i) {
      const auto [column, edge] = links_[i];
      const double gain = gains[edge];
      arcs_[count] = {gain, column, edge};
      count += static_cast<int>(gain > unmatched) & static_cast<int>(!columns_[column].blocked);
    }
    rows_[row].end = count;
    arc_count_ = count;
  }

  /// False if the required rows can no longer all be matched.
  bool add_row(int row) {
    double profit = unmatched_gain_[row];
    int best_arc = -1;
    for (int arc = rows_[row].begin; arc < rows_[row].end; ++arc) {
      const double offer = arcs_[arc].gain - columns_[arcs_[arc].column].price;
      best_arc = offer > profit ? arc : best_arc;
      profit = offer > profit ? offer : profit;
    }
    if (best_arc < 0) return profit != impossible;
    Column& favourite = columns_[arcs_[best_arc].column];
    if (favourite.row < 0) {
      favourite.row = row;
      rows_[row].matched_arc = best_arc;
      return true;
    }
    const Exit exit = search(row, profit);
    if (exit.distance == unreached) return false;
    augment(exit);
    return true;
  }

  /// Dijkstra's algorithm on reduced costs, which also raises the prices of what it settles.
  Exit search(int root, double profit) {
    Exit exit{profit - unmatched_gain_[root], -1, root};
    scan(root, profit, exit);
    while (!heap_.empty() && heap_.front().first < exit.distance) {
      std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
      const auto [distance, index] = heap_.back();
      heap_.pop_back();
      Column& column = columns_[index];
      if (column.distance == settled) continue;
      column.distance = settled;
      settled_.emplace_back(distance, index);
      const double give_up = distance + (arcs_[rows_[column.row].matched_arc].gain - column.price);
      const double leaving = give_up - unmatched_gain_[column.row];
      if (leaving < exit.distance) exit = {leaving, -1, column.row};
      scan(column.row, give_up, exit);
    }
    for (const auto& [distance, index] : settled_) {
      columns_[index].price += std::max(exit.distance - distance, 0.0);
      columns_[index].distance = unreached;
    }
    for (const Reached& reached : heap_) columns_[reached.second].distance = unreached;
    settled_.clear();
    heap_.clear();
    return exit;
  }

  /// `give_up` is the row's distance plus its profit.
  void scan(int row, double give_up, Exit& exit) {
    for (int arc = rows_[row].begin, end = rows_[row].end; arc < end; ++arc) {
      const int index = arcs_[arc].column;
      Column& column = columns_[index];
      const double distance = give_up - (arcs_[arc].gain - column.price);
      if (distance >= exit.distance || distance >= column.distance) continue;
      column.via_row = row;
      column.via_arc = arc;
      if (column.row < 0) {
        exit = {distance, index, -1};
      } else {
        column.distance = distance;
        heap_.emplace_back(distance, index);
        std::push_heap(heap_.begin(), heap_.end(), std::greater<>());
      }
    }
  }

  void augment(const Exit& exit) {
    int vacant = exit.column >= 0 ? exit.column : rematch(exit.row, -1);
    while (vacant >= 0) {
      Column& column = columns_[vacant];
      column.row = column.via_row;
      vacant = rematch(column.via_row, column.via_arc);
    }
  }

  /// Returns the column that the row leaves, or -1.
  int rematch(int row, int arc) {
    const int previous = std::exchange(rows_[row].matched_arc, arc);
    return previous < 0 ? -1 : arcs_[previous].column;
  }

  const Instance& instance_;
  std::vector<std::uint8_t> sides_;
  std::vector<int> index_of_;          // Each vertex's row or column.
  std::vector<Adjacency::Arc> links_;  // Every edge with its column, row by row.
  std::vector<int> links_end_;
  std::vector<double> unmatched_gain_;  // By row: 0, or `impossible` if it is required.

  std::vector<Arc> arcs_;  // The links that this call may use.
  int arc_count_ = 0;
  std::vector<Row> rows_;
  std::vector<Column> columns_;
  std::vector<Reached> heap_;
  std::vector<Reached> settled_;
};

}  // namespace

std::unique_ptr<Oracle> make_bipartite_matching_oracle(const Instance& instance,
                                                       const Adjacency& adjacency,
                                                       const std::vector<std::uint8_t>& sides,
                                                       const std::vector<bool>& required) {
  return std::make_unique<BipartiteMatchingOracle>(instance, adjacency, sides, required);
}

}  // namespace twostage::internal
