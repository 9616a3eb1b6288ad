#pragma once

#include <cstdint>
#include <vector>

#include "linear/lists.hpp"

namespace twostage::internal::linear {

/// Sparse Gaussian elimination. Rows and columns with one entry go first, since they make no fill,
/// and they are most of a matching's basis. The rest follows Markowitz's rule: among entries that
/// are not small in their column, the least (row count - 1) (column count - 1).
///
/// The matrix may have any shape and rank: rows and columns that get no pivot are left over.
class Elimination {
 public:
  struct Pivot {
    int row;
    int column;
    double value;
  };

  /// Eliminates the matrix made of the `chosen` columns. A pivot's column is a place in `chosen`.
  void run(const Matrix& columns, const std::vector<int>& chosen, int row_count);

  const std::vector<Pivot>& pivots() const { return pivots_; }
  /// For each pivot, the multiple of its row that was taken from each other row.
  const Matrix& multipliers() const { return multipliers_; }
  /// For each pivot, the rest of its row at that time.
  const Matrix& remainders() const { return remainders_; }
  /// Entries that the run has read or written, roughly.
  std::int64_t work() const { return work_; }

 private:
  /// Rows or columns, filed by their number of entries.
  class Buckets {
   public:
    void reset(int items, int most);
    void file(int item, int count);
    void remove(int item);
    int first(int count) const { return next_[items_ + count]; }
    int next(int item) const { return next_[item]; }

   private:
    int items_ = 0;
    std::vector<int> next_;  ///< The items, then a head for each count. -1 ends a list.
    std::vector<int> previous_;
  };

  void take_singletons(const Matrix& columns, const std::vector<int>& chosen);
  void load_kernel(const Matrix& columns, const std::vector<int>& chosen);
  bool choose(Pivot& best) const;
  void eliminate(const Pivot& pivot);
  void update_column(int column, int pivot_row);
  void forget(int row, int column);
  void record(const Pivot& pivot);

  std::vector<Pivot> pivots_;
  Matrix multipliers_;
  Matrix remainders_;
  std::int64_t work_ = 0;

  Matrix rows_;
  std::vector<int> row_size_;  ///< Entries that are left; negative once it has its pivot.
  std::vector<int> column_size_;

  Matrix kernel_columns_;
  Lists<int> kernel_rows_;
  Buckets row_buckets_;
  Buckets column_buckets_;
  int most_ = 0;
  std::vector<double> multiplier_;  ///< By row; all 0 between pivots.
  std::vector<int> pivot_row_;
};

}  // namespace twostage::internal::linear
