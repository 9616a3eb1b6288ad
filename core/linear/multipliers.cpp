#include "linear/multipliers.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "model/lanes.hpp"

namespace twostage::internal::linear {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// The two largest numbers seen.
struct TopTwo {
  void add(double number) {
    second = larger(second, -larger(-first, -number));
    first = larger(first, number);
  }

  double first = -kInfinity;
  double second = -kInfinity;
};

bool may_fall_short(const Range& range) { return range.low < range.high; }

double within_unit(double value) { return -larger(-1.0, -larger(0.0, value)); }

/// By how much the penalty changes after a batch whose duals moved `ratio` times as far as its
/// columns.
double penalty_factor(double ratio, const Settings::Guess& settings) {
  if (ratio > settings.unmet_motion) {
    return std::min(settings.fastest_rise,
                    settings.slowest_fall * std::sqrt(ratio / settings.unmet_motion));
  }
  return std::clamp(std::sqrt(ratio / settings.balanced_motion), settings.fastest_fall,
                    settings.slowest_fall);
}

/// Moves a row's dual to halfway between its best choice and its second best, and the reduced
/// costs with it. That never raises the bound, and it leaves a settled column with a reduced cost
/// well away from 0, so that neither the sweeps nor the simplex need touch it again.
void centre(const Program& program, int row, std::vector<double>& duals,
            std::vector<double>& reduced_costs) {
  const auto terms = program.rows[row];
  TopTwo gains;
  if (may_fall_short(program.ranges[row])) gains.add(-duals[row]);
  for (const auto& [column, value] : terms) gains.add(value * reduced_costs[column]);
  if (std::isinf(gains.first)) return;
  // A row with a single choice has to take it.
  const double shift =
      std::isinf(gains.second) ? std::min(0.0, 2 * gains.first) : (gains.first + gains.second) / 2;
  duals[row] += shift;
  for (const auto& [column, value] : terms) reduced_costs[column] -= value * shift;
}

class Multipliers {
 public:
  Multipliers(const Program& program, const Settings::Guess& settings)
      : program_(program),
        settings_(settings),
        point_(program.column_count()),
        duals_(program.row_count()),
        reduced_costs_(program.costs),
        penalty_(settings.first_penalty) {
    transpose(program.rows, program.column_count(), columns_);
    const double typical = typical_cost(program);
    for (int row = 0; row < program.row_count(); ++row) scales_.push_back(scale_of(row, typical));
    rows_.reserve(program.row_count());
    pairs_.reserve(program.column_count());
  }

  Guess run(Budget& budget) && {
    for (int batch = 0; batch < settings_.most_batches; ++batch) {
      const int sweeps = settings_.first_sweeps + settings_.more_sweeps * batch;
      select(batch == 0 ? kInfinity : settings_.margin);
      int made = 0;
      for (; made < sweeps && !budget.expired(); ++made) {
        sweep();
        budget.spend(3.0 * static_cast<double>(pairs_.size() + other_terms_.room()));
      }
      const Motion motion = store();
      compute_reduced_costs();
      centre_all();
      budget.spend(15.0 * static_cast<double>(columns_.room()));
      if (made < sweeps || motion.columns < 1 + settings_.settled * motion.fractional) break;
      penalty_ *= penalty_factor(motion.duals / motion.columns, settings_);
    }
    for (int pass = 0; pass < settings_.centrings; ++pass) centre_all();
    return {std::move(point_), std::move(duals_)};
  }

 private:
  struct Row {
    double trial;  ///< The trial dual, before it is kept above its floor.
    double floor;
    double penalty;
    double dual;
  };
  struct Column {
    double cost;
    double value;
    double step;
    int index;
  };
  /// A column with two entries, both 1, as an edge has.
  struct Pair : Column {
    Row* u;
    Row* v;
  };
  /// How far a batch moved things, in all.
  struct Motion {
    double columns = 0;
    double duals = 0;  ///< Each in units of its penalty.
    double fractional = 0;
  };

  /// The size of the best two costs that compete for the row.
  double scale_of(int row, double typical) const {
    TopTwo shares;
    for (const Term& term : program_.rows[row]) {
      const double cost = program_.costs[term.index];
      if (cost != 0) shares.add(2 * cost / std::max(2, columns_[term.index].size()));
    }
    if (std::isinf(shares.first)) return typical;
    if (std::isinf(shares.second)) shares.second = shares.first;
    return std::max(1e-9 * typical, (std::abs(shares.first) + std::abs(shares.second)) / 2);
  }

  void compute_reduced_costs() {
    for (int column = 0; column < program_.column_count(); ++column) {
      double reduced = program_.costs[column];
      for (const auto& [row, value] : columns_[column]) reduced -= value * duals_[row];
      reduced_costs_[column] = reduced;
    }
  }

