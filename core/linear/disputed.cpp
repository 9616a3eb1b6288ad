#include "linear/disputed.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <map>
#include <queue>
#include <utility>

#include "linear/multipliers.hpp"
#include "model/accurate_sum.hpp"

namespace twostage::internal::linear {
namespace {

constexpr int kNone = -1;
constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr double kEpsilon = std::numeric_limits<double>::epsilon();

}  // namespace

DisputedSearch::DisputedSearch(LinearModel& model, const Simplex& simplex, double radius)
    : model_(model),
      point_(simplex.point()),
      preferred_(point_.size()),
      radius_(radius),
      local_(point_.size(), kNone) {
  const int own_rows = model.program().row_count();
  const std::vector<double> duals = simplex.duals();
  program_.costs = model.program().costs;
  for (int row = 0; row < simplex.program().row_count(); ++row) {
    if (row >= own_rows && duals[row] == 0) continue;
    program_.add_row(simplex.program().rows[row], simplex.program().ranges[row]);
    duals_.push_back(duals[row]);
  }
  transpose(program_.rows, program_.column_count(), columns_);
  for (const LinearModel::Item& item : model.items()) preferred_[item.column] = item.preferred;

  reduced_costs_ = bound_from(program_, duals_, std::vector<Range>(point_.size())).reduced_costs;
  for (int pass = 0; pass < model.settings.disputes.centrings; ++pass) {
    for (int row = 0; row < own_rows; ++row) centre(program_, row, duals_, reduced_costs_);
  }

  inside_.resize(program_.row_count());
  groups_.reset(program_.row_count());
  std::vector<int> fractional;
  for (int column = 0; column < program_.column_count(); ++column) {
    if (is_fractional(point_[column])) fractional.push_back(column);
  }
  grow(fractional);
}

/// Takes in the rows within the radius of these columns, by Dijkstra's algorithm.
void DisputedSearch::grow(const std::vector<int>& columns) {
  using Reached = std::pair<double, int>;
  std::priority_queue<Reached, std::vector<Reached>, std::greater<>> queue;
  std::vector<double> distances(program_.row_count(), kInfinity);
  const auto cross = [&](int column, double distance) {
    for (const Term& term : columns_[column]) {
      inside_[term.index] = true;
      if (distance >= distances[term.index]) continue;
      distances[term.index] = distance;
      queue.emplace(distance, term.index);
    }
  };
  for (const int column : columns) cross(column, 0);
  while (!queue.empty()) {
    const auto [distance, row] = queue.top();
    queue.pop();
    if (distance > distances[row]) continue;
    for (const Term& term : program_.rows[row]) {
      const double farther = distance + std::abs(reduced_costs_[term.index]);
      if (farther <= radius_) cross(term.index, farther);
    }
  }
  join_neighbours();

  std::vector<int> sizes(program_.row_count());
  for (int row = 0; row < program_.row_count(); ++row) ++sizes[groups_.find(row)];
  largest_share_ = 1.0 * *std::max_element(sizes.begin(), sizes.end()) / program_.row_count();
  formed_ = false;
}

void DisputedSearch::join_neighbours() {
  for (int column = 0; column < program_.column_count(); ++column) {
    int last = kNone;
    for (const Term& term : columns_[column]) {
      if (!inside_[term.index]) continue;
      if (last != kNone) groups_.unite(last, term.index);
      last = term.index;
    }
  }
}

/// Makes a pocket of each group of rows, unless it has one already.
void DisputedSearch::form_pockets() {
  std::map<int, std::vector<int>> groups;
  for (int row = 0; row < program_.row_count(); ++row) {
    if (inside_[row]) groups[groups_.find(row)].push_back(row);
  }
  for (Pocket& pocket : std::exchange(pockets_, {})) {
    const auto group = groups.find(groups_.find(pocket.rows[0]));
    if (group->second.size() != pocket.rows.size()) continue;
    groups.erase(group);
    pockets_.push_back(std::move(pocket));
  }
  for (auto& [group, rows] : groups) pockets_.push_back(make_pocket(std::move(rows)));
  outside_bound_ = outside_bound();
  formed_ = true;
}

DisputedSearch::Pocket DisputedSearch::make_pocket(std::vector<int> rows) {
  Pocket pocket;
  Program own;
  std::vector<double> duals;
  std::vector<bool> preferred;
  const auto add_column = [&](int column) {
    double cost = program_.costs[column];
    for (const auto& [row, entry] : columns_[column]) {
      if (!inside_[row]) cost -= duals_[row] * entry;
    }
    local_[column] = own.add_column(cost);
    pocket.columns.push_back(column);
    preferred.push_back(preferred_[column]);
  };
  Terms terms;
  for (const int row : rows) {
    terms.clear();
    for (const auto& [column, entry] : program_.rows[row]) {
      if (local_[column] == kNone) add_column(column);
      terms.push_back({local_[column], entry});
    }
    own.add_row(span_of(terms), program_.ranges[row]);
    duals.push_back(duals_[row]);
  }
  for (const int column : pocket.columns) local_[column] = kNone;
  pocket.rows = std::move(rows);
  pocket.costs = own.costs;
  pocket.bound = bound_from(own, duals, std::vector<Range>(own.column_count())).value;
  pocket.search = std::make_unique<ProgramSearch>(model_, std::move(own), duals, preferred);
  model_.monitor.count("pockets");
  if (!model_.known_solution.empty()) {
    for (const int column : pocket.columns)
      pocket.search->known_solution.push_back(model_.known_solution[column]);
  }
  return pocket;
}

/// The dual bound of the outside rows, with what the pockets have left of each cost.
double DisputedSearch::outside_bound() const {
  Program outside;
  outside.costs = program_.costs;
  double rounded = 0;
  for (const Pocket& pocket : pockets_) {
    for (std::size_t at = 0; at < pocket.columns.size(); ++at) {
      double& cost = outside.costs[pocket.columns[at]];
      rounded += std::abs(cost) + std::abs(pocket.costs[at]);
      cost -= pocket.costs[at];
    }
  }
  std::vector<double> duals;
  for (int row = 0; row < program_.row_count(); ++row) {
    if (inside_[row]) continue;
    outside.add_row(program_.rows[row], program_.ranges[row]);
    duals.push_back(duals_[row]);
  }
  return bound_from(outside, duals, std::vector<Range>(point_.size())).value + kEpsilon * rounded;
}

/// Gives the unsolved pockets a turn each, until about one turn of the whole program is spent.
void DisputedSearch::search(double tolerance, Budget& budget) {
  const double turn = model_.settings.disputes.turn * static_cast<double>(program_.rows.room());
  const double end = budget.spent() + turn;
  for (bool unsolved = true; unsolved && budget.spent() < end && !budget.expired();) {
    unsolved = false;
    for (Pocket& pocket : pockets_) {
      if (pocket.is_solved()) continue;
      const double share = 1.0 * static_cast<double>(pocket.rows.size()) / program_.row_count();
      pocket.best.set_tolerance(share * tolerance);
      const double bound = pocket.search->advance(model_.settings.disputes.stint * share * turn,
                                                  pocket.best, budget);
      pocket.bound = std::min(pocket.bound, bound);
      if (pocket.bound <= pocket.best.cutoff()) pocket.search.reset();
      unsolved = unsolved || !pocket.is_solved();
    }
  }
}

/// The relaxation's point, with each pocket's best solution in its place.
std::vector<double> DisputedSearch::combined_point() const {
  std::vector<double> point = point_;
  for (const Pocket& pocket : pockets_) {
    if (!pocket.best.has_plan()) continue;
    for (const int column : pocket.columns) point[column] = 0;
    for (const int own : pocket.best.first()) point[pocket.columns[own]] = 1;
  }
  return point;
}

/// The columns that reach outside, and that a solved pocket has changed.
std::vector<int> DisputedSearch::changed_borders(const std::vector<double>& point) const {
  std::vector<int> changed;
  const auto is_outside = [&](const Term& term) { return !inside_[term.index]; };
  for (const Pocket& pocket : pockets_) {
    if (!pocket.is_solved()) continue;
    for (const int column : pocket.columns) {
      if (std::abs(point[column] - point_[column]) < 0.5) continue;
      const auto terms = columns_[column];
      if (std::any_of(terms.begin(), terms.end(), is_outside)) changed.push_back(column);
    }
  }
  return changed;
}

double DisputedSearch::advance(Incumbent& incumbent, Budget& budget) {
  if (!formed_) form_pockets();
  search(incumbent.has_plan() ? (incumbent.cutoff() - incumbent.value()) / 2 : 0, budget);
  AccurateSum sum;
  sum.add(outside_bound_);
  for (const Pocket& pocket : pockets_) {
    if (pocket.bound == impossible) return impossible;
    sum.add(pocket.bound);
  }
  const std::vector<double> point = combined_point();
  const Credit credit(incumbent, "pockets");
  model_.round(point, incumbent);
  const std::vector<int> changed = changed_borders(point);
  if (!changed.empty()) grow(changed);
  finished_ = changed.empty() && std::all_of(pockets_.begin(), pockets_.end(),
                                             [](const Pocket& one) { return one.is_solved(); });
  budget.spend(50.0 * static_cast<double>(program_.rows.room()));
  return sum.value() + kEpsilon * std::abs(sum.value());
}

}  // namespace twostage::internal::linear
