#include <algorithm>
#include <cstring>
#include <utility>

#include "model/lanes.hpp"
#include "problems/matching/oracle/hungarian.hpp"

namespace twostage::internal {
namespace {

using Pair = DoubleLanes::Half;

/// A scan notes the nearest block of this many columns, and then looks for the column in it.
constexpr int block = 32;

Pair load(const double* numbers) {
  Pair pair{};
  std::memcpy(&pair, numbers, sizeof(pair));
  return pair;
}

void store(double* numbers, Pair pair) { std::memcpy(numbers, &pair, sizeof(pair)); }

/// Distances are kept negated, as nearness, so that one instruction takes the better of two.
/// Infinite entries leave a column out of a scan, which then needs no branch.
class MatrixOracle final : public HungarianOracle {
 public:
  MatrixOracle(const Instance& instance, const std::vector<bool>& required, Sides given)
      : HungarianOracle(instance, required, std::move(given)),
        width_((static_cast<int>(sides().columns.size()) + block - 1) / block * block),
        via_row_(width_) {}

 private:
  /// The nearest end of an augmenting path so far: a row that takes its best free column, or else
  /// gives up.
  struct Exit {
    double distance;
    int row;
    bool gives_up;
  };

  const double* gains_of(int row) const { return &matrix_[static_cast<std::size_t>(row) * width_]; }

  void start(const std::vector<double>& gains) override {
    matrix_.assign(sides().rows.size() * width_, impossible);
    const std::vector<Edge>& edges = instance().data().edges;
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
      if (edges[edge].u == edges[edge].v) continue;
      const auto [row, column] = sides().cell(edges[edge]);
      double& cell = matrix_[static_cast<std::size_t>(row) * width_ + column];
      cell = larger(cell, gains[edge]);
    }
    column_of_.assign(sides().rows.size(), -1);
    row_of_.assign(width_, -1);
    duals_.assign(width_, unreached);
    free_.assign(width_, 0);
  }

  void block_column(int column) override { free_[column] = impossible; }
  double dual(int column) const override { return row_of_[column] < 0 ? 0 : duals_[column]; }

  EdgeSet matched_edges(const std::vector<double>& gains) const override {
    std::vector<int> wanted = column_of_;
    EdgeSet added;
    const std::vector<Edge>& edges = instance().data().edges;
    for (int edge = 0; edge < instance().edge_count(); ++edge) {
      if (edges[edge].u == edges[edge].v) continue;
      const auto [row, column] = sides().cell(edges[edge]);
      if (wanted[row] != column || gains[edge] != gains_of(row)[column]) continue;
      wanted[row] = -1;
      added.push_back(edge);
    }
    return added;
  }

  double profit_of(int row) const {
    const double* gains = gains_of(row);
    Pair best{unmatched_gain(row), impossible};
    for (int at = 0; at < width_; at += 2) {
      const Pair gain = load(gains + at);
      best = larger(best, larger(gain - load(&duals_[at]), gain + load(&free_[at])));
    }
    return larger(best[0], best[1]);
  }

  /// Dijkstra's algorithm on reduced costs, which also raises the duals of what it settles.
  bool add_row(int root, const std::vector<double>& /*gains*/) override {
    const double profit = profit_of(root);
    if (profit == unmatched_gain(root)) return profit != impossible;
    nearness_.assign(width_, impossible);
    settled_.clear();
    Exit exit{profit - unmatched_gain(root), root, true};
    int column = scan(root, profit, exit);
    while (-nearness_[column] < exit.distance) {
      const double distance = -std::exchange(nearness_[column], impossible);
      const double dual = std::exchange(duals_[column], unreached);
      settled_.push_back({column, distance, dual});
      const int row = row_of_[column];
      const double give_up = distance + (gains_of(row)[column] - dual);
      const double leaving = give_up - unmatched_gain(row);
      if (leaving < exit.distance) exit = {leaving, row, true};
      column = scan(row, give_up, exit);
    }
    allows(static_cast<double>(settled_.size() + 2) * width_);
    if (exit.distance == unreached) return false;
    for (const auto& [at, distance, dual] : settled_) {
      duals_[at] = dual + std::max(exit.distance - distance, 0.0);
    }
    augment(exit);
    return true;
  }

  /// `give_up` is the row's distance plus its profit. Returns the nearest matched column that is
  /// not settled.
  int scan(int row, double give_up, Exit& exit) {
    const double* gains = gains_of(row);
    const double* duals = duals_.data();
    const double* free = free_.data();
    double* nearness = nearness_.data();
    double* via_row = via_row_.data();
    const Pair start{give_up, give_up};
    const Pair via{static_cast<double>(row), static_cast<double>(row)};
    Pair best_free{impossible, impossible};
    double nearest = impossible;
    int column = 0;
    for (int begin = 0, width = width_; begin < width; begin += block) {
      Pair most{impossible, impossible};
      const auto relax = [&](int at) {
        const Pair gain = load(gains + at);
        const Pair offered = (gain - load(duals + at)) - start;
        const Pair before = load(nearness + at);
        const Pair after = larger(before, offered);
        store(via_row + at, offered > before ? via : load(via_row + at));
        store(nearness + at, after);
        return std::pair(after, gain + load(free + at));
      };
      for (int at = begin; at < begin + block; at += 4) {
        const auto [near_a, free_a] = relax(at);
        const auto [near_b, free_b] = relax(at + 2);
        most = larger(most, larger(near_a, near_b));
        best_free = larger(best_free, larger(free_a, free_b));
      }
      const double own = larger(most[0], most[1]);
      column = own > nearest ? begin : column;
      nearest = larger(nearest, own);
    }
    const double distance = give_up - larger(best_free[0], best_free[1]);
    if (distance < exit.distance) exit = {distance, row, false};
    while (nearness[column] != nearest) ++column;
    return column;
  }

  void augment(const Exit& exit) {
    int column = -1;
    if (!exit.gives_up) {
      const double* gains = gains_of(exit.row);
      double best = impossible;
      for (int at = 0; at < width_; ++at) {
        if (gains[at] + free_[at] <= best) continue;
        best = gains[at];
        column = at;
      }
      row_of_[column] = exit.row;
      duals_[column] = 0;
      free_[column] = impossible;
    }
    for (int vacant = std::exchange(column_of_[exit.row], column); vacant >= 0;) {
      const int row = row_of_[vacant] = static_cast<int>(via_row_[vacant]);
      vacant = std::exchange(column_of_[row], vacant);
    }
  }

  struct Settled {
    int column;
    double distance;
    double dual;
  };

  int width_;                   ///< The columns, padded to whole blocks.
  std::vector<double> matrix_;  ///< Row by row, the best gain of each cell's edges.
  std::vector<int> column_of_;
  // By column.
  std::vector<int> row_of_;
  std::vector<double> duals_;  ///< +inf unless the column is matched and not settled.
  std::vector<double> free_;   ///< 0 if the column is free, and otherwise -inf.
  std::vector<double> nearness_;
  std::vector<double> via_row_;  ///< As doubles, to be chosen in step with `nearness_`.
  std::vector<Settled> settled_;
};

}  // namespace

std::unique_ptr<Oracle> make_matrix_oracle(const Instance& instance,
                                           const std::vector<bool>& required, Sides sides) {
  return std::make_unique<MatrixOracle>(instance, required, std::move(sides));
}

}  // namespace twostage::internal
