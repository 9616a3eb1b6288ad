#include "approximations/approximations.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "approximations/candidates.hpp"
#include "approximations/claims.hpp"
#include "model/gains.hpp"
#include "model/step_fields.hpp"

namespace twostage::internal {
namespace {

/// Collects the candidates that exist, while time lasts.
class Contest {
 public:
  Contest(Completer& completer, Trace& trace, const PlanWatcher& watcher)
      : completer_(completer), instance_(completer.instance()), trace_(trace), watcher_(watcher) {}

  void myopic() {
    const std::optional<EdgeSet> edges =
        completer_.oracle().try_complete(first_gains(instance_), {});
    if (edges) {
      trace_.record([&] {
        return Step{
            "first-solution",
            {field("edges", *edges), field("weight", first_stage_weight(instance_, *edges))}};
      });
      add_unchanging({*edges, {}});
    } else {
      record_missing(1, -1);
    }
    add_completed(2, {});
  }

  void apx() {
    if (const auto solution = find_mean_value_solution()) add_unchanging(*solution);
    add_completed(2, {});
  }

  void refined() {
    if (const auto solution = find_mean_value_solution()) {
      add(1, refined_plan(completer_, *solution, trace_), true);
    }
    add_completed(2, {});
  }

  void heuristic(double alpha) {
    refined();
    // The test of a vertex compares S¹ with S², so it needs both.
    if (candidates_.size() < 2) return;
    const EdgeSet& first = candidates_[0].plan.first;
    const Potentials potentials = vertex_potentials(instance_, first, candidates_[1].plan);
    trace_.record([&] {
      return Step{"potentials", {field("now", potentials.now), field("later", potentials.later)}};
    });
    add_completed(3, edges_kept(instance_, first, potentials, alpha, trace_));
  }

  Approximation choose() && {
    if (candidates_.empty()) return {};
    Candidate& best = best_candidate();
    trace_.record([&] {
      return Step{"choose", {field("plan", best.number), field("value", best.value)}};
    });
    return {std::move(best.plan), shortfall_};
  }

 private:
  Candidate& best_candidate() {
    const double sign = gain_sign(instance_);
    return *std::max_element(
        candidates_.begin(), candidates_.end(),
        [&](const Candidate& a, const Candidate& b) { return sign * a.value < sign * b.value; });
  }

  std::optional<MeanValueSolution> find_mean_value_solution() {
    auto solution = mean_value_solution(completer_, trace_);
    if (!solution) record_missing(1, -1);
    if (solution && only_scenario(instance_)) shortfall_ = completer_.oracle().shortfall();
    return solution;
  }

  /// S¹ with the same edges added in every scenario that has them.
  void add_unchanging(const MeanValueSolution& solution) {
    Plan plan{solution.now, {}};
    for (int scenario = 0; scenario < instance_.scenario_count(); ++scenario) {
      plan.second.push_back(solution.later_in(instance_, scenario));
    }
    add(1, std::move(plan), false);
  }

  void add(int number, Plan plan, bool completed) {
    candidates_.push_back(make_candidate(instance_, number, std::move(plan), trace_));
    candidates_.back().completed = completed;
    if (watcher_ && &best_candidate() == &candidates_.back()) watcher_(candidates_.back().plan);
  }

  /// The best plan with this first stage. Makes at most r oracle calls.
  void add_completed(int number, const EdgeSet& first) {
    // A trace shows the algorithm as it is printed, so it takes no short cut.
    if (shortfall_ && !trace_.enabled()) return;
    const auto known = std::find_if(candidates_.begin(), candidates_.end(), [&](const auto& other) {
      return other.completed && other.plan.first == first;
    });
    if (known != candidates_.end() && !trace_.enabled()) {
      return candidates_.push_back({number, known->plan, known->value, true});
    }
    Plan plan{first, {}};
    for (int scenario = 0; scenario < instance_.scenario_count(); ++scenario) {
      if (!candidates_.empty() && completer_.oracle().interrupted()) return;
      std::optional<EdgeSet> edges = completer_.try_complete(first, scenario);
      if (!edges) return record_missing(number, scenario);
      record_completion(instance_, number, scenario, *edges, trace_);
      plan.second.push_back(std::move(*edges));
    }
    add(number, std::move(plan), true);
  }

  /// `scenario` is the one that cannot complete the plan, or -1 if it has no first stage.
  void record_missing(int number, int scenario) {
    trace_.record([&] {
      return Step{"no-candidate", {field("plan", number), field("scenario", scenario)}};
    });
  }

  Completer& completer_;
  const Instance& instance_;
  Trace& trace_;
  const PlanWatcher& watcher_;
  std::vector<Candidate> candidates_;
  std::optional<double> shortfall_;
};

}  // namespace

Approximation approximate(Completer& completer, Algorithm algorithm, double alpha, Trace& trace,
                          const PlanWatcher& watcher) {
  Contest contest(completer, trace, watcher);
  if (algorithm == Algorithm::myopic) {
    contest.myopic();
  } else if (algorithm == Algorithm::apx) {
    contest.apx();
  } else if (algorithm == Algorithm::refined) {
    contest.refined();
  } else {
    contest.heuristic(alpha);
  }
  return std::move(contest).choose();
}

}  // namespace twostage::internal
