#include "linear/factor.hpp"
#include "linear/tolerances.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace twostage::internal::linear {

void Factor::widen(int slots) {
  if (static_cast<int>(values_.size()) >= slots) return;
  const int room = slots + slots / 4;
  values_.resize(room);
  first_pass_.widen(room);
  second_pass_.widen(room);
}

void Factor::open_slot(int row, int column, double diagonal) {
  const int slot = static_cast<int>(row_in_.size());
  if (row != kNone) slot_of_row_[row] = slot;
  slot_of_column_[column] = slot;
  row_in_.push_back(row);
  column_in_.push_back(column);
  reciprocal_.push_back(1 / diagonal);
}

void Factor::build(const Matrix& columns, const std::vector<int>& chosen,
                   const std::vector<int>& units) {
  built_slots_ = static_cast<int>(units.size());
  elimination_.run(columns, chosen, built_slots_);
  slot_of_row_.assign(built_slots_, kNone);
  slot_of_column_.assign(columns.count(), kNone);
  row_in_.clear();
  column_in_.clear();
  reciprocal_.clear();
  for (const auto& [row, column, value] : elimination_.pivots()) {
    open_slot(row, chosen[column], value);
  }
  for (int row = 0; row < built_slots_; ++row) {
    if (slot_of_row_[row] == kNone) open_slot(row, units[row], 1);
  }

  lower_columns_.clear();
  upper_rows_.clear();
  for (int slot = 0; slot < built_slots_; ++slot) {
    lower_columns_.add_list();
    upper_rows_.add_list();
    if (slot >= elimination_.multipliers().count()) continue;
    for (const auto& [row, value] : elimination_.multipliers()[slot]) {
      lower_columns_.add(slot, {slot_of_row_[row], value});
    }
    for (const auto& [column, value] : elimination_.remainders()[slot]) {
      const int other = slot_of_column_[chosen[column]];
      if (other != kNone) upper_rows_.add(slot, {other, value});
    }
  }
  transpose(lower_columns_, built_slots_, lower_rows_);
  transpose(upper_rows_, built_slots_, upper_columns_);
  widen(built_slots_);
  work_ += 2 * elimination_.work();
  waste_ = 0;
}

inline void Factor::subtract(Span<const Term> terms, double factor, IndexSet& pending) {
  for (const auto& [slot, value] : terms) {
    values_[slot] -= factor * value;
    pending.insert(slot);
  }
  work_ += 2 + terms.size();
}

void Factor::solve(Span<const Term> rhs, Terms& result) {
  for (const auto& [row, value] : rhs) {
    values_[slot_of_row_[row]] += value;
    first_pass_.insert(slot_of_row_[row]);
  }
  halfway_.clear();
  first_pass_.drain_upward([&](int slot) {
    const double value = std::exchange(values_[slot], 0);
    if (slot >= built_slots_) waste_ += 3;
    if (std::abs(value) < dropped_entry) return;
    subtract(std::as_const(lower_columns_)[slot], value, first_pass_);
    if (column_in_[slot] != kNone) halfway_.push_back({slot, value});
  });
  subtract(span_of(halfway_), -1, second_pass_);
  result.clear();
  second_pass_.drain_downward([&](int slot) {
    const double value = std::exchange(values_[slot], 0) * reciprocal_[slot];
    if (std::abs(value) < dropped_entry) return;
    if (slot >= built_slots_) waste_ += upper_columns_[slot].size();
    subtract(std::as_const(upper_columns_)[slot], value, second_pass_);
    result.push_back({column_in_[slot], value});
  });
}

void Factor::solve_upper_transposed(Span<const Term> rhs) {
  for (const auto& [column, value] : rhs) {
    values_[slot_of_column_[column]] += value;
    first_pass_.insert(slot_of_column_[column]);
  }
  halfway_.clear();
  first_pass_.drain_upward([&](int slot) {
    const double value = std::exchange(values_[slot], 0) * reciprocal_[slot];
    if (slot >= built_slots_) waste_ += 3;
    if (std::abs(value) < dropped_entry) return;
    subtract(std::as_const(upper_rows_)[slot], value, first_pass_);
    halfway_.push_back({slot, value});
  });
}

void Factor::solve_transposed(Span<const Term> rhs, Terms& result) {
  solve_upper_transposed(rhs);
  subtract(span_of(halfway_), -1, second_pass_);
  result.clear();
  second_pass_.drain_downward([&](int slot) {
    const double value = std::exchange(values_[slot], 0);
    if (std::abs(value) < dropped_entry) return;
    subtract(std::as_const(lower_rows_)[slot], value, second_pass_);
    if (slot >= built_slots_) waste_ += lower_rows_[slot].size();
    if (row_in_[slot] != kNone) result.push_back({row_in_[slot], value});
  });
}

void Factor::solve_entering(Span<const Term> column, Terms& result) {
  solve(column, result);
  spike_.swap(halfway_);
}

void Factor::solve_leaving(int column, Terms& result) {
  const Term unit{column, 1};
  solve_transposed({&unit, &unit + 1}, result);
  combination_.swap(halfway_);
}

/// Opens a last slot whose row of L is `factor` times `combination_`, and whose column of U is
/// `spike_`.
void Factor::append_slot(int row, int column, double diagonal, double factor) {
  const int slot = static_cast<int>(column_in_.size());
  widen(slot + 1);
  open_slot(row, column, diagonal);
  lower_columns_.add_list();
  lower_rows_.add_list(static_cast<int>(combination_.size()));
  for (const auto& [other, value] : combination_) {
    lower_rows_.add(slot, {other, factor * value});
    lower_columns_.add(other, {slot, factor * value});
  }
  upper_rows_.add_list();
  upper_columns_.add_list(span_of(spike_));
  for (const auto& [other, value] : spike_) upper_rows_.add(other, {slot, value});
  work_ += 3 * static_cast<std::int64_t>(combination_.size() + spike_.size());
}

void Factor::update(int entering, int leaving, double pivot) {
  const int retired = slot_of_column_[leaving];
  // A reciprocal of 0 is what makes the solves ignore the slot.
  const double diagonal = 1 / std::exchange(reciprocal_[retired], 0);
  column_in_[retired] = kNone;
  append_slot(kNone, entering, diagonal * pivot, -diagonal);
}

void Factor::add_row(Span<const Term> terms, int unit) {
  solve_upper_transposed(terms);
  combination_.swap(halfway_);
  spike_.clear();
  slot_of_row_.push_back(kNone);
  slot_of_column_.resize(std::max<std::size_t>(slot_of_column_.size(), unit + 1), kNone);
  append_slot(static_cast<int>(slot_of_row_.size()) - 1, unit, 1, 1);
}

bool Factor::is_stale() const {
  const auto updates = static_cast<int>(column_in_.size()) - built_slots_;
  return waste_ > 3 * elimination_.work() || updates > 100 + built_slots_;
}

}  // namespace twostage::internal::linear
