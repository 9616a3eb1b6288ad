// The simplex's program, and what it computes afresh from a basis. pivoting.cpp has its steps.
#include "linear/simplex.hpp"

#include <algorithm>
#include <cmath>

#include "linear/tolerances.hpp"
#include "model/random.hpp"

namespace twostage::internal::linear {

Simplex::Simplex(Program program, const std::vector<double>& duals)
    : program_(std::move(program)),
      unit_(typical_cost(program_)),
      perturbation_(first_perturbation) {
  // With some room for cuts.
  const int expected = slack_of(program_.row_count() + program_.row_count() / 8);
  columns_.reserve(expected, program_.rows.room() + expected);
  variables_.reserve(expected);
  variables_.resize(program_.column_count());
  costs_.reserve(expected);
  costs_.resize(program_.column_count());
  list_columns();
  perturb();
  for (int row = 0; row < program_.row_count(); ++row) {
    add_row_variables(row);
    variables_[anchor_of(row)].basic = true;
    variables_[slack_of(row)].reduced_cost = -duals[row] / unit_;
  }
  rebuild();
}

void Simplex::list_columns() {
  transpose(program_.rows, program_.column_count(), columns_);
  anchors_.clear();
  for (int row = 0; row < program_.row_count(); ++row) add_unit_columns(row);
}

void Simplex::add_unit_columns(int row) {
  const Term unit{row, 1};
  columns_.add_list({&unit, &unit + 1});
  columns_.add_list({&unit, &unit + 1});
  anchors_.push_back(anchor_of(row));
}

void Simplex::add_row_variables(int row) {
  const auto [low, high] = program_.ranges[row];
  variables_.emplace_back().high = static_cast<float>(high - low);
  variables_.emplace_back().high = 0;
  costs_.resize(variables_.size());
}

void Simplex::perturb() {
  Random random(0);
  for (int column = 0; column < program_.column_count(); ++column) {
    const double cost = program_.costs[column] / unit_;
    costs_[column] = cost + perturbation_ * (std::abs(cost) + 0.1) * random.uniform();
  }
}

bool Simplex::sharpen() {
  if (perturbation_ <= least_perturbation) return false;
  perturbation_ /= sharpening;
  perturb();
  must_rebuild_ = true;
  return true;
}

std::vector<double> Simplex::point() const {
  std::vector<double> point(program_.column_count());
  for (int column = 0; column < program_.column_count(); ++column) point[column] = value(column);
  return point;
}

std::vector<Range> Simplex::ranges() const {
  std::vector<Range> ranges(program_.column_count());
  for (int column = 0; column < program_.column_count(); ++column) ranges[column] = range(column);
  return ranges;
}

std::vector<double> Simplex::duals() const {
  std::vector<double> duals(program_.row_count());
  for (int row = 0; row < program_.row_count(); ++row) {
    duals[row] = -unit_ * variables_[slack_of(row)].reduced_cost;
  }
  return duals;
}

void Simplex::set_range(int column, Range range) {
  Variable& variable = variables_[column];
  if (variable.low == range.low && variable.high == range.high) return;
  variable.low = static_cast<float>(range.low);
  variable.high = static_cast<float>(range.high);
  if (variable.basic) {
    enqueue(column);
  } else {
    move(column, variable.reduced_cost > 0 ? range.high : range.low);
  }
}

void Simplex::add_row(Span<const Term> terms, Range range) {
  if (!must_rebuild_) apply_moves();
  const int row = program_.row_count();
  program_.add_row(terms, range);
  add_unit_columns(row);
  add_row_variables(row);
  Variable& slack = variables_[slack_of(row)];
  slack.basic = true;
  slack.value = range.high;
  Terms basic;
  for (const Term& term : terms) {
    columns_.add(term.index, {row, term.value});
    slack.value -= term.value * value(term.index);
    if (variables_[term.index].basic) basic.push_back(term);
  }
  if (must_rebuild_) return;
  factor_.add_row(span_of(basic), slack_of(row));
  enqueue(slack_of(row));
}

bool Simplex::is_loose(int row) const {
  const Variable& slack = variables_[slack_of(row)];
  return slack.basic && slack.value > feasibility_tolerance;
}

void Simplex::remove_rows(const std::vector<bool>& unwanted) {
  const Matrix rows = std::exchange(program_.rows, {});
  const std::vector<Range> ranges = std::exchange(program_.ranges, {});
  for (int row = 0; row < rows.count(); ++row) {
    if (unwanted[row]) continue;
    const int kept = program_.row_count();
    variables_[slack_of(kept)] = variables_[slack_of(row)];
    variables_[anchor_of(kept)] = variables_[anchor_of(row)];
    costs_[slack_of(kept)] = costs_[slack_of(row)];
    costs_[anchor_of(kept)] = costs_[anchor_of(row)];
    program_.add_row(rows[row], ranges[row]);
  }
  variables_.resize(slack_of(program_.row_count()));
  costs_.resize(variables_.size());
  list_columns();
  must_rebuild_ = true;
}

void Simplex::rebuild() {
  // An anchor that comes in, to fill a gap in the basis, leaves the duals as they are.
  for (int row = 0; row < program_.row_count(); ++row) {
    costs_[anchor_of(row)] = costs_[slack_of(row)] - variables_[slack_of(row)].reduced_cost;
  }
  std::vector<int> basis;
  basis.reserve(program_.row_count());
  for (int at = 0; at < columns_.count(); ++at) {
    Variable& variable = variables_[at];
    // An anchor does as well as a variable that sits at its fixed value, and links no rows.
    const bool idle = variable.low == variable.high && variable.value == variable.low;
    if (variable.basic && !(idle && at < slack_of(0))) basis.push_back(at);
    variable.basic = false;
    variable.queued = 0;
  }
  factor_.build(columns_, basis, anchors_);
  for (const int at : factor_.columns()) variables_[at].basic = true;
  must_rebuild_ = false;
  compute_reduced_costs();
  compute_values();
  work_ += 4 * static_cast<std::int64_t>(columns_.room());
}

void Simplex::compute_reduced_costs() {
  // The solve drops tiny values, and a tiny dual still counts.
  constexpr double kMagnified = 0x1p20;
  Terms basic_costs;
  for (const int at : factor_.columns()) basic_costs.push_back({at, kMagnified * costs_[at]});
  factor_.solve_transposed(span_of(basic_costs), solved_);
  std::vector<double> duals(program_.row_count());
  for (const auto& [row, value] : solved_) duals[row] = value / kMagnified;

  const double tolerance = dual_tolerance * perturbation_;
  for (int at = 0; at < columns_.count(); ++at) {
    Variable& variable = variables_[at];
    variable.direction = 0;
    variable.reduced_cost = 0;
    if (variable.basic) continue;
    double reduced = costs_[at];
    for (const auto& [row, value] : columns_[at]) reduced -= value * duals[row];
    const bool tied = std::abs(reduced) <= tolerance;
    const bool high = tied ? variable.value >= variable.high : reduced > 0;
    variable.reduced_cost = reduced;
    variable.value = high ? variable.high : variable.low;
    if (variable.low < variable.high) variable.direction = high ? -1 : 1;
  }
}

void Simplex::compute_values() {
  for (const int at : factor_.columns()) variables_[at].value = 0;
  Terms rest;
  for (int row = 0; row < program_.row_count(); ++row) {
    double left = program_.ranges[row].high - value(slack_of(row));
    for (const auto& [column, entry] : program_.rows[row]) left -= entry * value(column);
    if (left != 0) rest.push_back({row, left});
  }
  factor_.solve(span_of(rest), solved_);
  for (const auto& [at, value] : solved_) variables_[at].value = value;
  objective_ = 0;
  for (int at = 0; at < columns_.count(); ++at) objective_ += costs_[at] * value(at);
  moves_.clear();
  queue_.clear();
  for (const int at : factor_.columns()) enqueue(at);
}

}  // namespace twostage::internal::linear
