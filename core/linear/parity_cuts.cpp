#include "linear/parity_cuts.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <tuple>
#include <utility>

#include "linear/index_set.hpp"

namespace twostage::internal::linear {
namespace {

/// As is_fractional has it.
constexpr double kTolerance = 1e-6;
/// Keeps Sum::size from overflowing.
constexpr int kMostSize = 1 << 28;

bool is_odd(double whole) { return (static_cast<int>(whole) & 1) != 0; }

/// A sum of rows, mod 2.
struct Sum {
  std::vector<int> odd;  ///< Its variables that are off their bounds, by ascending rank.
  bool odd_right = false;
  int origin = 0;
  int size = 0;  ///< The entries that went into it, counting those that cancelled.
};

struct Candidate {
  Cut cut;
  double depth = 0;  ///< The point's distance from it.
  std::vector<int> rows;
};

class Separator {
 public:
  Separator(const Program& program, const std::vector<double>& point,
            const Settings::Parity& settings)
      : program_(program),
        point_(point),
        settings_(settings),
        slacks_(program.row_count()),
        coefficients_(program.column_count()) {
    columns_.widen(program.column_count());
  }

  std::vector<Cut> run(Random& random) {
    collect(random);
    eliminate();
    return select();
  }

 private:
  double distance_of(int column) const { return std::min(point_[column], 1 - point_[column]); }
  bool is_high(int column) const { return point_[column] > 0.5 + kTolerance; }
  double width_of(int row) const { return program_.ranges[row].high - program_.ranges[row].low; }
  bool is_slack_high(int row) const {
    return width_of(row) == 1 && slacks_[row] > 0.5 + kTolerance;
  }

  /// Makes a sum of each row that has a fractional column, and ranks the variables.
  void collect(Random& random) {
    const int columns = program_.column_count();
    std::vector<int> uses(columns + program_.row_count());
    for (int row = 0; row < program_.row_count(); ++row) {
      Sum sum;
      sum.origin = row;
      double right = program_.ranges[row].high;
      slacks_[row] = right;
      for (const auto& [column, value] : program_.rows[row]) {
        if (point_[column] < kTolerance) continue;
        slacks_[row] -= value * point_[column];
        if (is_high(column)) right -= value;
        if (is_odd(value) && distance_of(column) > kTolerance) sum.odd.push_back(column);
      }
      if (is_slack_high(row)) right -= 1;
      if (sum.odd.empty() || slack_distance(row) >= settings_.most_distance) continue;
      if (slack_distance(row) > kTolerance) sum.odd.push_back(columns + row);
      sum.odd_right = is_odd(right);
      sum.size = program_.rows[row].size();
      for (const int variable : sum.odd) ++uses[variable];
      sums_.push_back(std::move(sum));
    }

    // Among equals the rarest variable goes first, which keeps the sums short.
    std::vector<std::tuple<float, int, std::uint64_t, int>> order;
    for (int variable = 0; variable < static_cast<int>(uses.size()); ++variable) {
      if (uses[variable] == 0) continue;
      const double distance =
          variable < columns ? distance_of(variable) : slack_distance(variable - columns);
      order.emplace_back(-static_cast<float>(distance), uses[variable], random.next(), variable);
    }
    std::sort(order.begin(), order.end());
    std::vector<int>& rank = uses;
    for (const auto& entry : order) {
      rank[std::get<3>(entry)] = static_cast<int>(distances_.size());
      distances_.push_back(-std::get<0>(entry));
    }
    for (Sum& sum : sums_) {
      for (int& variable : sum.odd) variable = rank[variable];
      std::sort(sum.odd.begin(), sum.odd.end());
    }
  }

  double slack_distance(int row) const {
    return is_slack_high(row) ? 1 - slacks_[row] : slacks_[row];
  }

  bool is_violated(const Sum& sum) const {
    double distance = 0;
    for (const int rank : sum.odd) {
      distance += distances_[rank];
      if (distance >= settings_.most_distance) return false;
    }
    return sum.odd_right;
  }

  void eliminate() {
    std::vector<std::vector<int>> led_by(distances_.size());
    for (int at = 0; at < static_cast<int>(sums_.size()); ++at) {
      led_by[sums_[at].odd[0]].push_back(at);
    }
    std::vector<int> merged;
    for (const std::vector<int>& group : led_by) {
      if (group.size() < 2) continue;
      const int pivot = *std::min_element(
          group.begin(), group.end(), [&](int a, int b) { return sums_[a].size < sums_[b].size; });
      const Sum& added = sums_[pivot];
      for (const int at : group) {
        if (at == pivot) continue;
        Sum& sum = sums_[at];
        merged.clear();
        std::set_symmetric_difference(sum.odd.begin(), sum.odd.end(), added.odd.begin(),
                                      added.odd.end(), std::back_inserter(merged));
        sum.odd.swap(merged);
        sum.odd_right = sum.odd_right != added.odd_right;
        sum.size = std::min(sum.size + added.size, kMostSize);
        pairs_.emplace_back(sum.origin, added.origin);
        sum.origin = program_.row_count() + static_cast<int>(pairs_.size()) - 1;
        if (is_violated(sum)) violated_.emplace_back(sum.size, sum.origin);
        if (!sum.odd.empty() && sum.odd.size() <= settings_.most_odd)
          led_by[sum.odd[0]].push_back(at);
      }
    }
  }

