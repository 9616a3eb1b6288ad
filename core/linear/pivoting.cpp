// The steps of the dual simplex method.
#include <algorithm>
#include <cmath>
#include <limits>

#include "linear/simplex.hpp"
#include "linear/tolerances.hpp"

namespace twostage::internal::linear {
namespace {

/// Updates of a steepest-edge weight can cancel, and a tiny weight would win every choice.
constexpr double kLeastWeight = 1e-2;
/// A variable goes back into the queue if its weight turns out this many times the estimate.
constexpr double kWeightSurprise = 2;
/// Under a millisecond, so that a limit is kept.
constexpr std::int64_t kWorkBetweenChecks = 200000;

double entry_of(const Terms& terms, int index) {
  const auto found = std::find_if(terms.begin(), terms.end(),
                                  [&](const Term& term) { return term.index == index; });
  return found == terms.end() ? 0 : found->value;
}

}  // namespace

inline double Simplex::Variable::excess() const {
  return value - std::clamp<double>(value, low, high);
}

inline float Simplex::Variable::merit() const {
  if (std::abs(excess()) <= feasibility_tolerance) return 0;
  return std::max(1e-30F, static_cast<float>(excess() * excess() / weight));
}

void Simplex::enqueue(int at) {
  Variable& variable = variables_[at];
  const float merit = variable.merit();
  if (merit <= variable.queued) return;
  variable.queued = merit;
  queue_.emplace_back(merit, at);
  std::push_heap(queue_.begin(), queue_.end());
}

/// Puts a nonbasic variable at one end of its range. The basic ones follow in apply_moves.
void Simplex::move(int at, double value) {
  Variable& variable = variables_[at];
  const double change = value - variable.value;
  variable.value = value;
  variable.direction = 0;
  if (variable.low < variable.high) variable.direction = value == variable.low ? 1 : -1;
  if (change == 0) return;
  objective_ += variable.reduced_cost * change;
  for (const auto& [row, entry] : columns_[at]) moves_.push_back({row, entry * change});
}

void Simplex::apply_moves() {
  if (moves_.empty()) return;
  factor_.solve(span_of(moves_), solved_);
  moves_.clear();
  for (const auto& [at, change] : solved_) {
    variables_[at].value -= change;
    enqueue(at);
  }
}

/// Also finds the variable's row of B⁻¹.
int Simplex::choose_leaving() {
  while (!queue_.empty()) {
    std::pop_heap(queue_.begin(), queue_.end());
    const auto [merit, at] = queue_.back();
    queue_.pop_back();
    work_ += 8;
    Variable& variable = variables_[at];
    if (merit != variable.queued) continue;
    variable.queued = 0;
    if (!variable.basic) continue;
    if (variable.merit() >= merit) {
      factor_.solve_leaving(at, inverse_row_);
      const double estimate = std::exchange(variable.weight, 0);
      for (const Term& term : inverse_row_) variable.weight += term.value * term.value;
      if (variable.weight <= kWeightSurprise * estimate) return at;
    }
    enqueue(at);
  }
  return kNone;
}

void Simplex::compute_pivot_row() {
  pivot_row_.clear();
  for (const auto& [row, factor] : inverse_row_) {
    for (const auto& [column, value] : program_.rows[row]) {
      Variable& variable = variables_[column];
      if (variable.basic) continue;
      if (variable.scratch == 0) pivot_row_.push_back({column, 0});
      variable.scratch += factor * value;
    }
    work_ += 2 + program_.rows[row].size();
  }
  // A column whose sum passed through 0 is listed twice, and gets its entry the first time.
  std::size_t kept = 0;
  for (const Term& term : pivot_row_) {
    const double entry = std::exchange(variables_[term.index].scratch, 0);
    pivot_row_[kept] = {term.index, entry};
    kept += std::abs(entry) > dropped_entry ? 1 : 0;
  }
  pivot_row_.resize(kept);
  for (const auto& [row, factor] : inverse_row_) {
    if (!variables_[slack_of(row)].basic) pivot_row_.push_back({slack_of(row), factor});
  }
  work_ += 3 * static_cast<std::int64_t>(pivot_row_.size());
}

/// Takes the breakpoints in groups that tie within the tolerance. Flipping a group lowers the
/// slope, which starts at the excess. The group that would end it gives its largest entry.
int Simplex::choose_entering(double excess) {
  const double sign = excess > 0 ? 1 : -1;
  const double tolerance = dual_tolerance * perturbation_;
  breakpoints_.clear();
  for (const auto& [at, entry] : pivot_row_) {
    const Variable& variable = variables_[at];
    const double size = sign * entry * variable.direction;
    if (size <= least_pivot) continue;
    breakpoints_.push_back({at, -variable.direction * variable.reduced_cost / size, size});
  }
  double slope = std::abs(excess);
  const auto end = breakpoints_.end();
  for (auto group = breakpoints_.begin(); group != end;) {
    double reach = std::numeric_limits<double>::infinity();
    for (auto at = group; at != end; ++at) reach = std::min(reach, at->step + tolerance / at->size);
    work_ += end - group;
    auto rest = group;
    Breakpoint best{kNone, 0, 0};
    for (auto at = group; at != end; ++at) {
      if (at->step > reach) continue;
      slope -= at->size * (variables_[at->variable].high - variables_[at->variable].low);
      if (at->size > best.size) best = *at;
      std::iter_swap(at, rest);
      ++rest;
    }
    if (slope <= feasibility_tolerance) {
      for (auto at = breakpoints_.begin(); at != group; ++at) {
        const Variable& variable = variables_[at->variable];
        move(at->variable, variable.direction > 0 ? variable.high : variable.low);
      }
      return best.variable;
    }
    group = rest;
  }
  return kNone;
}

/// Whether the rows, combined by ρ, ask for a sum that the ranges cannot give. It reads only the
/// program, so it holds however inexact ρ is.
bool Simplex::proves_infeasible() {
  Range gap{0, 0};
  double magnitude = 0;
  const auto widen = [&](double factor, double low, double high) {
    gap.low += std::min(factor * low, factor * high);
    gap.high += std::max(factor * low, factor * high);
  };
  for (const auto& [row, factor] : inverse_row_) {
    widen(-factor, program_.ranges[row].low, program_.ranges[row].high);
    for (const auto& [column, value] : program_.rows[row]) {
      variables_[column].scratch += factor * value;
      magnitude += std::abs(factor * value);
    }
  }
  for (const Term& used : inverse_row_) {
    for (const Term& term : program_.rows[used.index]) {
      Variable& variable = variables_[term.index];
      widen(std::exchange(variable.scratch, 0), variable.low, variable.high);
    }
  }
  return std::max(gap.low, -gap.high) > 1e-9 * magnitude;
}

/// With τ = B⁻¹ρ, and k = a variable's entry in the pivot column over the pivot, its weight gains
/// k² |ρ|² - 2 k τ.
void Simplex::update_basic_variables(int leaving, double pivot, double step) {
  const double weight = variables_[leaving].weight;
  factor_.solve(span_of(inverse_row_), solved_);
  for (const auto& [at, value] : solved_) variables_[at].scratch = value;
  for (const auto& [at, entry] : pivot_column_) {
    if (at == leaving) continue;
    Variable& variable = variables_[at];
    const double ratio = entry / pivot;
    variable.value -= step * entry;
    variable.weight += ratio * (ratio * weight - 2 * variable.scratch);
    variable.weight = std::max(kLeastWeight, variable.weight);
    enqueue(at);
  }
  for (const Term& term : solved_) variables_[term.index].scratch = 0;
  work_ += 3 * static_cast<std::int64_t>(pivot_column_.size() + solved_.size());
}

/// False if the factors have become too inexact.
bool Simplex::exchange(int entering, int leaving) {
  Variable& in = variables_[entering];
  Variable& out = variables_[leaving];
  const double target = out.excess() > 0 ? out.high : out.low;
  apply_moves();
  factor_.solve_entering(std::as_const(columns_)[entering], pivot_column_);
  const double pivot = entry_of(pivot_column_, leaving);
  const double error = std::abs(pivot - entry_of(pivot_row_, entering));
  if (!(error <= pivot_error * std::abs(pivot))) return false;

  // A wrong sign within the tolerance is moved into the cost, so that no step goes backwards.
  if (in.direction * in.reduced_cost > 0) costs_[entering] -= std::exchange(in.reduced_cost, 0);
  const double primal_step = (out.value - target) / pivot;
  const double dual_step = in.reduced_cost / pivot;
  objective_ += in.reduced_cost * primal_step;
  for (const auto& [at, entry] : pivot_row_) variables_[at].reduced_cost -= dual_step * entry;
  update_basic_variables(leaving, pivot, primal_step);

  out.basic = false;
  out.value = target;
  out.reduced_cost = -dual_step;
  move(leaving, target);
  in.basic = true;
  in.value += primal_step;
  in.reduced_cost = 0;
  in.direction = 0;
  in.weight = std::max(kLeastWeight, out.weight / (pivot * pivot));
  enqueue(entering);
  factor_.update(entering, leaving, pivot);
  work_ += 100;
  ++pivots_;
  return true;
}

Simplex::Outcome Simplex::solve(double cutoff, std::int64_t most_work, Budget& budget) {
  const std::int64_t start = work();
  std::int64_t charged = start;
  const auto charge = [&] {
    budget.spend(nanoseconds_per_work * static_cast<double>(work() - charged));
    charged = work();
  };
  const auto pivot_to_the_end = [&] {
    for (bool failed = false;;) {
      if (must_rebuild_ || factor_.is_stale()) rebuild();
      apply_moves();
      if (objective() < cutoff) return Outcome::cut_off;
      if (work() - start > most_work) return Outcome::unfinished;
      if (work() - charged > kWorkBetweenChecks) {
        charge();
        if (budget.expired()) return Outcome::unfinished;
      }
      const int leaving = choose_leaving();
      if (leaving == kNone) return Outcome::optimal;
      compute_pivot_row();
      const int entering = choose_entering(variables_[leaving].excess());
      if (entering == kNone && proves_infeasible()) {
        enqueue(leaving);
        return Outcome::infeasible;
      }
      must_rebuild_ = entering == kNone || !exchange(entering, leaving);
      if (must_rebuild_ && failed) {
        // Fresh factors did not help, so start again from the anchors.
        for (Variable& variable : variables_) variable.basic = false;
        for (Variable& variable : variables_) variable.weight = 1;
        return Outcome::unfinished;
      }
      failed = must_rebuild_;
    }
  };
  const Outcome outcome = pivot_to_the_end();
  charge();
  return outcome;
}

}  // namespace twostage::internal::linear
