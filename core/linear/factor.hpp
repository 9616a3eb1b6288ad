#pragma once

#include <cstdint>
#include <vector>

#include "linear/elimination.hpp"
#include "linear/index_set.hpp"
#include "linear/lists.hpp"

namespace twostage::internal::linear {

/// A simplex basis B = L U, with Forrest and Tomlin's update. A solve costs what its result's
/// nonzeros cost, however large B is.
///
/// Each pivot has a slot, and both triangles are in the order of the slots. To replace the column
/// in slot p by a, an update retires p and opens a slot at the end, with
///
///   the column L⁻¹a in U,   and the row w = u_pp e_pᵀ U⁻¹ in L⁻¹,
///
/// since w combines the rows of U into one that is zero in every old column but p. Nothing is
/// deleted: a solve ignores what lands in a retired slot.
class Factor {
 public:
  /// Factorises as many of these columns as are independent, in place of the basis. For each row
  /// that they leave over it takes that row's column in `units`, which must be its unit vector.
  void build(const Matrix& columns, const std::vector<int>& chosen, const std::vector<int>& units);

  /// The basis's columns, in no order. Only until the first update.
  const std::vector<int>& columns() const { return column_in_; }

  /// B⁻¹ rhs, from terms by row to terms by column. Terms of one row add up.
  void solve(Span<const Term> rhs, Terms& result);
  /// B⁻ᵀ rhs, from terms by column to terms by row.
  void solve_transposed(Span<const Term> rhs, Terms& result);

  /// These two make the same solves, and keep what an update needs.
  void solve_entering(Span<const Term> column, Terms& result);
  void solve_leaving(int column, Terms& result);
  /// Exchanges the columns of the last two such solves. `pivot` is where their results meet.
  void update(int entering, int leaving, double pivot);

  /// Adds a row with these terms by column, and to the basis that row's unit column.
  void add_row(Span<const Term> terms, int unit);

  /// Whether the updates have by now cost the solves more than a new build would.
  bool is_stale() const;
  /// Entries read or written since construction, roughly.
  std::int64_t work() const { return work_; }

 private:
  void widen(int slots);
  void open_slot(int row, int column, double diagonal);
  void append_slot(int row, int column, double diagonal, double factor);
  void solve_upper_transposed(Span<const Term> rhs);
  void subtract(Span<const Term> terms, double factor, IndexSet& pending);

  Elimination elimination_;
  int built_slots_ = 0;
  std::vector<int> slot_of_row_;
  std::vector<int> row_in_;  ///< By slot; -1 for that of an update.
  std::vector<int> slot_of_column_;
  std::vector<int> column_in_;      ///< By slot; -1 once it is retired.
  std::vector<double> reciprocal_;  ///< Of U's diagonal.
  Matrix lower_columns_;
  Matrix lower_rows_;
  Matrix upper_columns_;
  Matrix upper_rows_;

  std::vector<double> values_;  ///< By slot; all 0 between solves.
  IndexSet first_pass_;
  IndexSet second_pass_;
  Terms halfway_;      ///< The last solve's result after one triangle.
  Terms spike_;        ///< L⁻¹a
  Terms combination_;  ///< e_pᵀ U⁻¹
  std::int64_t work_ = 0;
  std::int64_t waste_ = 0;
};

}  // namespace twostage::internal::linear
