#include "linear/branch_and_cut.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace twostage::internal::linear {
namespace {

using Outcome = Simplex::Outcome;

constexpr double kNoBound = -std::numeric_limits<double>::infinity();

Verdict close(Subproblem& node) {
  node.bound = kNoBound;
  return {kNoBound, {}};
}

}  // namespace

BranchAndCut::BranchAndCut(LinearModel& model, std::size_t choice_count,
                           const std::vector<double>& duals)
    : model_(model),
      settings_(model.settings),
      choice_count_(choice_count),
      simplex_(model.program(), duals),
      by_column_(model.program().column_count(), Choice::open) {}

std::vector<Choice> BranchAndCut::root_choices() const {
  std::vector<Choice> choices(choice_count_, Choice::later);
  for (const LinearModel::Item& item : model_.items()) choices[item.index] = Choice::open;
  return choices;
}

Verdict BranchAndCut::tighten(Subproblem& node, Incumbent& incumbent, Budget& budget) {
  if (!impose(node.choices)) return close(node);
  if (std::find(node.choices.begin(), node.choices.end(), Choice::open) == node.choices.end()) {
    model_.evaluate(node.choices, incumbent);
    return close(node);
  }
  if (node.visits == 0) rounds_.clear();

  Outcome outcome = solve(node, incumbent.cutoff(), budget);
  if (outcome == Outcome::cut_off && node.bound > incumbent.cutoff()) {
    outcome = solve(node, kNoBound, budget);
  }
  if (outcome == Outcome::infeasible) return close(node);
  Verdict verdict{std::min(bound_.value, simplex_.objective()), {}};
  if (node.bound <= incumbent.cutoff()) return verdict;
  if (node.visits < settings_.most_visits) {
    if (outcome == Outcome::unfinished) return verdict;
    rounds_.push_back(verdict.estimate);
    if (wants_another_round(node, incumbent, budget)) return verdict;
  }
  if (settings_.fixing) fix_by_reduced_costs(node.choices, incumbent.cutoff());
  verdict.splits = splits(node.choices);
  return verdict;
}

/// Passes each choice on to the items that share its column. False if two of them disagree.
bool BranchAndCut::impose(std::vector<Choice>& choices) {
  bool agreed = true;
  for (const LinearModel::Item& item : model_.items()) {
    if (choices[item.index] == Choice::open) continue;
    const Choice other = std::exchange(by_column_[item.column], choices[item.index]);
    agreed = agreed && (other == Choice::open || other == choices[item.index]);
  }
  for (const LinearModel::Item& item : model_.items()) {
    const Choice choice = by_column_[item.column];
    choices[item.index] = choice;
    simplex_.set_range(item.column,
                       {choice == Choice::now ? 1.0 : 0.0, choice == Choice::later ? 0.0 : 1.0});
  }
  for (const LinearModel::Item& item : model_.items()) by_column_[item.column] = Choice::open;
  return agreed;
}

Outcome BranchAndCut::solve(Subproblem& node, double cutoff, Budget& budget) {
  const auto entries = static_cast<std::int64_t>(simplex_.program().rows.room());
  const std::int64_t pivots = simplex_.pivots();
  const Outcome outcome =
      simplex_.solve(cutoff, settings_.work_per_entry * (entries + 1000), budget);
  model_.monitor.count("pivots", simplex_.pivots() - pivots);
  bound_ = bound_from(simplex_.program(), simplex_.duals(), simplex_.ranges());
  node.bound = std::min(node.bound, bound_.value);
  budget.spend(10.0 * static_cast<double>(entries));
  return outcome;
}

/// Looks for plans at the relaxation's optimum, and then for a way to lower it.
bool BranchAndCut::wants_another_round(const Subproblem& node, Incumbent& incumbent,
                                       Budget& budget) {
  point_ = simplex_.point();
  const bool root = node.depth == 0;
  if (next_to_round(simplex_) == kNone) model_.round(point_, incumbent);
  if (node.bound <= incumbent.cutoff()) return true;
  // Only the perturbation can hold a bound above a whole optimum.
  if (std::none_of(point_.begin(), point_.end(), is_fractional)) return simplex_.sharpen();
  // The gap may be the plan's fault.
  if (settings_.dives && root && has_stalled(node, incumbent) && rounds_.size() >= next_dive_) {
    dive(incumbent, budget);
    next_dive_ = 2 * rounds_.size();
  }
  return node.bound <= incumbent.cutoff() || (!has_stalled(node, incumbent) && add_cuts(budget));
}

