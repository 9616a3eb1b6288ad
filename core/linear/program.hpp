#pragma once

#include <vector>

#include "linear/lists.hpp"

namespace twostage::internal::linear {

/// The values that a row's sum or a variable may take.
struct Range {
  double low = 0;
  double high = 1;
};

/// Maximise costs · x over x in {0, 1}ⁿ, with each row's sum in its range. The rows' coefficients
/// and ranges are whole numbers.
struct Program {
  int column_count() const { return static_cast<int>(costs.size()); }
  int row_count() const { return rows.count(); }

  int add_column(double cost) {
    costs.push_back(cost);
    return column_count() - 1;
  }

  void add_row(Span<const Term> terms, Range range) {
    rows.add_list(terms);
    ranges.push_back(range);
  }

  std::vector<double> costs;
  Matrix rows;
  std::vector<Range> ranges;  ///< By row.
};

inline bool is_fractional(double value) { return value > 1e-6 && value < 1 - 1e-6; }

/// A power of two near the median size of the costs that are not 0.
double typical_cost(const Program& program);

struct DualBound {
  double value = 0;
  /// Moving a column to the end of its range that this does not favour lowers the bound by its
  /// size.
  std::vector<double> reduced_costs;
};

/// A bound on the solutions within the columns' ranges, which holds for any duals y at all:
///
///   c x  =  y A x + (c - y A) x  <=  Σ max y_i (row i's range) + Σ max (c - y A)_j (x_j's range)
///
/// It is rounded upward, after Neumaier and Shcherbina, so poor duals make it weak and never wrong.
DualBound bound_from(const Program& program, const std::vector<double>& duals,
                     const std::vector<Range>& ranges);

}  // namespace twostage::internal::linear
