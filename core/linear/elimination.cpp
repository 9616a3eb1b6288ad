#include "linear/elimination.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace twostage::internal::linear {
namespace {

constexpr int kDone = -1;
/// The matrices have small whole entries, so anything less than this is a rounded zero.
constexpr double kZero = 1e-11;
/// A pivot is at least this share of its column's largest entry.
constexpr double kStability = 0.1;
/// How many rows and columns are searched for a pivot.
constexpr int kSearched = 3;

double largest_of(Span<const Term> terms) {
  double largest = 0;
  for (const Term& term : terms) largest = std::max(largest, std::abs(term.value));
  return largest;
}

template <class Range>
auto& term_at(const Range& terms, int index) {
  return *std::find_if(terms.begin(), terms.end(),
                       [&](const Term& term) { return term.index == index; });
}

}  // namespace

void Elimination::Buckets::reset(int items, int most) {
  items_ = items;
  next_.assign(items + most + 1, -1);
  previous_.assign(items, -1);
}

void Elimination::Buckets::file(int item, int count) {
  remove(item);
  const int head = items_ + count;
  next_[item] = next_[head];
  previous_[item] = head;
  if (next_[head] >= 0) previous_[next_[head]] = item;
  next_[head] = item;
}

void Elimination::Buckets::remove(int item) {
  if (previous_[item] < 0) return;
  next_[previous_[item]] = next_[item];
  if (next_[item] >= 0) previous_[next_[item]] = previous_[item];
  previous_[item] = -1;
}

void Elimination::run(const Matrix& columns, const std::vector<int>& chosen, int row_count) {
  pivots_.clear();
  multipliers_.clear();
  remainders_.clear();
  row_size_.assign(row_count, 0);
  column_size_.clear();
  for (const int column : chosen) {
    column_size_.push_back(columns[column].size());
    for (const Term& term : columns[column]) ++row_size_[term.index];
  }
  rows_.reset(row_size_);
  for (int column = 0; column < static_cast<int>(chosen.size()); ++column) {
    for (const Term& term : columns[chosen[column]]) rows_.add(term.index, {column, term.value});
  }
  work_ = 4 * static_cast<std::int64_t>(rows_.room() + row_count);

  take_singletons(columns, chosen);
  if (static_cast<int>(pivots_.size()) == row_count) return;
  load_kernel(columns, chosen);
  for (Pivot pivot{}; choose(pivot);) eliminate(pivot);
}

void Elimination::record(const Pivot& pivot) {
  pivots_.push_back(pivot);
  multipliers_.add_list();
  remainders_.add_list();
  row_size_[pivot.row] = kDone;
  column_size_[pivot.column] = kDone;
}

void Elimination::take_singletons(const Matrix& columns, const std::vector<int>& chosen) {
  std::vector<int> waiting;
  const auto take_column = [&](int column) {
    const auto terms = columns[chosen[column]];
    const Term& only = *std::find_if(terms.begin(), terms.end(),
                                     [&](const Term& term) { return row_size_[term.index] >= 0; });
    record({only.index, column, only.value});
    for (const Term& term : rows_[only.index]) {
      if (column_size_[term.index] < 0) continue;
      remainders_.add(remainders_.count() - 1, term);
      --column_size_[term.index];
      if (column_size_[term.index] == 1) waiting.push_back(term.index);
    }
  };
  const auto take_row = [&](int row) {
    const auto terms = rows_[row];
    const Term& only = *std::find_if(terms.begin(), terms.end(), [&](const Term& term) {
      return column_size_[term.index] >= 0;
    });
    record({row, only.index, only.value});
    for (const Term& term : columns[chosen[only.index]]) {
      if (row_size_[term.index] < 0) continue;
      multipliers_.add(multipliers_.count() - 1, {term.index, term.value / only.value});
      --row_size_[term.index];
      if (row_size_[term.index] == 1) waiting.push_back(term.index);
    }
  };
  // Following each chain to its end keeps neighbours close together in memory.
  const auto exhaust = [&](const std::vector<int>& sizes, const auto& take) {
    for (int start = 0; start < static_cast<int>(sizes.size()); ++start) {
      if (sizes[start] == 1) take(start);
      while (!waiting.empty()) {
        const int next = waiting.back();
        waiting.pop_back();
        if (sizes[next] == 1) take(next);
      }
    }
  };
  exhaust(column_size_, take_column);
  exhaust(row_size_, take_row);
}