bool BranchAndCut::has_stalled(const Subproblem& node, const Incumbent& incumbent) const {
  const Settings::Patience& patience = node.depth == 0 ? settings_.at_root : settings_.at_node;
  if (rounds_.size() <= patience.rounds) return false;
  const double gained = rounds_[rounds_.size() - 1 - patience.rounds] - rounds_.back();
  return gained <= patience.share * (rounds_.back() - incumbent.cutoff());
}

bool BranchAndCut::add_cuts(Budget& budget) {
  const Program& program = simplex_.program();
  const std::vector<Cut> cuts = find_parity_cuts(program, point_, settings_.parity, random_);
  budget.spend(30.0 * static_cast<double>(program.rows.room()));
  if (cuts.empty()) return false;
  model_.monitor.count("rounds of cuts");
  model_.monitor.count("parity cuts", static_cast<std::int64_t>(cuts.size()));
  std::vector<bool> loose(program.row_count());
  double loose_entries = 0;
  for (int row = model_.program().row_count(); row < program.row_count(); ++row) {
    loose[row] = simplex_.is_loose(row);
    if (loose[row]) loose_entries += program.rows[row].size();
  }
  if (loose_entries > settings_.most_loose * static_cast<double>(model_.program().rows.room())) {
    simplex_.remove_rows(loose);
  }
  for (const Cut& cut : cuts) {
    if (!model_.known_solution.empty()) audit(cut);
    simplex_.add_row(span_of(cut.terms), cut.range);
  }
  return true;
}

void BranchAndCut::audit(const Cut& cut) const {
  double sum = 0;
  for (const auto& [column, entry] : cut.terms) sum += entry * model_.known_solution[column];
  require_kept(sum >= cut.range.low && sum <= cut.range.high, "A parity cut");
}

/// The column of the fractional item with the largest value.
int BranchAndCut::next_to_round(const Simplex& simplex) const {
  int next = kNone;
  double best = 0;
  for (const LinearModel::Item& item : model_.items()) {
    const double value = simplex.value(item.column);
    if (!is_fractional(value) || value <= best) continue;
    next = item.column;
    best = value;
  }
  return next;
}

/// On a copy of the simplex, rounds one item up after another. One that cannot go up goes down.
void BranchAndCut::dive(Incumbent& incumbent, Budget& budget) {
  const Credit credit(incumbent, "dive");
  Simplex copy = simplex_;
  const auto holds_with = [&](int column, double value) {
    copy.set_range(column, {value, value});
    return copy.solve(incumbent.cutoff(), simplex_.work(), budget) == Outcome::optimal;
  };
  for (int next = next_to_round(copy); next != kNone; next = next_to_round(copy)) {
    if (budget.expired()) break;
    if (!holds_with(next, 1) && !holds_with(next, 0)) return;
  }
  model_.round(copy.point(), incumbent);
}

/// Decides each item whose other choice would cost more than the gap.
void BranchAndCut::fix_by_reduced_costs(std::vector<Choice>& choices, double cutoff) const {
  for (const LinearModel::Item& item : model_.items()) {
    const double reduced = bound_.reduced_costs[item.column];
    if (choices[item.index] == Choice::open && bound_.value - std::abs(reduced) < cutoff) {
      choices[item.index] = reduced > 0 ? Choice::now : Choice::later;
    }
  }
}

/// The open items that are fractional, or all if none is.
std::vector<Split> BranchAndCut::splits(const std::vector<Choice>& choices) const {
  std::vector<Split> fractional;
  std::vector<Split> whole;
  for (const LinearModel::Item& item : model_.items()) {
    if (choices[item.index] != Choice::open) continue;
    const double share = std::clamp(simplex_.value(item.column), 0.0, 1.0);
    (is_fractional(share) ? fractional : whole).push_back({item.index, share, 1});
  }
  return fractional.empty() ? whole : fractional;
}

}  // namespace twostage::internal::linear