  void centre_all() {
    for (int row = 0; row < program_.row_count(); ++row) {
      centre(program_, row, duals_, reduced_costs_);
    }
  }

  /// The row's place in the sweeps, which it is given if it has none.
  int place_of(int row) {
    if (places_[row] != kNone) return places_[row];
    const Range& range = program_.ranges[row];
    double excess = -range.high;
    for (const auto& [column, value] : program_.rows[row]) excess += value * point_[column];
    const double penalty = penalty_ * scales_[row];
    const double floor = may_fall_short(range) ? 0 : -kInfinity;
    places_[row] = static_cast<int>(rows_.size());
    rows_.push_back({duals_[row] + penalty * excess, floor, penalty, duals_[row]});
    return places_[row];
  }

  /// Lays out the columns that are not settled, and their rows.
  void select(double margin) {
    places_.assign(program_.row_count(), kNone);
    rows_.clear();
    pairs_.clear();
    others_.clear();
    other_terms_.clear();
    for (int index = 0; index < program_.column_count(); ++index) {
      const auto terms = columns_[index];
      if (terms.size() == 0) {
        point_[index] = program_.costs[index] > 0 ? 1 : 0;
        continue;
      }
      double penalties = 0;
      for (const Term& term : terms) penalties += penalty_ * scales_[term.index];
      const double value = point_[index];
      const double lead = (2 * value - 1) * reduced_costs_[index];
      if (!is_fractional(value) && lead > margin * penalties) continue;
      const Column column{program_.costs[index], value, 1 / penalties, index};
      if (terms.size() == 2 && terms[0].value + terms[1].value == 2) {
        const int u = place_of(terms[0].index);
        const int v = place_of(terms[1].index);
        pairs_.push_back({column, &rows_[u], &rows_[v]});
        continue;
      }
      others_.push_back(column);
      other_terms_.add_list(terms.size());
      for (const auto& [row, entry] : terms) {
        other_terms_.add(other_terms_.count() - 1, {place_of(row), entry});
      }
    }
  }

  /// Returns how far the column moved.
  static double step(Column& column, double trial) {
    const double value = within_unit(column.value + column.step * (column.cost - trial));
    return value - std::exchange(column.value, value);
  }

  void sweep() {
    for (Pair& pair : pairs_) {
      Row& u = *pair.u;
      Row& v = *pair.v;
      const double change = step(pair, larger(u.trial, u.floor) + larger(v.trial, v.floor));
      u.trial += u.penalty * change;
      v.trial += v.penalty * change;
    }
    for (int at = 0; at < other_terms_.count(); ++at) {
      double trial = 0;
      for (const auto& [row, value] : other_terms_[at]) {
        trial += value * larger(rows_[row].trial, rows_[row].floor);
      }
      const double change = step(others_[at], trial);
      if (change == 0) continue;
      for (const auto& [row, value] : other_terms_[at]) {
        rows_[row].trial += rows_[row].penalty * value * change;
      }
    }
    const double dual_step = settings_.dual_step;
    for (Row& row : rows_) {
      const double pull = row.trial - row.dual;
      row.dual = larger(row.floor, row.dual + dual_step * pull);
      row.trial = row.dual + pull;
    }
  }

  Motion store() {
    Motion motion;
    const auto store_column = [&](const Column& column) {
      motion.columns += std::abs(column.value - std::exchange(point_[column.index], column.value));
      motion.fractional += is_fractional(column.value) ? 1 : 0;
    };
    std::for_each(pairs_.begin(), pairs_.end(), store_column);
    std::for_each(others_.begin(), others_.end(), store_column);
    for (int index = 0; index < program_.row_count(); ++index) {
      if (places_[index] == kNone) continue;
      const Row& row = rows_[places_[index]];
      motion.duals += std::abs(row.dual - std::exchange(duals_[index], row.dual)) / row.penalty;
    }
    return motion;
  }

  const Program& program_;
  Settings::Guess settings_;
  Matrix columns_;
  std::vector<double> scales_;  ///< By row.
  std::vector<double> point_;
  std::vector<double> duals_;
  std::vector<double> reduced_costs_;
  double penalty_;

  std::vector<Row> rows_;  ///< Never outgrows its first room, since pairs point into it.
  std::vector<int> places_;
  std::vector<Pair> pairs_;
  std::vector<Column> others_;
  Matrix other_terms_;
};

}  // namespace

Guess guess_optimum(const Program& program, const Settings::Guess& settings, Budget& budget) {
  Guess guess = Multipliers(program, settings).run(budget);
  const auto is_wild = [](double number) { return !std::isfinite(number); };
  // Costs near the ends of the range of doubles can overflow a step.
  std::replace_if(guess.point.begin(), guess.point.end(), is_wild, 0);
  std::replace_if(guess.duals.begin(), guess.duals.end(), is_wild, 0);
  return guess;
}

}  // namespace twostage::internal::linear