void Elimination::load_kernel(const Matrix& columns, const std::vector<int>& chosen) {
  const int row_count = static_cast<int>(row_size_.size());
  const int column_count = static_cast<int>(chosen.size());
  most_ = std::max(row_count, column_count) - static_cast<int>(pivots_.size());
  row_buckets_.reset(row_count, most_);
  column_buckets_.reset(column_count, most_);
  multiplier_.assign(row_count, 0);
  kernel_rows_.clear();
  kernel_columns_.clear();
  for (int row = 0; row < row_count; ++row) {
    kernel_rows_.add_list(row_size_[row] > 0 ? row_size_[row] + 2 : 0);
    if (row_size_[row] > 0) row_buckets_.file(row, row_size_[row]);
  }
  for (int column = 0; column < column_count; ++column) {
    kernel_columns_.add_list(column_size_[column] > 0 ? column_size_[column] + 2 : 0);
    if (column_size_[column] <= 0) continue;
    column_buckets_.file(column, column_size_[column]);
    for (const Term& term : columns[chosen[column]]) {
      if (row_size_[term.index] < 0) continue;
      kernel_columns_.add(column, term);
      kernel_rows_.add(term.index, column);
    }
  }
}

bool Elimination::choose(Pivot& best) const {
  constexpr double kNone = std::numeric_limits<double>::infinity();
  double least = kNone;
  const auto consider = [&](const Term& term, int column, double largest) {
    const double fill =
        (kernel_rows_[term.index].size() - 1.0) * (kernel_columns_[column].size() - 1.0);
    if (fill >= least || std::abs(term.value) < kStability * largest) return;
    least = fill;
    best = {term.index, column, term.value};
  };
  int searched = 0;
  for (int count = 1; count <= most_; ++count) {
    const auto enough = [&] {
      ++searched;
      return least <= (count - 1.0) * (count - 1.0) || (least < kNone && searched >= kSearched);
    };
    for (int column = column_buckets_.first(count); column >= 0;
         column = column_buckets_.next(column)) {
      const double largest = largest_of(kernel_columns_[column]);
      for (const Term& term : kernel_columns_[column]) consider(term, column, largest);
      if (enough()) return true;
    }
    for (int row = row_buckets_.first(count); row >= 0; row = row_buckets_.next(row)) {
      for (const int column : kernel_rows_[row]) {
        const auto terms = kernel_columns_[column];
        consider(term_at(terms, row), column, largest_of(terms));
      }
      if (enough()) return true;
    }
  }
  return least < kNone;
}

void Elimination::forget(int row, int column) {
  const auto columns = kernel_rows_[row];
  kernel_rows_.remove(row, *std::find(columns.begin(), columns.end(), column));
}

void Elimination::eliminate(const Pivot& pivot) {
  record(pivot);
  row_buckets_.remove(pivot.row);
  column_buckets_.remove(pivot.column);
  const int step = multipliers_.count() - 1;
  for (const Term& term : kernel_columns_[pivot.column]) {
    forget(term.index, pivot.column);
    if (term.index != pivot.row) multipliers_.add(step, {term.index, term.value / pivot.value});
  }
  pivot_row_.assign(kernel_rows_[pivot.row].begin(), kernel_rows_[pivot.row].end());
  for (const int column : pivot_row_) update_column(column, pivot.row);
  for (const Term& term : multipliers_[step]) {
    row_buckets_.file(term.index, kernel_rows_[term.index].size());
  }
  work_ += 20;
}

void Elimination::update_column(int column, int pivot_row) {
  const int step = multipliers_.count() - 1;
  Term& in_pivot_row = term_at(kernel_columns_[column], pivot_row);
  const double factor = in_pivot_row.value;
  remainders_.add(step, {column, factor});
  kernel_columns_.remove(column, in_pivot_row);

  for (const Term& term : multipliers_[step]) multiplier_[term.index] = term.value;
  for (int at = kernel_columns_[column].size() - 1; at >= 0; --at) {
    Term& term = kernel_columns_[column][at];
    term.value -= factor * multiplier_[term.index];
    multiplier_[term.index] = 0;
    if (std::abs(term.value) >= kZero) continue;
    forget(term.index, column);
    kernel_columns_.remove(column, term);
  }
  for (const Term& term : multipliers_[step]) {
    const double fill = -factor * multiplier_[term.index];
    multiplier_[term.index] = 0;
    if (std::abs(fill) < kZero) continue;
    kernel_columns_.add(column, {term.index, fill});
    kernel_rows_.add(term.index, column);
  }
  column_buckets_.file(column, kernel_columns_[column].size());
  work_ += 8 + 2 * (kernel_columns_[column].size() + multipliers_[step].size());
}

}  // namespace twostage::internal::linear
