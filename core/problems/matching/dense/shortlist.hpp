#pragma once

#include <vector>

#include "model/buffer.hpp"
#include "model/lanes.hpp"
#include "problems/matching/dense/model.hpp"

namespace twostage::internal::dense {

/// The scenario columns that the search has come near, numbered in that order. On dense weights
/// they are a few for each row, so a round need not read the rest.
///
/// Each row has a *level*, below which its dual has not been asked about. A column that is not
/// listed costs no more than the levels of its two rows. When a level has to fall, the row's edges
/// are read again.
class Shortlist {
 public:
  struct Column {
    int near;  ///< Its two rows.
    int far;
    double cost;  ///< d_es, rounded upward.
  };

  explicit Shortlist(const MatchingModel& model);

  /// Sets `found` to the columns that may cost more than the floors of their two rows, listed
  /// before or not. A floor may be infinite.
  void find_above(const std::vector<FloatLanes>& floors, Buffer<int>& found);

  int size() const { return static_cast<int>(columns_.size()); }
  const Column& operator[](int column) const { return columns_[column]; }
  /// The column of a link in a scenario, or -1 if it is not listed.
  int number(int link, int scenario) const { return numbers_[link * model_.width + scenario]; }

  /// By row: the highest ceiling among its columns.
  const std::vector<FloatLanes>& highest() const { return highest_; }

 private:
  /// Four columns in the order of their numbers, as find_above() reads them.
  struct Block {
    FloatLanes ceilings;  ///< Their costs, rounded upward.
    Addresses near;       ///< In floors_.
    Addresses far;
  };

  void add(int link, int scenario, float ceiling);
  void read_edges(int vertex, int group);

  const MatchingModel& model_;
  std::vector<FloatLanes> ceilings_;  ///< At [link * groups + group], until the column is listed.
  std::vector<int> numbers_;
  std::vector<FloatLanes> levels_;
  std::vector<FloatLanes> floors_;
  std::vector<FloatLanes> highest_;
  std::vector<Column> columns_;
  std::vector<Block> blocks_;
};

}  // namespace twostage::internal::dense
