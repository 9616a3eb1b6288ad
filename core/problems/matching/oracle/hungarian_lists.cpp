#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "problems/matching/oracle/hungarian.hpp"

namespace twostage::internal {
namespace {

constexpr double settled = -unreached;

/// A column in the heap costs about as much time as this many arcs do.
constexpr int heap_steps = 8;

/// Every edge with its column, row by row.
struct Links {
  std::vector<Adjacency::Arc> all;
  std::vector<int> start;  ///< By row, and one more.
};

/// Also numbers the columns anew, as the rows reach them, which keeps a search's columns together.
Links link_rows(const Instance& instance, Sides& sides) {
  Links links{{}, std::vector<int>(sides.rows.size() + 1)};
  for (const Edge& edge : instance.data().edges) {
    if (edge.u != edge.v) ++links.start[sides.cell(edge).u];
  }
  std::partial_sum(links.start.begin(), links.start.end(), links.start.begin());
  links.all.resize(links.start.back());
  for (int edge = instance.edge_count() - 1; edge >= 0; --edge) {
    if (instance.edge(edge).u == instance.edge(edge).v) continue;
    const auto [row, column] = sides.cell(instance.edge(edge));
    links.all[--links.start[row]] = {sides.columns[column], edge};
  }
  for (const int vertex : sides.columns) sides.index[vertex] = -1;
  sides.columns.clear();
  for (Adjacency::Arc& link : links.all) {
    if (sides.index[link.to] < 0) {
      sides.index[link.to] = static_cast<int>(sides.columns.size());
      sides.columns.push_back(link.to);
    }
    link.to = sides.index[link.to];
  }
  return links;
}

class ListOracle final : public HungarianOracle {
 public:
  ListOracle(const Instance& instance, const std::vector<bool>& required, Sides given, Links links)
      : HungarianOracle(instance, required, std::move(given)),
        links_(std::move(links)),
        arcs_(links_.all.size()) {}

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
    double unmatched_gain = 0;
  };
  struct Column {
    double dual = 0;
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

  void start(const std::vector<double>& /*gains*/) override {
    rows_.assign(sides().rows.size(), Row{});
    columns_.assign(sides().columns.size(), Column{});
    arc_count_ = 0;
  }

  void block_column(int column) override { columns_[column].blocked = true; }
  double dual(int column) const override { return columns_[column].dual; }

  EdgeSet matched_edges(const std::vector<double>& /*gains*/) const override {
    EdgeSet added;
    added.reserve(std::min(rows_.size(), columns_.size()));
    for (const Row& row : rows_) {
      if (row.matched_arc >= 0) added.push_back(arcs_[row.matched_arc].edge);
    }
    std::sort(added.begin(), added.end());
    return added;
  }

  void collect_arcs(int row, const std::vector<double>& gains) {
    const double unmatched = rows_[row].unmatched_gain = unmatched_gain(row);
    rows_[row].begin = arc_count_;
    int count = arc_count_;
    for (int i = links_.start[row], end = links_.start[row + 1]; i < end; ++i) {
      const auto [column, edge] = links_.all[i];
      const double gain = gains[edge];
      arcs_[count] = {gain, column, edge};
      count += static_cast<int>(gain > unmatched) & static_cast<int>(!columns_[column].blocked);
    }
    rows_[row].end = count;
    arc_count_ = count;
  }

  bool add_row(int row, const std::vector<double>& gains) override {
    collect_arcs(row, gains);
    double profit = rows_[row].unmatched_gain;
    int best_arc = -1;
    for (int arc = rows_[row].begin; arc < rows_[row].end; ++arc) {
      const double offer = arcs_[arc].gain - columns_[arcs_[arc].column].dual;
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
    allows(std::exchange(steps_, 0));
    if (exit.distance == unreached) return false;
    augment(exit);
    return true;
  }

  /// Dijkstra's algorithm on reduced costs, which also raises the duals of what it settles.
  Exit search(int root, double profit) {
    Exit exit{profit - rows_[root].unmatched_gain, -1, root};
    scan(root, profit, exit);
    while (!heap_.empty() && heap_.front().first < exit.distance) {
      std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
      const auto [distance, index] = heap_.back();
      heap_.pop_back();
      Column& column = columns_[index];
      if (column.distance == settled) continue;
      column.distance = settled;
      settled_.emplace_back(distance, index);
      const double give_up = distance + (arcs_[rows_[column.row].matched_arc].gain - column.dual);
      const double leaving = give_up - rows_[column.row].unmatched_gain;
      if (leaving < exit.distance) exit = {leaving, -1, column.row};
      scan(column.row, give_up, exit);
    }
    for (const auto& [distance, index] : settled_) {
      columns_[index].dual += std::max(exit.distance - distance, 0.0);
      columns_[index].distance = unreached;
    }
    for (const Reached& reached : heap_) columns_[reached.second].distance = unreached;
    settled_.clear();
    heap_.clear();
    return exit;
  }

  /// `give_up` is the row's distance plus its profit.
  void scan(int row, double give_up, Exit& exit) {
    steps_ += rows_[row].end - rows_[row].begin;
    for (int arc = rows_[row].begin, end = rows_[row].end; arc < end; ++arc) {
      const int index = arcs_[arc].column;
      Column& column = columns_[index];
      const double distance = give_up - (arcs_[arc].gain - column.dual);
      if (distance >= exit.distance || distance >= column.distance) continue;
      column.via_row = row;
      column.via_arc = arc;
      if (column.row < 0) {
        exit = {distance, index, -1};
      } else {
        column.distance = distance;
        steps_ += heap_steps;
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

  Links links_;
  std::vector<Arc> arcs_;  // The links that this call may use.
  int arc_count_ = 0;
  int steps_ = 0;  // Of the search under way.
  std::vector<Row> rows_;
  std::vector<Column> columns_;
  std::vector<Reached> heap_;
  std::vector<Reached> settled_;
};

}  // namespace

std::unique_ptr<Oracle> make_list_oracle(const Instance& instance,
                                         const std::vector<bool>& required, Sides sides) {
  Links links = link_rows(instance, sides);
  return std::make_unique<ListOracle>(instance, required, std::move(sides), std::move(links));
}

}  // namespace twostage::internal
