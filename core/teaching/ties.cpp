#include "teaching/ties.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "approximations/candidates.hpp"
#include "model/first_stage.hpp"
#include "model/gains.hpp"
#include "model/rules.hpp"

namespace twostage::internal {
namespace {

/// The gain of the plan that adds the same edges in every scenario that has them.
double unchanging_gain(const Instance& instance, const MeanValueSolution& solution) {
  Plan plan{solution.now, {}};
  for (int scenario = 0; scenario < instance.scenario_count(); ++scenario) {
    plan.second.push_back(solution.later_in(instance, scenario));
  }
  return gain_sign(instance) * expected_value(instance, plan);
}

/// The first stages that take now what `pinned` takes among the edges below `decided`.
struct TiedPart {
  EdgeSet pinned;
  int decided = 0;
};

class MeanValueProblem {
 public:
  explicit MeanValueProblem(Completer& completer)
      : completer_(completer),
        now_(first_gains(completer.instance())),
        later_(mean_gains(completer.instance())) {}

  bool may_take_now(int edge) const { return is_available(now_[edge]); }

  /// The best solution under the mean weights whose first stage lies in the part.
  std::optional<MeanValueSolution> best_in(const TiedPart& part) {
    if (find_conflict(completer_.instance(), part.pinned)) return std::nullopt;
    const auto is_now = [&](int edge) {
      return edge >= part.decided && better_now(now_[edge], later_[edge]);
    };
    std::vector<double> gains = later_;
    for (int edge = 0; edge < static_cast<int>(gains.size()); ++edge) {
      if (is_now(edge)) gains[edge] = now_[edge];
    }
    const std::optional<EdgeSet> added = completer_.oracle().try_complete(gains, part.pinned);
    if (!added) return std::nullopt;
    MeanValueSolution solution{part.pinned, {}};
    for (const int edge : *added) (is_now(edge) ? solution.now : solution.later).push_back(edge);
    return solution;
  }

 private:
  Completer& completer_;
  std::vector<double> now_;
  std::vector<double> later_;
};

/// The first stages that agree with this one below the edge, and differ from it there.
TiedPart differing_at(const EdgeSet& first, int edge) {
  const auto at = std::lower_bound(first.begin(), first.end(), edge);
  TiedPart part{EdgeSet(first.begin(), at), edge + 1};
  if (at == first.end() || *at != edge) part.pinned.push_back(edge);
  return part;
}

}  // namespace

std::optional<double> value_under(const Instance& instance, Algorithm algorithm,
                                  const EdgeSet& first) {
  const EdgeSet now = checked_edges(instance, first);
  if (find_conflict(instance, now)) return std::nullopt;
  Completer completer(instance);
  if (now.empty() || (algorithm != Algorithm::myopic && algorithm != Algorithm::apx)) {
    const std::optional<Plan> plan = completer.try_complete(now);
    return plan ? std::optional(expected_value(instance, *plan)) : std::nullopt;
  }
  const std::vector<double> gains = algorithm == Algorithm::apx
                                        ? mean_gains(instance)
                                        : std::vector(instance.edge_count(), impossible);
  const std::optional<EdgeSet> later = completer.oracle().try_complete(gains, now);
  if (!later) return std::nullopt;
  return weight_of(instance, unchanging_gain(instance, {now, *later}));
}

std::optional<std::vector<double>> mean_value_plan_values(const Instance& instance) {
  Completer completer(instance);
  MeanValueProblem problem(completer);
  std::vector<double> values;
  const std::optional<MeanValueSolution> best = problem.best_in({});
  if (!best) return values;
  const double most = unchanging_gain(instance, *best);
  const double least = most - 1e-9 * std::abs(most) - 1e-12;

  // Each first stage, with the edge from which on those that it leads to may differ from it.
  std::vector<std::pair<EdgeSet, int>> tied{{best->now, 0}};
  for (std::size_t next = 0; next < tied.size(); ++next) {
    const auto [first, from] = tied[next];
    for (int edge = from; edge < instance.edge_count(); ++edge) {
      if (!problem.may_take_now(edge)) continue;
      const std::optional<MeanValueSolution> other = problem.best_in(differing_at(first, edge));
      if (!other || unchanging_gain(instance, *other) < least) continue;
      if (tied.size() == most_tied_plans) return std::nullopt;
      tied.emplace_back(other->now, edge + 1);
    }
    const std::optional<Plan> plan = completer.try_complete(first);
    if (plan) values.push_back(expected_value(instance, *plan));
  }
  return values;
}

}  // namespace twostage::internal
