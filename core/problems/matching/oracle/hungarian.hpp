#pragma once

#include <limits>
#include <memory>
#include <utility>
#include <vector>

#include "model/gains.hpp"
#include "problems/matching/oracle/matching_oracle.hpp"
#include "problems/matching/oracle/sides.hpp"

namespace twostage::internal {

/// The distance of a column that a search has not come to.
inline constexpr double unreached = std::numeric_limits<double>::infinity();

/// Maximum-weight matching in a bipartite graph by shortest augmenting paths: the Hungarian method.
///
/// Rows join one at a time, and the matching stays optimal for those that have joined. Each column
/// has a dual value, which is 0 while it is free and only ever rises. A row's dual is its profit:
/// the gain of its edge less its column's dual. A required row is always matched, at any gain, and
/// other rows only at a positive one.
///
/// Two classes keep the gains and search them in their own ways. Where the edges are listed row by
/// row and fill the matrix, both choose alike among tied solutions.
class HungarianOracle : public MatchingOracle {
 protected:
  HungarianOracle(const Instance& instance, const std::vector<bool>& required, Sides sides)
      : MatchingOracle(instance, required), sides_(std::move(sides)) {}

  const Sides& sides() const { return sides_; }
  double unmatched_gain(int row) const { return required(sides_.rows[row]) ? impossible : 0; }

 private:
  std::optional<EdgeSet> solve(const std::vector<double>& gains, const EdgeSet& fixed) final;

  /// Starts a call with an empty matching.
  virtual void start(const std::vector<double>& gains) = 0;
  virtual void block_column(int column) = 0;
  /// False if the required rows can no longer all be matched. It counts its steps.
  virtual bool add_row(int row, const std::vector<double>& gains) = 0;
  /// Ascending.
  virtual EdgeSet matched_edges(const std::vector<double>& gains) const = 0;
  virtual double dual(int column) const = 0;

  Sides sides_;
  std::vector<bool> blocked_rows_;
};

/// On adjacency lists, with a heap: O(n m log n) at worst, and near O(m) when searches stay local.
std::unique_ptr<Oracle> make_list_oracle(const Instance& instance,
                                         const std::vector<bool>& required, Sides sides);

/// On the whole matrix, two columns at a time: O(n³) at worst, with a small constant.
std::unique_ptr<Oracle> make_matrix_oracle(const Instance& instance,
                                           const std::vector<bool>& required, Sides sides);

}  // namespace twostage::internal
