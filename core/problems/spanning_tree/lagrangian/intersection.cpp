#include "problems/spanning_tree/lagrangian/intersection.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>
#include <utility>

#include "problems/spanning_tree/lagrangian/plans.hpp"

namespace twostage::internal::lagrangian {
namespace {

/// The bits that a gain may take. Splits stay within a sum of gains, for which the rest is room.
constexpr int kBits = 96;
/// The unit lies this many bits below the least gain that is worth searching for,
constexpr int kBitsBelowTolerance = 36;
/// unless the largest gain would then take more than this many.
constexpr int kBitsOfLargest = 80;

constexpr double kNanosecondsAStep = 3;

int exponent_of_unit(const Kernel& kernel, const Incumbent& incumbent) {
  double largest = std::numeric_limits<double>::min();
  for (const double gain : kernel.gains) largest = std::max(largest, gain);
  for (int s = 0; s < kernel.scenario_count(); ++s) {
    const double best = kernel.scenarios[s].late.front().gain;
    largest = std::max(largest, weighted(kernel.objective->probabilities()[s], best));
  }
  const double slack = std::max(incumbent.tolerance(), incumbent.noise());
  return std::ilogb(std::max(std::ldexp(slack, kBitsOfLargest - kBitsBelowTolerance), largest)) -
         kBitsOfLargest;
}

}  // namespace

Intersection::Intersection(Kernel kernel, const TreePrices& start, const Incumbent& incumbent)
    : kernel_(std::move(kernel)),
      exponent_(exponent_of_unit(kernel_, incumbent)),
      labels_(kernel_.size()) {
  std::array<std::vector<Wide>, 2> offers;
  for (int at = 0; at < kernel_.size(); ++at) {
    offers[0].push_back(in_units(start.split[at]));
    offers[1].push_back(in_units(kernel_.gains[at]) - offers[0].back());
  }
  for (const int s : {0, 1}) sides_.push_back(make_side(s, std::move(offers[s])));
}

Intersection::Wide Intersection::in_units(double gain) const {
  const double most = std::ldexp(1.0, kBits);
  return static_cast<Wide>(std::ceil(std::clamp(std::ldexp(gain, -exponent_), -most, most)));
}

/// The open edges close every gap, so the graph is connected without those.
Intersection::Side Intersection::make_side(int scenario, std::vector<Wide> offers) const {
  const ScenarioGraph& graph = kernel_.scenarios[scenario];
  std::vector<Wide> gains = std::move(offers);
  std::vector<Edge> edges = graph.early;
  for (const auto& [u, v, gain] : graph.late) {
    if (gain == impossible) break;
    edges.push_back({u, v});
    gains.push_back(in_units(kernel_.objective->probabilities()[scenario] * gain));
  }
  // Both scenarios break ties alike, and for their late edges, which spares many disputes.
  std::vector<int> order(edges.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](int a, int b) { return gains[a] > gains[b] || (gains[a] == gains[b] && a > b); });
  return {std::move(gains), ExchangeTree(graph.vertex_count, std::move(edges), order)};
}

/// `holder` says whether this is the side whose tree has the search's source.
void Intersection::scan(int at, int side, bool holder) {
  Side& own = sides_[side];
  if (own.tree.has(at) != holder) return;
  const Label label = labels_[at];
  const Wide gain = own.gains[at];
  own.tree.visit_exchanges(at, [&](int other) {
    const Wide loss = holder ? gain - own.gains[other] : own.gains[other] - gain;
    const Label reached{label.distance + loss, at, side, label.search};
    if (exit_edge_ >= 0 && reached.distance >= exit_.distance) return;
    if (other >= kernel_.size() || is_disputed(other)) {
      exit_ = reached;
      exit_edge_ = other;
    } else if (labels_[other].search != label.search ||
               reached.distance < labels_[other].distance) {
      labels_[other] = reached;
      heap_.emplace_back(reached.distance, turn_++, other);
      std::push_heap(heap_.begin(), heap_.end(), std::greater<>());
    }
  });
}

/// Ends the dispute over this edge, and starts none. The kernel has a plan, so there is a path.
void Intersection::settle(int source) {
  const int holder = sides_[0].tree.has(source) ? 0 : 1;
  labels_[source] = {0, -1, holder, source};
  heap_.assign(1, {0, 0, source});
  settled_.clear();
  turn_ = 1;
  exit_edge_ = -1;
  while (!heap_.empty() && (exit_edge_ < 0 || std::get<0>(heap_.front()) < exit_.distance)) {
    std::pop_heap(heap_.begin(), heap_.end(), std::greater<>());
    const auto [distance, turn, at] = heap_.back();
    heap_.pop_back();
    if (distance > labels_[at].distance) continue;
    settled_.push_back(at);
    for (const int side : {0, 1}) scan(at, side, side == holder);
  }
  for (const int at : settled_) {
    const Wide moved = exit_.distance - labels_[at].distance;
    sides_[holder].gains[at] -= moved;
    sides_[1 - holder].gains[at] += moved;
  }
  Label step = exit_;
  for (int edge = exit_edge_; step.from >= 0; step = labels_[edge]) {
    sides_[step.side].tree.flip(edge);
    edge = step.from;
    sides_[step.side].tree.flip(edge);
  }
}

double Intersection::bound() const {
  Total total = kernel_.taken_gain;
  Wide trees = 0;
  for (const int s : {0, 1}) {
    const double probability = kernel_.objective->probabilities()[s];
    const Total& contracted = kernel_.scenarios[s].contracted;
    total.sum.add(probability * contracted.sum.value());
    total.magnitude += probability * contracted.magnitude;
    const auto& [gains, tree] = sides_[s];
    for (int edge = 0; edge < static_cast<int>(gains.size()); ++edge) {
      if (!tree.has(edge)) continue;
      trees += gains[edge];
      // The splits are exact. Only the products p_s w_s were rounded to doubles.
      if (edge < kernel_.size()) continue;
      total.magnitude += std::abs(std::ldexp(static_cast<double>(gains[edge]), exponent_));
    }
  }
  total.add(std::ldexp(static_cast<double>(trees), exponent_));
  return total.sum.value() + 4 * std::numeric_limits<double>::epsilon() * total.magnitude;
}

bool Intersection::advance(Subproblem& node, Incumbent& incumbent, Budget& budget) {
  // Enough steps to outweigh the plan that follows them.
  const double slice = Budget::steps_between_checks + 200.0 * kernel_.size();
  double steps = 0;
  for (; next_ < kernel_.size() && steps < slice; ++next_) {
    if (!is_disputed(next_)) continue;
    settle(next_);
    kernel_.monitor->count("augmenting paths");
    for (Side& side : sides_) steps += side.tree.take_steps();
  }
  budget.spend(kNanosecondsAStep * steps);
  node.bound = std::min(node.bound, bound());

  std::vector<double> agreed(kernel_.size());
  for (int at = 0; at < kernel_.size(); ++at) {
    agreed[at] = sides_[0].tree.has(at) && sides_[1].tree.has(at) ? 1 : 0;
  }
  const Credit credit(incumbent, "intersection");
  TreePlans(kernel_, incumbent).round(agreed);
  return next_ == kernel_.size();
}

}  // namespace twostage::internal::lagrangian
