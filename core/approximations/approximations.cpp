#include "approximations/approximations.hpp"

#include <algorithm>
#include <iterator>
#include <utility>
#include <vector>

#include "approximations/candidates.hpp"
#include "model/gains.hpp"
#include "model/step_fields.hpp"
#include "model/time_budget.hpp"

namespace twostage::internal {
namespace {

constexpr double weights_read_before_clock = 2e6;

/// Collects the candidates that exist, while time lasts.
class Contest {
 public:
  Contest(Completer& completer, Trace& trace, double time_limit, const PlanWatcher& watcher)
      : completer_(completer),
        instance_(completer.instance()),
        trace_(trace),
        budget_(time_limit),
        watcher_(watcher) {}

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
      add_completed(1, solution->now);
      if (!finished_) add_unchanging(*solution);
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
    if (candidates_.empty()) return {std::nullopt, finished_};
    Candidate& best = best_candidate();
    trace_.record([&] {
      return Step{"choose", {field("plan", best.number), field("value", best.value)}};
    });
    return {std::move(best.plan), finished_};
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
    return solution;
  }

  /// S¹ with the same edges added in every scenario that has them.
  void add_unchanging(const MeanValueSolution& solution) {
    Plan plan{solution.now, std::vector<EdgeSet>(instance_.scenario_count())};
    for (int scenario = 0; scenario < instance_.scenario_count(); ++scenario) {
      std::copy_if(solution.later.begin(), solution.later.end(),
                   std::back_inserter(plan.second[scenario]),
                   [&](int edge) { return is_available(instance_.second(edge, scenario)); });
    }
    candidates_.push_back(make_candidate(instance_, 1, std::move(plan), trace_));
  }

  /// The best plan with this first stage. Makes at most r oracle calls.
  void add_completed(int number, const EdgeSet& first) {
    // A trace shows the algorithm as it is printed, so it takes no short cut.
    const auto known = std::find_if(candidates_.begin(), candidates_.end(), [&](const auto& other) {
      return other.completed && other.plan.first == first;
    });
    if (known != candidates_.end() && !trace_.enabled()) {
      return candidates_.push_back({number, known->plan, known->value, true});
    }
    Plan plan{first, {}};
    for (int scenario = 0; scenario < instance_.scenario_count(); ++scenario) {
      if (out_of_time()) return;
      std::optional<EdgeSet> edges = completer_.try_complete(first, scenario);
      if (!edges) return record_missing(number, scenario);
      trace_.record([&] {
        return Step{"complete",
                    {field("plan", number), field("scenario", scenario), field("edges", *edges),
                     field("weight", scenario_weight(instance_, *edges, scenario))}};
      });
      plan.second.push_back(std::move(*edges));
    }
    candidates_.push_back(make_candidate(instance_, number, std::move(plan), trace_));
    candidates_.back().completed = true;
  }

  /// `scenario` is the one that cannot complete the plan, or -1 if it has no first stage.
  void record_missing(int number, int scenario) {
    trace_.record([&] {
      return Step{"no-candidate", {field("plan", number), field("scenario", scenario)}};
    });
  }

  bool out_of_time() {
    weights_read_ += instance_.edge_count();
    if (!finished_ || weights_read_ <= weights_read_before_clock) return !finished_;
    const bool refused = watcher_ && !candidates_.empty() && !watcher_(best_candidate().plan);
    finished_ = !refused && budget_.left() > 0;
    return !finished_;
  }

  Completer& completer_;
  const Instance& instance_;
  Trace& trace_;
  TimeBudget budget_;
  const PlanWatcher& watcher_;
  std::vector<Candidate> candidates_;
  double weights_read_ = 0;
  bool finished_ = true;
};

}  // namespace

Approximation approximate(Completer& completer, Algorithm algorithm, double alpha, Trace& trace,
                          double time_limit, const PlanWatcher& watcher) {
  Contest contest(completer, trace, time_limit, watcher);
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
