#include "analysis/alpha_sweep.hpp"

#include <algorithm>
#include <utility>

#include "approximations/candidates.hpp"
#include "model/budget.hpp"
#include "model/obstacles.hpp"
#include "twostage/error.hpp"

namespace twostage::internal {
namespace {

/// 0, 1 and each α between them at which an edge starts or stops passing, ascending.
std::vector<double> breakpoints(const Instance& instance, const EdgeSet& first,
                                const Potentials& potentials) {
  std::vector<double> points{0, 1};
  for (const int edge : first) {
    // The test of a vertex is linear in α, so an edge passes on an interval.
    double from = 0;
    double to = 1;
    for (const int end : {instance.edge(edge).u, instance.edge(edge).v}) {
      const bool at_zero = passes_threshold(instance, potentials, end, 0);
      const bool at_one = passes_threshold(instance, potentials, end, 1);
      const double now = potentials.now[end];
      const double later = potentials.later[end];
      if (at_zero == at_one) {
        if (!at_zero) to = 0;
        continue;
      }
      const double turn = instance.sense() == Sense::max ? now / later : later / now;
      if (at_zero) to = std::min(to, turn);
      if (at_one) from = std::max(from, turn);
    }
    if (from < to) points.insert(points.end(), {from, to});
  }
  std::sort(points.begin(), points.end());
  // Ratios that are equal on paper may differ in their last bits.
  const auto same = [](double a, double b) { return b - a <= 1e-14 * b; };
  points.erase(std::unique(points.begin(), points.end(), same), points.end());
  points.back() = 1;
  return points;
}

/// 0 to count - 1: both ends first, and then the middle of every gap, round by round.
std::vector<int> coarse_to_fine(int count) {
  std::vector<int> order{0};
  if (count > 1) order.push_back(count - 1);
  std::vector<std::pair<int, int>> gaps{{0, count - 1}};
  for (std::size_t next = 0; next < gaps.size(); ++next) {
    const auto [low, high] = gaps[next];
    if (high - low < 2) continue;
    const int middle = order.emplace_back((low + high) / 2);
    gaps.insert(gaps.end(), {{low, middle}, {middle, high}});
  }
  return order;
}

}  // namespace

AlphaSweep sweep_alpha(const Instance& instance, double time_limit) {
  const Budget budget(time_limit);
  Completer completer(instance);
  Trace off;
  const std::optional<MeanValueSolution> solution = mean_value_solution(completer, off);
  const std::optional<Plan> waited = completer.try_complete({});
  if (!solution || !waited) {
    check_each_scenario(instance);
    throw Error("not-applicable",
                "α weighs committing against waiting, and with these edges unavailable one of "
                "those two plans does not exist.");
  }
  const EdgeSet& first = solution->now;
  const Plan& waiting = *waited;
  const auto value_after = [&](const EdgeSet& edges) {
    const std::optional<Plan> plan = completer.try_complete(edges);
    return plan ? expected_value(instance, *plan) : unavailable(instance.sense());
  };
  const Potentials potentials = vertex_potentials(instance, first, waiting);
  const auto better = [&](double a, double b) {
    return instance.sense() == Sense::max ? std::max(a, b) : std::min(a, b);
  };

  AlphaSweep sweep;
  sweep.committed = value_after(first);
  sweep.waiting = expected_value(instance, waiting);
  const std::vector<double> points = breakpoints(instance, first, potentials);
  for (const int i : coarse_to_fine(static_cast<int>(points.size()) - 1)) {
    if (sweep.pieces.size() >= 2 && budget.seconds_left() == 0) {
      sweep.complete = false;
      break;
    }
    const double alpha = (points[i] + points[i + 1]) / 2;
    const EdgeSet kept = edges_kept(instance, first, potentials, alpha, off);
    const double cautious = kept == first ? sweep.committed : value_after(kept);
    sweep.pieces.push_back({points[i], points[i + 1], static_cast<int>(kept.size()), cautious,
                            better(better(sweep.committed, sweep.waiting), cautious)});
  }
  std::sort(sweep.pieces.begin(), sweep.pieces.end(),
            [](const auto& a, const auto& b) { return a.from < b.from; });
  return sweep;
}

}  // namespace twostage::internal
