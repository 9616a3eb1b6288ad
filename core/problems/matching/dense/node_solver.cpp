#include "problems/matching/dense/node_solver.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <numeric>
#include <utility>

namespace twostage::internal::dense {
namespace {

// These settings were measured on the benchmark's families. They change the speed, never the value.

constexpr int kNodeRounds = 8;
constexpr int kRootRounds = 9;
constexpr int kRootVisits = 3;
/// The first rounds move too far for cuts, plans or bounds to be worth their time.
constexpr int kColdRounds = 4;
constexpr int kColdSweeps = 9;
constexpr int kSweeps = 14;
constexpr int kCycleSweeps = 25;
constexpr int kProbeSweeps = 7;
/// A node branches once bound and estimate differ by less than this many times its gap.
constexpr double kDoubt = 3.6;
/// A gap counts as no more units than this, since there may be no plan yet, or only a ruinous one.
constexpr double kWidestGap = 0.2;
/// A point is rounded when its fractionality is below this, and in any case every so many nodes.
constexpr double kNearlyWhole = 0.6;
constexpr int kNodesPerRounding = 32;
/// A penalty that grows by this factor in a round, beyond the usual ones, is running away.
constexpr double kSpeedUp = 1.5;
constexpr double kCalmPenalty = 0.3;

using Phase = Round::Phase;

}  // namespace

NodeSolver::NodeSolver(const Part& part, double cycles_from)
    : model_(part),
      rounding_(part),
      iteration_(model_, rounding_.exclusion()),
      cycles_from_(cycles_from) {}

Verdict NodeSolver::solve(Subproblem& node, Incumbent& incumbent, Budget& budget) {
  const bool hopeless = !incumbent.has_plan() && !rounding_.each_scenario_allows(node.choices);
  if (hopeless || !propagate(node.choices, incumbent)) {
    node.bound = incumbent.value();
    return {incumbent.value(), {}};
  }
  LpPoint point = start_of(node);
  bool settled = iterate(point, node, incumbent, budget);
  if (node.bound <= incumbent.cutoff()) return {estimate_, {}};
  if (settled && node.depth == 0 && !cycles_ && model_.risk.neutral() &&
      fractionality(point) >= cycles_from_) {
    cycles_ = true;
    settled = false;
  }
  return conclude(std::move(point), settled, node, incumbent);
}

Verdict NodeSolver::glance(Subproblem& node, Incumbent& incumbent, Budget& budget) {
  if (!propagate(node.choices, incumbent)) return {incumbent.value(), {}};
  LpPoint point = start_of(node);
  estimate_ = iteration_.advance(point, node.choices, node.bound - incumbent.value(),
                                 {kSweeps, Phase::branched}, budget);
  ++rounds_;
  if (fractionality(point) < kNearlyWhole && estimate_ > incumbent.value()) round(point, incumbent);
  if (estimate_ <= incumbent.cutoff()) return {estimate_, {}};
  return conclude(std::move(point), true, node, incumbent);
}

LpPoint NodeSolver::start_of(const Subproblem& node) {
  const auto* warm = dynamic_cast<const LpPoint*>(node.warm.get());
  return warm != nullptr ? *warm : iteration_.cold_start();
}

std::optional<double> NodeSolver::probe(const Subproblem& child, double gap, Budget& budget) {
  if (!cycles_) return std::nullopt;
  LpPoint point = start_of(child);
  return iteration_.advance(point, child.choices, gap, {kProbeSweeps, Phase::branched}, budget);
}

/// Leaves for later each vertex that no candidate can cover. False if nothing is left to search.
bool NodeSolver::propagate(std::vector<Choice>& choices, Incumbent& incumbent) {
  const auto usable = [&](const MatchingModel::Neighbour& other) {
    return choices[other.vertex] != Choice::later;
  };
  bool any_open = false;
  for (int vertex = 0; vertex < model_.vertex_count; ++vertex) {
    if (choices[vertex] == Choice::later) continue;
    const auto& around = model_.candidates_at[vertex];
    if (std::none_of(around.begin(), around.end(), usable)) {
      if (choices[vertex] == Choice::now) return false;
      choices[vertex] = Choice::later;
    }
    any_open = any_open || choices[vertex] == Choice::open;
  }
  if (any_open) return true;
  std::vector<bool> cover(choices.size());
  for (std::size_t v = 0; v < choices.size(); ++v) cover[v] = choices[v] == Choice::now;
  rounding_.evaluate(cover, incumbent);
  return false;
}

Round NodeSolver::round_at(const Subproblem& node, int at, double cutoff) const {
  if (node.depth == 0 && node.visits == 0 && at < kColdRounds) return {kColdSweeps, Phase::cold};
  const int sweeps = cycles_ ? kCycleSweeps : kSweeps;
  // A child's first round starts from its parent's point, whose cycles are known.
  if (node.depth > 0 && at == 0) return {sweeps, Phase::branched};
  if (node.depth > 0 && estimate_ < cutoff) return {sweeps, Phase::closing};
  return {sweeps, Phase::steady, cycles_};
}

bool NodeSolver::iterate(LpPoint& point, Subproblem& node, Incumbent& incumbent, Budget& budget) {
  const bool root = node.depth == 0;
  const int rounds = root ? kRootRounds : kNodeRounds;
  // Cycles take some rounds to act, and those of the root serve the whole search.
  const int least_rounds = !cycles_ ? 1 : root ? kRootRounds : 2;
  for (int at = 0; at < rounds; ++at) {
    const Round next = round_at(node, at, incumbent.cutoff());
    const double penalty_before = point.penalty;
    estimate_ =
        iteration_.advance(point, node.choices, node.bound - incumbent.value(), next, budget);
    ++rounds_;
    const bool whole = fractionality(point) < kNearlyWhole;
    if (next.phase == Phase::cold && !budget.expired()) continue;

    if (root ? whole || at % 4 == 3 : whole && estimate_ > incumbent.value()) {
      round(point, incumbent);
    }
    const bool early = at + 1 < least_rounds;
    if (early && !root) continue;
    const double bound = iteration_.bound(point, node.choices);
    node.bound = std::min(node.bound, bound);
    if (!incumbent.has_plan() && bound < least_gain()) node.bound = impossible;
    const double doubt = std::abs(bound - estimate_);
    estimate_ = std::min(estimate_, bound);

    const double cutoff = incumbent.cutoff();
    if (node.bound <= cutoff) return true;
    if (budget.expired()) return false;
    // Duals that gather speed have far to go, as in a node that has no solution.
    if (point.penalty > kSpeedUp * std::max(penalty_before, kCalmPenalty)) continue;
    // More rounds would not close the node, so it is time to branch.
    const double gap = std::min(estimate_ - cutoff, kWidestGap * model_.scaling.unit);
    if (!early && doubt < kDoubt * gap) return true;
  }
  return !root || node.visits >= kRootVisits;
}

Verdict NodeSolver::conclude(LpPoint point, bool settled, Subproblem& node, Incumbent& incumbent) {
  Verdict verdict{estimate_, {}};
  if (settled) {
    if (node.depth > 0) ++branched_;
    const bool due = node.depth > 0 && branched_ % kNodesPerRounding == 0;
    if (due || !incumbent.has_plan()) round(point, incumbent);
    verdict.splits = splits(point, node.choices);
  }
  point.pack();
  node.warm = std::make_shared<LpPoint>(std::move(point));
  return verdict;
}

/// Less than any plan gains, so that a bound below it shows that a node has none.
double NodeSolver::least_gain() {
  if (!least_gain_) {
    double lightest = 0;
    for (const auto* weights : {&model_.part.data().first, &model_.part.data().second}) {
      for (const double weight : *weights) {
        if (is_available(weight)) lightest = std::min(lightest, weight);
      }
    }
    least_gain_ = lightest * model_.vertex_count - model_.scaling.unit;
  }
  return *least_gain_;
}

/// Sets shares_, and returns how far they are from whole, all together.
double NodeSolver::fractionality(const LpPoint& point) {
  shares_.assign(model_.vertex_count, 0);
  for (const auto& [column, value] : point.first) {
    shares_[model_.candidates[column].u] += value;
    shares_[model_.candidates[column].v] += value;
  }
  double sum = 0;
  for (const double share : shares_) sum += std::max(0.0, std::min(share, 1 - share));
  return sum;
}

/// Tries the vertices of a greedy matching on the largest x.
void NodeSolver::round(const LpPoint& point, Incumbent& incumbent) {
  auto entries = point.first;
  std::sort(entries.begin(), entries.end(), [](const auto& a, const auto& b) {
    return std::pair(a.value, a.column) > std::pair(b.value, b.column);
  });
  std::vector<bool> cover(model_.vertex_count);
  for (const auto& entry : entries) {
    const auto& [u, v, cost] = model_.candidates[entry.column];
    if (cover[u] || cover[v] || shares_[u] + shares_[v] <= 1) continue;
    cover[u] = true;
    cover[v] = true;
  }
  rounding_.try_cover(cover, incumbent);
}

/// What deciding a vertex can cost grows with how far the scenarios disagree on its worth: the mean
/// distance of its duals from their mean.
std::vector<Split> NodeSolver::splits(const LpPoint& point,
                                      const std::vector<Choice>& choices) const {
  std::vector<double> mass;
  model_.masses(point.probabilities, mass);
  const double total_mass = std::accumulate(mass.begin(), mass.end(), 0.0);
  std::vector<Split> found;
  for (int vertex = 0; vertex < model_.vertex_count; ++vertex) {
    if (choices[vertex] != Choice::open) continue;
    const auto dual = [&](int s) { return point.duals[model_.row(vertex, s)]; };
    double mean = 0;
    for (int s = 0; s < model_.width; ++s) mean += mass[s] * dual(s);
    mean /= total_mass;
    double spread = 0.1 * point.penalty;
    for (int s = 0; s < model_.width; ++s) spread += mass[s] * std::abs(dual(s) - mean);
    found.push_back({vertex, std::clamp(shares_[vertex], 0.0, 1.0), std::sqrt(spread)});
  }
  return found;
}

}  // namespace twostage::internal::dense