  /// The rows that went into a sum an odd number of times.
  std::vector<int> rows_of(int origin) {
    std::vector<int> rows;
    const auto toggle = [&](int at) {
      toggled_[at] = !toggled_[at];
      origins_.insert(at);
    };
    toggle(origin);
    origins_.drain_downward([&](int at) {
      if (!toggled_[at]) return;
      toggled_[at] = false;
      if (at < program_.row_count()) {
        rows.push_back(at);
      } else {
        toggle(pairs_[at - program_.row_count()].first);
        toggle(pairs_[at - program_.row_count()].second);
      }
    });
    return rows;
  }

  /// Adds up the rows and the bounds that make every coefficient even, halves, and rounds down.
  Candidate make_cut(std::vector<int> rows) {
    double right = 0;
    for (const int row : rows) {
      const double sign = is_slack_high(row) ? -1 : 1;
      right += sign > 0 ? program_.ranges[row].high : -program_.ranges[row].low;
      for (const auto& [column, value] : program_.rows[row]) {
        coefficients_[column] += sign * value;
        columns_.insert(column);
      }
    }
    Candidate made{{{}, {0, 0}}, 0, std::move(rows)};
    double activity = 0;
    double squares = 0;
    double largest = 0;
    columns_.drain_upward([&](int column) {
      double twice = std::exchange(coefficients_[column], 0);
      if (is_odd(twice)) {
        twice += is_high(column) ? 1 : -1;
        right += is_high(column) ? 1 : 0;
      }
      if (twice == 0) return;
      made.cut.terms.push_back({column, twice / 2});
      made.cut.range.low += std::min(0.0, twice / 2);
      activity += twice / 2 * point_[column];
      squares += twice * twice / 4;
      largest = std::max(largest, std::abs(twice / 2));
    });
    made.cut.range.high = std::floor(right / 2);
    // A cut that nothing satisfies keeps a range that is not empty, and still cannot be met.
    made.cut.range.low = std::min(made.cut.range.low, made.cut.range.high);
    if (largest <= settings_.largest_coefficient) {
      made.depth = (activity - made.cut.range.high) / std::sqrt(std::max(1.0, squares));
    }
    return made;
  }

  /// Cuts from much the same rows do much the same, so each must bring enough rows of its own.
  std::vector<Cut> select() {
    const int origins = program_.row_count() + static_cast<int>(pairs_.size());
    origins_.widen(origins);
    toggled_.resize(origins);
    std::sort(violated_.begin(), violated_.end());
    std::vector<Candidate> candidates;
    double allowance = settings_.effort * static_cast<double>(sums_.size());
    for (const auto& [size, origin] : violated_) {
      if (allowance < 0) break;
      candidates.push_back(make_cut(rows_of(origin)));
      allowance -= static_cast<double>(candidates.back().rows.size());
    }
    std::stable_sort(candidates.begin(), candidates.end(),
                     [](const Candidate& a, const Candidate& b) { return a.depth > b.depth; });
    std::vector<Cut> cuts;
    std::vector<bool> used(program_.row_count());
    for (Candidate& candidate : candidates) {
      if (candidate.depth < settings_.least_depth) break;
      const auto& rows = candidate.rows;
      const auto shared = std::count_if(rows.begin(), rows.end(), [&](int at) { return used[at]; });
      if (static_cast<double>(shared) > settings_.most_shared * static_cast<double>(rows.size()))
        continue;
      for (const int row : rows) used[row] = true;
      cuts.push_back(std::move(candidate.cut));
    }
    return cuts;
  }

  const Program& program_;
  const std::vector<double>& point_;
  Settings::Parity settings_;
  std::vector<double> slacks_;     ///< By row.
  std::vector<double> distances_;  ///< From the nearer bound, by rank.
  std::vector<Sum> sums_;
  /// An origin is a row or, beyond the rows, one of these sums of two earlier origins.
  std::vector<std::pair<int, int>> pairs_;
  std::vector<std::pair<int, int>> violated_;  ///< Sizes and origins.

  IndexSet origins_;
  std::vector<bool> toggled_;
  IndexSet columns_;
  std::vector<double> coefficients_;
};

}  // namespace

std::vector<Cut> find_parity_cuts(const Program& program, const std::vector<double>& point,
                                  const Settings::Parity& settings, Random& random) {
  return Separator(program, point, settings).run(random);
}

}  // namespace twostage::internal::linear
