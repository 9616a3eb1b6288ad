#include "problems/matching/dense/node_solver.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <numeric>
#include <utility>

namespace twostage::internal::dense {
namespace {

/// Keeps the duals of a node without a solution, which run away, within single precision.
constexpr double kHeaviestPenalty = 1e12;

using Phase = Round::Phase;

}  // namespace

NodeSolver::NodeSolver(const Part& part, const Settings& settings, Monitor& monitor)
    : model_(part, settings),
      rounding_(part),
      none_(rounding_.exclusion()),
      iteration_(model_, settings.nodes.exclusion ? rounding_.exclusion() : none_, monitor) {}

Verdict NodeSolver::solve(Subproblem& node, Incumbent& incumbent, Budget& budget) {
  rounding_.limit_by(budget);
  const bool hopeless = !incumbent.has_plan() && !rounding_.each_scenario_allows(node.choices);
  if (hopeless || !propagate(node.choices, incumbent)) {
    node.bound = incumbent.value();
    return {incumbent.value(), {}};
  }
  LpPoint point = start_of(node);
  bool settled = iterate(point, node, incumbent, budget);
  if (node.bound <= incumbent.cutoff()) return {estimate_, {}};
  if (settled && node.depth == 0 && !cycles_ && model_.risk.neutral() &&
      fractionality(point) >= model_.settings.cycles.from) {
    cycles_ = true;
    settled = false;
  }
  return conclude(std::move(point), settled, node, incumbent);
}

Verdict NodeSolver::glance(Subproblem& node, Incumbent& incumbent, Budget& budget) {
  if (!propagate(node.choices, incumbent)) return {incumbent.value(), {}};
  LpPoint point = start_of(node);
  advance(point, node, {model_.settings.sweeps.usual, Phase::branched}, budget);
  if (is_nearly_whole(point) && estimate_ > incumbent.value()) round(point, incumbent);
  if (std::min(estimate_, node.bound) <= incumbent.cutoff()) return {estimate_, {}};
  raise_penalty_to_gap(point, node, incumbent, Phase::branched);
  return conclude(std::move(point), true, node, incumbent);
}

LpPoint NodeSolver::start_of(const Subproblem& node) {
  const auto* warm = dynamic_cast<const LpPoint*>(node.warm.get());
  return warm != nullptr ? *warm : iteration_.cold_start();
}

std::optional<double> NodeSolver::probe(const Subproblem& child, Budget& budget) {
  if (!cycles_) return std::nullopt;
  LpPoint point = start_of(child);
  return iteration_.advance(point, child.choices,
                            {model_.settings.sweeps.in_probe, Phase::branched}, budget);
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
  const Settings& settings = model_.settings;
  if (node.depth == 0 && node.visits == 0 && at < settings.nodes.cold_rounds) {
    return {settings.sweeps.cold, Phase::cold};
  }
  const int sweeps = cycles_ ? settings.sweeps.with_cycles : settings.sweeps.usual;
  // A child's first round starts from its parent's point, whose cycles are known.
  if (node.depth > 0 && at == 0) return {sweeps, Phase::branched};
  if (node.depth > 0 && estimate_ < cutoff) return {sweeps, Phase::closing};
  return {sweeps, Phase::steady, cycles_};
}

void NodeSolver::advance(LpPoint& point, const Subproblem& node, const Round& round,
                         Budget& budget) {
  estimate_ = iteration_.advance(point, node.choices, round, budget);
  ++rounds_;
}

double NodeSolver::gap_of(double gain, const Incumbent& incumbent) const {
  return (gain - incumbent.value()) / model_.scaling.unit;
}

void NodeSolver::raise_penalty_to_gap(LpPoint& point, const Subproblem& node,
                                      const Incumbent& incumbent, Phase phase) const {
  const Settings::Penalty& settings = model_.settings.penalty;
  const double gap = gap_of(node.bound, incumbent);
  const double edges = model_.vertex_count / 2.0;
  if (phase != Phase::closing) {
    point.penalty =
        std::max(point.penalty, std::min(settings.lightest, settings.high * gap / edges));
  }
  if (incumbent.has_plan()) {
    const double expected_gap = std::min(gap, gap_of(estimate_, incumbent));
    point.penalty = std::max(point.penalty, settings.low * expected_gap / edges);
  }
  point.penalty = std::min(point.penalty, kHeaviestPenalty);
}

bool NodeSolver::iterate(LpPoint& point, Subproblem& node, Incumbent& incumbent, Budget& budget) {
  const Settings::Nodes& settings = model_.settings.nodes;
  const bool root = node.depth == 0;
  const int rounds = root ? settings.root_rounds : settings.rounds;
  // Cycles take some rounds to act, and those of the root serve the whole search.
  const int least_rounds = !cycles_ ? 1 : root ? rounds : 2;
  bool on_their_way = false;
  for (int at = 0; at < rounds; ++at) {
    const Round next = round_at(node, at, incumbent.cutoff());
    const double penalty_before = point.penalty;
    const double gap_before = gap_of(node.bound, incumbent);
    advance(point, node, next, budget);
    const bool whole = is_nearly_whole(point);
    if (next.phase == Phase::cold && !budget.expired()) continue;

    const bool due = (at + 1) % settings.root_rounds_per_rounding == 0;
    if (root ? whole || due : whole && estimate_ > incumbent.value()) round(point, incumbent);
    const bool early = at + 1 < least_rounds;
    const double bound = early && !root ? HUGE_VAL : iteration_.bound(point, node.choices);
    node.bound = std::min(node.bound, bound);
    if (!incumbent.has_plan() && bound < least_gain()) node.bound = impossible;
    const double doubt = std::abs(bound - estimate_);
    estimate_ = std::min(estimate_, bound);

    if (node.bound <= incumbent.cutoff()) return true;
    if (budget.expired()) return false;
    raise_penalty_to_gap(point, node, incumbent, next.phase);
    // The point's own bound, not the node's best, tells how far its duals have to go.
    point.penalty =
        std::min(point.penalty, model_.settings.penalty.most_gaps * gap_of(bound, incumbent));
    on_their_way = point.penalty > settings.speed_up * penalty_before ||
                   (root && gap_of(node.bound, incumbent) < settings.root_progress * gap_before);
    if (early || on_their_way) continue;
    // More rounds would not close the node, so it is time to branch.
    const double widest = std::max(settings.widest_gap, point.penalty) * model_.scaling.unit;
    if (doubt < settings.doubt * std::min(estimate_ - incumbent.cutoff(), widest)) return true;
  }
  return !(root || on_their_way) || node.visits + 1 >= settings.most_visits;
}

Verdict NodeSolver::conclude(LpPoint point, bool settled, Subproblem& node, Incumbent& incumbent) {
  Verdict verdict{estimate_, {}};
  if (settled) {
    if (node.depth > 0) ++branched_;
    const bool due = node.depth > 0 && branched_ % model_.settings.nodes.nodes_per_rounding == 0;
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

bool NodeSolver::is_nearly_whole(const LpPoint& point) {
  return fractionality(point) < model_.settings.nodes.nearly_whole;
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
    double spread = model_.settings.nodes.split_noise * point.penalty;
    for (int s = 0; s < model_.width; ++s) spread += mass[s] * std::abs(dual(s) - mean);
    found.push_back({vertex, std::clamp(shares_[vertex], 0.0, 1.0),
                     model_.settings.nodes.weighs_splits ? std::sqrt(spread) : 1});
  }
  return found;
}

}  // namespace twostage::internal::dense
